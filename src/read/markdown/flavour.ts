/** A flavour of Markdown, which `from` names, is a set of switches, under Pandoc's names where Pandoc has the construct. */
import { type Report, stop } from "../../model/report.ts";
import type { Position } from "../../model/tree.ts";
import { nearest } from "../../text/nearest.ts";

const everywhere = ["raw_html", "pipe_tables", "strikeout", "footnotes", "task_lists", "alerts"] as const;
const pandocOnly = [
  "smart",
  "citations",
  "fenced_divs",
  "bracketed_spans",
  "header_attributes",
  "link_attributes",
  "inline_code_attributes",
  "fenced_code_attributes",
  "raw_attribute",
  "raw_tex",
  "tex_math_dollars",
  "simple_tables",
  "multiline_tables",
  "grid_tables",
  "table_captions",
  "definition_lists",
  "fancy_lists",
  "startnum",
  "example_lists",
  "line_blocks",
  "inline_notes",
  "superscript",
  "subscript",
  "implicit_figures",
  "implicit_header_references",
  "pandoc_title_block",
  "yaml_metadata_block",
  "blank_before_header",
  "blank_before_blockquote",
  "space_in_atx_header",
  "intraword_underscores",
  "markdown_in_html_blocks",
  "kramdown_attributes",
] as const;
const multimarkdownOnly = [
  "mmd_title_block",
  "mmd_header_identifiers",
  "mmd_link_attributes",
  "mmd_references",
  "critic_markup",
  "short_subsuperscripts",
  "tex_math_double_backslash",
  "abbreviations",
] as const;
const optional = [
  "hard_line_breaks",
  "ignore_line_breaks",
  "east_asian_line_breaks",
  "emoji",
  "autolink_bare_uris",
  "tex_math_single_backslash",
  "lists_without_preceding_blankline",
  "gfm_auto_identifiers",
  "ascii_identifiers",
  "spaced_reference_links",
  "mark",
] as const;
const switches = [...everywhere, ...pandocOnly, ...multimarkdownOnly, ...optional];
export type Switch = (typeof switches)[number];

/** Pandoc's switches for what lessonpress always does. */
const alwaysOn =
  /^(auto_identifiers|(backtick|fenced)_code_blocks|native_(divs|spans)|latex_macros|all_symbols_escapable|escaped_line_breaks|shortcut_reference_links|markdown_attribute|rebase_relative_paths|table_attributes)$/;

export interface Flavour {
  /** Whose rules hold for lists, quotations, links and emphasis. */
  family: "pandoc" | "commonmark";
  on: ReadonlySet<Switch>;
}

const without = (...off: Switch[]): Switch[] => pandocOnly.filter((name) => !off.includes(name));
const attributeSwitches = pandocOnly.filter((name) => /^(header|link|inline_code|fenced_code)_attributes/.test(name));
const multimarkdown = [...without("raw_tex", "blank_before_header", "space_in_atx_header"), ...multimarkdownOnly];
const gfm: Switch[] = ["gfm_auto_identifiers", "autolink_bare_uris", "emoji", "tex_math_dollars"];
const bases: Record<string, [Flavour["family"], readonly Switch[]]> = {
  pandoc: ["pandoc", pandocOnly],
  markdown: ["pandoc", pandocOnly],
  multimarkdown: ["pandoc", multimarkdown],
  markdown_mmd: ["pandoc", multimarkdown],
  markdown_strict: ["pandoc", []],
  markdown_phpextra: ["pandoc", [...attributeSwitches, "definition_lists", "abbreviations", "intraword_underscores"]],
  commonmark: ["commonmark", ["gfm_auto_identifiers"]],
  gfm: ["commonmark", gfm],
  markdown_github: ["commonmark", gfm],
  commonmark_x: [
    "commonmark",
    [...gfm, ...attributeSwitches, "smart", "fenced_divs", "bracketed_spans", "definition_lists", "raw_attribute"],
  ],
};

/** Reads a name with switches, such as "markdown-smart+emoji". */
export function readFlavour(from: string, position: Position | undefined, report: Report): Flavour {
  const [name = "", ...changes] = from
    .trim()
    .toLowerCase()
    .split(/(?=[+-])/);
  const base = Object.hasOwn(bases, name) ? bases[name] : undefined;
  if (!base) return stop("unknown-dialect", position, { name, nearest: nearest(name, Object.keys(bases)) });
  const on = new Set<Switch>([...everywhere, ...base[1]]);
  for (const change of changes) {
    const known = switches.find((each) => each === change.slice(1));
    if (known && change.startsWith("+")) on.add(known);
    else if (known) on.delete(known);
    else if (!(change.startsWith("+") && alwaysOn.test(change.slice(1)))) {
      report("unknown-switch", position, { name: change, nearest: nearest(change.slice(1), switches) });
    }
  }
  return { family: base[0], on };
}
