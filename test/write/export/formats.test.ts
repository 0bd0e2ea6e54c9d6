import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { build, filesIn, library, run, square } from "../../support/build.ts";
import { wordPart } from "../../support/documents.ts";

const files = {
  "course.yaml": "title: Inks\nurl: https://example.org/c/",
  "1.md":
    "# Black\n\n100% R&D [@ash], see @fig:m and [red](2.md).^[A real note.] $x^2$\n\n![Map](m.svg){#fig:m}\n\n| a |\n|---|\n| 1 |",
  "2.md": "# Red\n\nText.",
  "m.svg": square(),
  "r.bib": library,
};

test("a Word file has real notes, headings, tables, images and equations, and comes back as a lesson", async () => {
  const built = await build(files, { formats: ["docx"], strict: true });
  const zip = unzipSync(built.file(/inks\.docx$/));
  expect(strFromU8(zip["word/footnotes.xml"])).toContain("A real note.");
  for (const mark of ['w:val="Heading1"', "<w:tbl>", "<m:oMath", "<w:drawing", "Figure 1.1:", "(Ash 2001)"])
    expect(strFromU8(zip["word/document.xml"])).toContain(mark);
  expect((await build(files, { formats: ["docx"] })).file(/docx$/).equals(built.file(/docx$/))).toBe(true);

  expect((await run(built.folder, ["import", "build/export/inks.docx", "-o", "back/l.md"])).status).toBe(0);
  expect([...filesIn(join(built.folder, "back")).keys()]).toEqual(["l-images/1.png", "l.md"]);
  expect(readFileSync(join(built.folder, "back/l.md"), "utf8")).toMatch(
    /^---\ntitle: Inks\n.*# Black.*\(l-images\/1\.png\).*\[\^1\]: A real note\./s,
  );
});

test("a cell that spans columns does so in Word, and spans no rows", async () => {
  const table = '<table><tr><td colspan="2">Inks</td></tr><tr><td>Black</td><td>Red</td></tr></table>';
  const built = await build({ "a.md": `# A\n\n${table}` }, { formats: ["docx"], strict: true });
  const document = wordPart(built.file(/docx$/), "word/document.xml");
  expect(document.match(/w:gridSpan w:val="\d+"|w:vMerge|Inks|Black|Red/g)).toEqual([
    'w:gridSpan w:val="2"',
    "Inks",
    "Black",
    "Red",
  ]);
});

test("LaTeX, OpenDocument and RTF say the same", async () => {
  const built = await build(files, { formats: ["latex", "odt", "rtf"], strict: true });
  expect(built.file(/tex$/).toString()).toMatch(
    /\\chapter\{Black\}.*100\\% R\\&D.*\\footnote\{A\s+real\s+note\.\}.*inks-images\/1\.png/s,
  );
  expect(built.all.has("export/inks-images/1.png")).toBe(true);
  expect(strFromU8(unzipSync(built.file(/odt$/))["content.xml"])).toMatch(/<text:note .*A\sreal\snote/s);
  expect(built.file(/rtf$/).toString()).toMatch(/^\{\\rtf.*A real note.*\\pngblip/s);
});

test("a fragment has its own references, and links to the published site for the rest", async () => {
  const html = (await build(files, { formats: ["fragment"], settings: { "base-header-level": "3" } }))
    .file(/1\.html$/)
    .toString();
  expect(html).toMatch(
    /^<h3 id="black">.*"https:\/\/example\.org\/c\/2\.html".*src="https:\/\/example\.org\/c\/m\.svg".*Embers.*A real note/s,
  );
});

test("one HTML file needs no other", async () => {
  const html = (await build(files, { formats: ["html"] })).file(/inks\.html$/).toString();
  expect(html).toContain('src="data:image/svg+xml;base64,');
  expect(html.match(/(?:src|href)="(?!#|data:)[^"]*|url\("(?!data:)[^"]*/g)).toBeNull();
});
