/** One lesson goes to a word processor as an article, and comes back as it was. */
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { build, square } from "../../support/build.ts";
import { imported } from "../../support/imports.ts";

const front = "title: Salt\nabstract: Short.\nkeywords:\n  - salt\n  - sea tides\n";
const sections = "# Opening\n\nText.\n\n# Close\n\nMore.\n";

async function thereAndBack(format: "docx" | "odt", lesson: string, others = {}) {
  const built = await build({ "l.md": lesson, ...others }, { formats: [format], strict: true });
  return (await imported(`a.${format}`, built.file(/(docx|odt)$/))).lesson;
}

test.each(["docx", "odt"] as const)(
  "sections at the top level, an abstract and keywords, through %s",
  async (format) => {
    expect(await thereAndBack(format, `---\n${front}---\n\n${sections}`)).toBe(
      `---\n${front}lang: en\n---\n\n${sections}`,
    );
  },
);

test("an article keeps its title and abstract in a course with a title of its own", async () => {
  const back = await thereAndBack("docx", `---\n${front}---\n\n${sections}`, { "course.yaml": "title: Seas" });
  expect(back).toBe(`---\n${front}lang: en\n---\n\nSeas\n\n${sections}`);
});

test("a lesson that calls itself a book has contents, and its title once", async () => {
  const built = await build({ "l.md": `---\n${front}documentclass: book\n---\n\n${sections}` }, { formats: ["docx"] });
  const text = strFromU8(unzipSync(built.file(/docx$/))["word/document.xml"]);
  expect(text.match(/>(Salt|Contents)</g)).toEqual([">Salt<", ">Contents<"]);
});

test.each(["docx", "odt"] as const)(
  "notes keep their quotations, lists, code and tables, through %s",
  async (format) => {
    const notes = [
      "[^1]: He says:\n\n    > Quoted.\n\n    After.",
      "[^2]: See:\n\n    - [one](https://example.org/one)\n    - two ![](s.svg)\n\n    ```\n    i++\n    ```\n\n    | a |\n    |---|\n    | cell |",
      "[^3]:\n    1. first\n    2. second",
    ];
    const back = await thereAndBack(format, `# T\n\nA[^1] b[^2] c.[^3]\n\n${notes.join("\n\n")}`, {
      "s.svg": square(),
    });
    expect(back).toContain(`c.[^3]\n\n${notes[0]}`);
    expect(back).toMatch(/\[\^2\]: See:\s+- \[one\]\(https:..example.org.one\)\s+- two !\[.*```.*i\+\+.*\| cell \|/s);
    expect(back).toMatch(/\[\^3\]:\s+1\. +first\s+2\. +second\n$/);
  },
);
