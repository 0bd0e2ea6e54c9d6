import { expect, test } from "vitest";
import { hasSidedDesign } from "../../../src/write/pdf/sides.ts";

const filesOf = (texts: Record<string, string>) => ({
  find: (path) => ({ found: path in texts ? { path } : undefined }),
  readText: ({ path }) => texts[path],
});

test.each([
  ["@page :left { margin: 0 }", {}, true],
  ["h1 { page-break-before: right }", {}, true],
  ["aside { float: outside }", {}, true],
  ["", { "styles/book.css": ".body { break-before: recto }" }, true],
  ["", { "_includes/print/page.css.njk": "" }, true],
  ["img { float: left } li { list-style: inside; break-inside: avoid }", {}, false],
  ["", { "styles/print/figures.css": "img { width: 50% }", "_includes/print/cover.njk": "" }, false],
])("whether left and right pages may differ, with %j and %j", (css, texts, expected) => {
  expect(hasSidedDesign(css, filesOf(texts))).toBe(expected);
});
