import { expect, test } from "vitest";
import { build, square } from "../../support/build.ts";
import { testSetting } from "../../support/settings.ts";

const packageOf = ({ epub }) => epub.html([...epub.files.keys()].find((name) => name.endsWith(".opf")));

test("Apple Books is told to use the fonts, if the book has any", async () => {
  const withFont = await build({ "a.md": "# A\n\n$x^2$" }, { formats: ["epub"] });
  const without = await build({ "a.md": "# A" }, { formats: ["epub"] });
  expect(packageOf(withFont)).toMatch(/prefix="ibooks: .*<meta property="ibooks:specified-fonts">true/s);
  expect(packageOf(without)).not.toContain("ibooks");
});

testSetting("accessibilitySummary", "takes the place of our own", {
  value: "Read aloud by the author.",
  files: { "a.md": "# A\n\n![](a.svg) ![A square](a.svg)", "a.svg": square() },
  read: (built) => /accessibilitySummary"[^>]*>(.*?)</.exec(packageOf(built))[1],
  gives: "Read aloud by the author.",
  otherwise: "The text reflows, and has headings and a table of contents. Images with no description: 1 of 2.",
});

testSetting("epub-drawings", "turns drawings into pictures", {
  value: "png",
  files: { "a.md": "# A\n\n![A square](a.svg)", "a.svg": square() },
  read: (built) => /images\/1\.(\w+)/.exec(packageOf(built))[1],
  gives: "png",
  otherwise: "svg",
});
