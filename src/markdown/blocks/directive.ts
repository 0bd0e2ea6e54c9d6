/** Lines that stand alone and direct something, in one dialect or another. */
import { kramdownAttributes } from "../attributes.ts";
import type { Block, Cursor, Reader } from "../reader.ts";

export function directive(at: Cursor, reader: Reader): Block | undefined {
  // bookdown's manual tells every author to close the book with this line of R.
  const conditional = /^`r if \(knitr:+is_html_output\(\)\) ['"](#+ .*)['"]`\s*$/.exec(at.first.text)?.[1];
  if (conditional) return { count: 1, make: reader.items([{ ...at.first, text: conditional }]) };
  if (!/^ {0,3}[{^]/.test(at.first.text)) return undefined;
  const [text, position] = [at.first.text.trim(), at.first.at];
  const marks = reader.has("kramdown_attributes") ? kramdownAttributes(text, 0) : undefined;
  if (marks?.end === text.length) {
    return { count: 1, make: () => [{ kind: "attributes", attributes: marks.attributes, position }] };
  }
  if (text === "^" && reader.project === "jekyll") return { count: 1 };
  const title = /^\{\{#title (.+)\}\}$/.exec(text)?.[1];
  if (title) {
    reader.metadata.pagetitle = title.trim();
    return { count: 1 };
  }
  const contents = /^\{\{TOC(?::(\d)(?:-(\d))?)?\}\}$/.exec(text);
  if (!contents) return undefined;
  const [, from = "1", to = contents[1] ?? "6"] = contents;
  return { count: 1, make: () => [{ kind: "listing", of: "headings", levels: [Number(from), Number(to)], position }] };
}
