import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

test("maths takes macros from earlier lessons and older TeX, and a bad formula shows its source", async () => {
  const built = await build({
    "1.md": "# A\n\n\\newcommand{\\pair}[2][7]{(#1,#2)}\n\n$\\DeclareMathOperator{\\rk}{rank}$",
    "2.md":
      "# B\n\n$\\rk\\pair{8}$\n\n$$\\pmatrix{1 & 2 \\cr 3 & 4} \\mbox{ok}$$\n\n$\\nosuch$\n\n\\def\\x{\\x\\x} $\\x$",
  });
  expect(built.epub.texts("math").map((words) => words.replace(/[\u2061\s]/g, ""))).toEqual(["rank(7,8)", "(1234)ok"]);
  expect(built.epub.texts(".bad-formula")).toEqual(["\\nosuch", "\\x"]);
  expect(built.said).toEqual(["2.md:7 bad-formula", "2.md:9 bad-formula"]);
});
