import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

async function fragments(course: string, other: string): Promise<string[]> {
  const text = "Text `i++` $x$.^[Note.]\n\n```\nj++\n```";
  const files = {
    "course.yaml": `title: C\nlang: ${course}`,
    "a.md": `# A\n\n${text}`,
    "b.md": `---\nlang: ${other}\n---\n\n# B\n\n${text}`,
  };
  const built = await build(files, { formats: ["fragment"] });
  return [/a\.html$/, /b\.html$/].map((name) => String(built.file(name)));
}

test("a right-to-left lesson says so round its text and notes, and its code stays left to right", async () => {
  const [english, arabic] = await fragments("en", "ar");
  expect(english).toMatch(/^<h1/);
  expect(arabic).toMatch(/^<div lang="ar" dir="rtl">\n<h1.*Note\..*<\/div>\n$/s);
  expect(arabic).toMatch(/<code[^>]* dir="ltr"[^>]*>i\+\+.*<pre[^>]* dir="ltr".*j\+\+/s);
});

test("each lesson of a right-to-left course names its language", async () => {
  const [hebrew, english] = await fragments("he", "en");
  expect(hebrew).toMatch(/^<div lang="he" dir="rtl">/);
  expect(english).toMatch(/^<div lang="en" dir="ltr">/);
});
