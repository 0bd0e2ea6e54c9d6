import { expect, test } from "vitest";
import { cssWithPlaceholders, sourceWithPlaceholders, withNumbers } from "../../../../src/write/pdf/pages/counters.ts";

const numbers = { page: 14, pages: 300, target: () => "vi" };
const filled = (css: string) => withNumbers(cssWithPlaceholders(css), numbers);

test.each([
  ["counter(page)", '"14"'],
  ['COUNTER( page , lower-roman ) "/" counter(pages)', '"xiv" "/" "300"'],
  ["target-counter(attr(href url), page)", '"vi"'],
  ["target-counter(attr(href), page, lower-roman)", '"vi"'],
])("%s is filled in afterwards", (css, expected) => {
  expect(filled(css)).toBe(expected);
});

test.each([
  'content: "counter(page)"',
  "/* it's counter(page) */",
  "counter(pager) counter(figure) target-counter(attr(href), figure)",
])("%s stays as it is", (css) => {
  expect(cssWithPlaceholders(css)).toBe(css);
});

test("a lesson that speaks of counters keeps its words", () => {
  const source = "<style>a { content: counter(page) }</style><p>It's counter(page).</p>";
  expect(withNumbers(sourceWithPlaceholders(source), numbers)).toBe(
    `<style>a { content: "14" }</style><p>It's counter(page).</p>`,
  );
});

test("the tag characters of a flag are no placeholder", () => {
  const wales = "0000\u{1f3f4}\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}";
  expect(withNumbers(wales, numbers)).toBe(wales);
});
