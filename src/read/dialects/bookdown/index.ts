import type { Dialect } from "../../course/layout.ts";
import type { Block, Cursor, Reader } from "../../markdown/reader.ts";
import { defineSyntax } from "../../markdown/syntax.ts";
import { bookdownLayout } from "./layout.ts";
import { numberReference, textReference } from "./references.ts";

/** bookdown's manual tells every author to close the book with this line of R, which writes a heading. */
function referencesHeading(at: Cursor, reader: Reader): Block | undefined {
  const text = /^`r if \(knitr:+is_html_output\(\)\) ['"](#+ .*)['"]`\s*$/.exec(at.first.text)?.[1];
  return text ? { count: 1, make: reader.items([{ ...at.first, text }]) } : undefined;
}

export const bookdown: Dialect = {
  marksFolder: (has) => has("_bookdown.yml"),
  findLayout: bookdownLayout,
  everywhere: defineSyntax("bookdown", {
    blockRules: [{ rule: referencesHeading, before: "code" }],
    inlineRules: [
      { signs: "\\", rule: numberReference, family: "pandoc" },
      { signs: "(", opening: /\(ref:/, rule: textReference, family: "pandoc" },
    ],
  }),
};
