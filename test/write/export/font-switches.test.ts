import { expect, test } from "vitest";
import { withoutFontSwitches } from "../../../src/write/export/to-pandoc/font-switches.ts";

test.each([
  ["h_{\\rm max} + x", "h_{\\mathrm{ max}} + x"],
  ["\\bf v_{1}", "\\mathbf{ v_{1}}"],
  ["\\left(\\cal L\\right) x", "\\left(\\mathcal{ L}\\right) x"],
  ["\\begin{matrix}\\rm a & b\\end{matrix}", "\\begin{matrix}\\mathrm{ a }& b\\end{matrix}"],
  ["\\{ \\item \\rmoustache \\}", "\\{ \\item \\rmoustache \\}"],
])("%s", (tex, expected) => {
  expect(withoutFontSwitches(tex)).toBe(expected);
});
