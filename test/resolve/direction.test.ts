import { expect, test } from "vitest";
import { writingDirection } from "../../src/text/language.ts";
import { build } from "../support/build.ts";

async function page(files) {
  return String((await build(files, { formats: ["site"] })).file(/a\.html/));
}

test.each([
  ["he", "rtl"],
  ["fa-IR", "rtl"],
  ["arz", "rtl"],
  ["hbo", "rtl"],
  ["ota", "rtl"],
  ["pa-PK", "rtl"],
  ["az-Arab", "rtl"],
  ["ar-Latn", "ltr"],
  ["ku", "ltr"],
  ["grc", "ltr"],
])("%s runs %s", (tag, direction) => expect(writingDirection(tag)).toBe(direction));

test("a language gives its words its direction, unless the author gives another", async () => {
  const html = await page({
    "a.md": "# A\n\n[שלום [Hi!]{lang=en} `i++`]{lang=he} [Ja]{lang=de} [salam]{lang=ar dir=ltr} `j++`",
  });
  expect(html).toContain('<span lang="he" dir="rtl">שלום <span lang="en" dir="ltr">Hi!</span> <code dir="ltr">i++');
  expect(html).toContain('<span lang="de">Ja</span> <span lang="ar" dir="ltr">salam</span> <code>j++');
});

test("in a Persian course, code, formulas, addresses and English sources run from the left", async () => {
  const html = await page({
    "course.yaml": "lang: fa",
    "a.md": "# درس\n\nمتن `i++` و $x-1$ و <https://example.org/> [@en; @fa]",
    "r.bib":
      "@book{en, author={Ash, Kit}, title={Embers}, year=2001}\n@book{fa, author={هدایت, صادق}, title={بوف کور}, year=1937}",
  });
  expect(html).toContain('<code dir="ltr">i++</code>');
  expect(html).toContain('<span dir="ltr"><math');
  expect(html).toContain('<a href="https://example.org/" dir="ltr">');
  expect(html).toMatch(/id="ref-en"[^>]*dir="ltr"/);
  expect(html).not.toMatch(/id="ref-fa"[^>]*dir=/);
});
