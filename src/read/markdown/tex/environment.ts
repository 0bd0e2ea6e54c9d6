/** `\begin{name} … \end{name}` outside maths. */

import { className } from "../../../model/class-names.ts";
import { attributes, div, hasClass, paragraph } from "../../../model/nodes.ts";
import { judgeName } from "../../../model/secret-names.ts";
import type { Alignment, Cell, Node, Ordering } from "../../../model/tree.ts";
import { collect, rewrite } from "../../../model/walk.ts";
import { itemsOf, tightened } from "../flow.ts";
import { mathsEnvironments } from "../inlines/maths.ts";
import { isBlank, matchAt, type Source, slice, splitSource, trimmed, trimStart } from "../lines.ts";
import type { Block, Cursor, Inline, Reader, Spot } from "../reader.ts";
import { spotIn } from "../spot.ts";
import { readArguments } from "./arguments.ts";
import { reportTex } from "./unknown.ts";

const alignments: Record<string, Alignment> = { l: "left", c: "center", r: "right" };
const classes: Record<string, string> = {
  center: "align-center",
  flushleft: "align-left",
  flushright: "align-right",
  framed: "callout",
  landscape: "landscape",
};
const boxes = /^(theorem|lemma|corollary|proposition|conjecture|definition|example|exercise|proof|remark|solution)$/;

/** Splits at a sign that is in no inner environment or group. */
function split(source: Source, sign: RegExp): Source[] {
  const parts: Source[] = [];
  let depth = 0;
  let start = 0;
  for (const match of source.text.matchAll(new RegExp(`(${sign.source})|\\\\(?:begin|end)\\b|\\\\.|[{}]`, "g"))) {
    if (match[1] === undefined) {
      if (/^(\\begin|\{)$/.test(match[0])) depth++;
      if (/^(\\end|\})$/.test(match[0])) depth--;
    } else if (depth === 0) {
      parts.push(slice(source, start, match.index));
      start = match.index + match[0].length;
    }
  }
  return [...parts, slice(source, start)];
}

function tabular(columns: string, inside: Source, reader: Reader): Node {
  const cell = (source: Source): Cell => {
    const [, span, words = ""] = /\\multicolumn\{(\d+)\}\{[^{}]*\}(.*)/s.exec(source.text) ?? [];
    const shown = trimmed(span ? slice(source, source.text.length - words.length) : source);
    return { columnSpan: Number(span ?? 1), children: [paragraph(reader.inlines(shown, { inTex: true }), true)] };
  };
  const rows = split(inside, /\\\\/)
    .filter(({ text }) => !/^(\s|\\hline|\\\w+rule)*$/.test(text))
    .map((row) => split(row, /&/).map(cell));
  const signs = columns.replace(/\{[^{}]*\}/g, "").match(/[lcrpmbX]/g) ?? [];
  const headRows = rows.length > 1 ? 1 : 0;
  return {
    kind: "table",
    columns: signs.map((sign) => ({ align: alignments[sign] })),
    head: rows.slice(0, headRows),
    body: rows.slice(headRows),
    foot: [],
    attributes: attributes(),
    position: inside.at(0),
  };
}

function float(name: string, blocks: Node[]): Node[] {
  const id = collect(blocks, "span").find((each) => each.attributes.id)?.attributes.id;
  const bare = rewrite(blocks, (node) => (node.kind === "span" && node.attributes.id === id && id ? [] : undefined));
  const caption = collect(bare, "div").find((each) => hasClass(each, className.caption))?.children ?? [];
  const children = rewrite(bare, (node) => (hasClass(node, className.caption) ? [] : undefined));
  const [table, ...others] = collect(children, "table");
  if (name === "table" && table && others.length === 0) {
    return rewrite(children, (node) =>
      node === table ? { ...table, caption, attributes: attributes({ id }) } : undefined,
    );
  }
  return [{ kind: "figure", children, caption, attributes: attributes({ id }) }];
}

