/** Lines that stand alone and direct something, in one dialect or another. */

import { judgeBlock } from "../../../model/secret-names.ts";
import type { Attributes } from "../../../model/tree.ts";
import { kramdownAttributes } from "../attributes.ts";
import { isBlank } from "../lines.ts";
import type { Block, Cursor, Reader } from "../reader.ts";

/** kramdown's `{: .class}` on a line of its own. One that hides something holds in every dialect. */
export function blockAttributes(at: Cursor, reader: Reader): Attributes | undefined {
  const text = at.first.text.trim();
  const marks = kramdownAttributes(text, 0);
  if (marks?.end !== text.length) return undefined;
  const holds = reader.has("kramdown_attributes") || judgeBlock(marks.attributes, reader.screen.secrecy);
  return holds ? marks.attributes : undefined;
}

export function directive(at: Cursor, reader: Reader): Block | undefined {
  // bookdown's manual tells every author to close the book with this line of R.
  const conditional = /^`r if \(knitr:+is_html_output\(\)\) ['"](#+ .*)['"]`\s*$/.exec(at.first.text)?.[1];
  if (conditional) return { count: 1, make: reader.items([{ ...at.first, text: conditional }]) };
  if (!/^ {0,3}[{^]/.test(at.first.text)) return undefined;
  const [text, position] = [at.first.text.trim(), at.first.at];
  const attributes = blockAttributes(at, reader);
  if (attributes) {
    const leads = isBlank(at.line(-1)) && !isBlank(at.line(1)) && !attributes.classes.includes("toc");
    return { count: 1, make: () => [{ kind: "attributes", attributes, position, leads }] };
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
