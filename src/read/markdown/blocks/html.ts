/** Pandoc's HTML blocks: only the tags are raw, and what stands between them is Markdown. */
import { blockTag, tagPattern, verbatimTag } from "../html/tags.ts";
import { cut, dedent, indentOf, isBlank, matchAt } from "../lines.ts";
import type { Block, Cursor, Item, Reader } from "../reader.ts";

const spacedTag = new RegExp(`[ \\t]*(?:${tagPattern})[ \\t]*`, "y");
/** Inline as a rule, but a block when alone on a line. */
const eitherTag = /^<\/?(audio|button|del|embed|iframe|ins|map|noscript|object|picture|source|track|video)\b/i;

export function startsHtmlBlock(text: string): boolean {
  return blockTag.test(text.trimStart());
}

/** How many lines, from the first, hold tags and nothing else. A tag may run over several. */
function tagLines(at: Cursor): number {
  let text = at.first.text;
  for (let count = 1; count <= 20; count++) {
    let offset = 0;
    for (let tag = matchAt(spacedTag, text, 0); tag; tag = matchAt(spacedTag, text, offset)) offset += tag[0].length;
    if (offset === text.length) return count;
    if (text[offset] !== "<" || isBlank(at.line(count))) break;
    text += `\n${at.text(count)}`;
  }
  return 0;
}

/** What ends the element, comment or declaration that a line starts with. */
function closingOf(start: string, name: string | undefined): RegExp | undefined {
  if (name) return new RegExp(`</${name}\\s*>`, "i");
  if (start.startsWith("<!--")) return /-->/;
  return /^<[?!]/.test(start) ? />/ : undefined;
}

/** Comments, scripts, drawings and the like are taken whole, blank lines and all. */
function verbatim(at: Cursor, start: string, reader: Reader): Block | undefined {
  const name = verbatimTag.exec(start)?.[1];
  const closing = closingOf(start, name);
  if (!closing) return undefined;
  const end = at.find(closing, 0);
  const last = end >= 0 ? at.line(end) : undefined;
  const match = last && closing.exec(last.text);
  if (!match) return undefined;
  const after = match.index + match[0].length;
  const rest = cut(last, after);
  if (!isBlank(rest) && end === 0 && !/^(pre|script|style)$/i.test(name ?? "")) return undefined;
  const text = [...at.lines(0, end), cut(last, 0, after)].map((line) => line.text).join("\n");
  const more = reader.items([dedent(rest, rest.text.length)]);
  return { count: end + 1, make: () => [{ kind: "html", text, block: true, position: at.first.at }, ...more()] };
}

export function htmlBlock(at: Cursor, reader: Reader): Block | undefined {
  if (!/^ {0,3}</.test(at.first.text)) return undefined;
  const start = at.first.text.trimStart();
  const whole = verbatim(at, start, reader);
  if (whole || !(blockTag.test(start) || eitherTag.test(start))) return whole;
  let count = tagLines(at);
  if (!reader.has("markdown_in_html_blocks")) while (!isBlank(at.line(count))) count++;
  if (count === 0) return undefined;
  const text = at
    .lines(0, count)
    .map((line) => line.text)
    .join("\n");
  const tags: Item = { kind: "html", text: `${text}\n`, block: true, position: at.first.at };
  // What is indented under a tag is its content, not code.
  const indent = isBlank(at.line(count)) ? 0 : indentOf(at.text(count));
  let end = count;
  while (indent > 0 && at.line(end) && (isBlank(at.line(end)) || indentOf(at.text(end)) >= indent)) end++;
  const inside = end > count ? reader.items(at.lines(count, end).map((line) => dedent(line, indent))) : () => [];
  return { count: end, make: () => [tags, ...inside()] };
}