function content(name: string, options: Source[], groups: Source[], inside: Source, reader: Reader): Node[] {
  const position = inside.at(0);
  const blocks = (source: Source): Node[] => reader.blocks(splitSource(source).map(trimStart), { inTex: true })();
  if (name === "comment") return [];
  if (/^(verbatim|lstlisting|minted)$/.test(name)) {
    const text = inside.text.replace(/^\n|\n\s*$/g, "");
    return [{ kind: "codeBlock", text, language: groups[0]?.text, attributes: attributes(), position }];
  }
  if (/^(tabularx?|longtable)$/.test(name)) return [tabular(groups.at(-1)?.text ?? "", inside, reader)];
  if (/^(itemize|enumerate|description)$/.test(name)) {
    const items = split(inside, /\\item\b/)
      .slice(1)
      .map((item) => ({ children: tightened(blocks(item)) }));
    const ordered: Ordering | undefined =
      name === "enumerate" ? { start: 1, style: "1", delimiter: "period" } : undefined;
    return [{ kind: "list", items, ordered, position }];
  }
  if (/^(quote|quotation|verse)$/.test(name)) return [{ kind: "blockQuote", children: blocks(inside), position }];
  if (name === "figure" || name === "table") return float(name, blocks(inside));
  if (boxes.test(name) || judgeName(name, reader.screen.secrecy)) {
    const pairs: Record<string, string> = options[0] ? { name: options[0].text } : {};
    return [{ ...div(blocks(inside), { classes: [name], pairs }), position }];
  }
  if (Object.hasOwn(classes, name)) return [div(blocks(inside), { classes: [classes[name] ?? name] })];
  if (!/^(document|minipage|multicols|small|footnotesize|\w*spacing|singlespace|abstract)$/.test(name)) {
    reportTex(`\\begin{${name}}`, inside, 0, reader);
  }
  const drawing = /picture$/.test(name);
  return drawing
    ? [{ kind: "codeBlock", text: inside.text.trim(), language: "latex", attributes: attributes(), position }]
    : blocks(inside);
}

export function environmentAt(at: Spot, reader: Reader): Inline | undefined {
  const [head, name = "", star = ""] = matchAt(/\\begin\{([a-zA-Z]+)(\*?)\}/y, at.text, at.offset) ?? [];
  if (!head) return undefined;
  const tail = `\\end{${name}${star}}`;
  const after = at.offset + head.length;
  let close = at.find(tail, after);
  // Each environment of the same name inside this one takes an `\end` for itself.
  let inner = at.find(head, after);
  for (let tries = 0; inner >= 0 && inner < close && tries < 500; tries++) {
    inner = at.find(head, inner + 1);
    close = at.find(tail, close + 1);
  }
  if (close < 0) return undefined;
  const { options, groups, end } = readArguments(at, after, 9);
  const inside = slice(at.source, Math.min(end, close), close);
  return { end: close + tail.length, make: () => content(name, options, groups, inside, reader) };
}

/** One that has its lines to itself keeps their indent, which a paragraph would lose. */
export function texEnvironment(at: Cursor, reader: Reader): Block | undefined {
  const name = /^ {0,3}\\begin\{([a-zA-Z]+)\}/.exec(at.first.text)?.[1];
  if (!name || mathsEnvironments.test(name)) return undefined;
  const end = at.find(new RegExp(`\\\\end\\{${name}\\}\\s*$`), 0);
  const lines = at.lines(0, end + 1).map((line, index) => (index ? line : trimStart(line)));
  if (lines.every(isBlank)) return undefined;
  const text = lines
    .map((line) => line.text)
    .join("\n")
    .trimEnd();
  const lineAt = (offset: number) => lines[text.slice(0, offset).split("\n").length - 1]?.at ?? at.first.at;
  const found = text.length < 200_000 ? environmentAt(spotIn({ text, at: lineAt }, {}), reader) : undefined;
  return found?.end === text.length ? { count: end + 1, make: () => itemsOf(found) } : undefined;
}
