/** Slips in the lines that open a quotation, a fenced block, or a definition. */
import type { Reader } from "../reader.ts";
import type { ProseLine } from "./prose.ts";
import { hidesSomething, quoted, type Slip, type SlipContext, setApart } from "./slip.ts";

const code = "block-as-text";

function quotation(line: ProseLine, above: ProseLine | undefined): Slip | undefined {
  // "> 5" and ">= n" are wrapped comparisons.
  if (!above || above.text.startsWith(">") || !line.opensAsText) return undefined;
  if (!/^>\s*(?:[*_"“'[]|\p{L}{2}|\p{Lu} \p{L})/u.test(line.text)) return undefined;
  return { code, position: line.position, fault: "this quotation has no blank line above it", remedy: setApart(line) };
}

function colonFence({ text, position, opensAsText }: ProseLine, reader: Reader): Slip | undefined {
  const [, colons, rest = ""] = /^(:{3,}|:: (?=[\w-]+$|\{)|!!! (?=[a-z]+(?: "|$)))\s*(.*)/.exec(text) ?? [];
  if (!colons || !rest || !opensAsText || hidesSomething(rest)) return undefined;
  // MkDocs's "!!!" is a habit and no slip of the hand, so once is enough.
  if (colons.startsWith("!") && !reader.firstTime("admonition")) return undefined;
  const [, name = "note", title = ""] = /^\{?\.?([\w-]+)\}?[\s:]*(.*)/.exec(rest) ?? [];
  const words = title.replace(/:{3,}$|["“”]/g, "").trim();
  const hasTitle = words && !/[={}]/.test(words);
  const mended = hasTitle ? `::: {.${name} title="${words}"}` : `::: {.${name}}`;
  const remedy = reader.has("fenced_divs")
    ? `Open it with ${quoted(mended)} on a line of its own, and close it with ":::".`
    : 'This kind of Markdown has no such blocks. Add "+fenced_divs" to the setting "from".';
  return { code, position, fault: `${quoted(text)} opens no block`, remedy };
}

function codeFence(line: ProseLine): Slip | undefined {
  const { text, position, opensAsText, indent } = line;
  const [, fence = "", language = ""] = /^(`{3,}|~{3,}|['‘’´]{3})\s*([\w+#-]*|\{.*\})$/.exec(text) ?? [];
  if (!fence || !opensAsText) return undefined;
  if (!/^[`~]/.test(fence)) {
    const remedy = `Write ${quoted(`\`\`\`${language}`)} above the code, and "\`\`\`" below it.`;
    return language ? { code, position, fault: "this fence is of quotation marks, not backticks", remedy } : undefined;
  }
  if (indent >= 4) return { code, position, fault: "this code fence is indented too far", remedy: setApart(line) };
  const remedy = `Put ${quoted(fence)} on a line of its own above and below the code, with the same indent.`;
  return { code, position, fault: "this code fence has no partner", remedy };
}

function footnote(line: ProseLine, above: ProseLine | undefined, reader: Reader): Slip | undefined {
  const [, label, colon, words = ""] = /^\[\^([^\s\]]+)\](:|\s*[:：]|(?=\s))\s*(\S.*)/.exec(line.text) ?? [];
  if (!label || !reader.has("footnotes") || reader.defined.has(`^${label}`)) return undefined;
  const { position } = line;
  if (colon === ":")
    return above && { code, position, fault: "this footnote has no blank line above it", remedy: setApart(line) };
  // A call may be wrapped to the start of a line, and MultiMarkdown takes an unknown label for the note itself.
  if (!colon && ((above && !above.text.startsWith("[^")) || reader.has("mmd_references"))) return undefined;
  const remedy = `Write ${quoted(`[^${label}]: ${words}`)}.`;
  return { code, position, fault: "this footnote has no colon straight after its label", remedy };
}

function linkDefinition(line: ProseLine, above: ProseLine | undefined): Slip | undefined {
  const [, label, colon, address] =
    /^\[([^\]^@]+)\](\s*:\s*|\s+)(<?(?:https?:\/\/|\.{0,2}\/)\S+|\S+\.[a-z]{2,4})$/.exec(line.text) ?? [];
  if (!label || !line.opensAsText) return undefined;
  const slip = { code: "link-as-text", position: line.position } as const;
  if (colon?.startsWith(":"))
    return above && { ...slip, fault: "its definition has no blank line above it", remedy: setApart(line) };
  // "[1] https://…" is a list of sources by hand.
  if (!colon?.includes(":")) return undefined;
  return {
    ...slip,
    fault: "its definition has a space before the colon",
    remedy: `Write ${quoted(`[${label}]: ${address}`)}.`,
  };
}

/** Each fault is told once in a paragraph, since one blank line mends a whole run of definitions. */
export function* blockSlips(lines: ProseLine[], { reader }: SlipContext): Iterable<Slip> {
  const told = new Set<string>();
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1];
    const slip =
      quotation(line, above) ??
      colonFence(line, reader) ??
      codeFence(line) ??
      footnote(line, above, reader) ??
      linkDefinition(line, above);
    if (!slip || told.has(slip.fault)) continue;
    told.add(slip.fault);
    yield slip;
  }
}
