import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { type Built, build, run } from "../../support/build.ts";
import { wordPart } from "../../support/documents.ts";

const drawing = (width, height) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="9" height="9"/></svg>`;
const words = (markup) => markup.replace(/<[^>]+>/g, "");
const paragraphWith = (markup, wanted) =>
  markup.split(/(?<=<\/w:p>|<\/text:p>)/).findLast((each) => words(each).includes(wanted));
const styleNamed = (styles, id) => styles.split("</w:style>").find((each) => each.includes(`w:styleId="${id}"`));
const runsOf = (paragraph) =>
  [...paragraph.matchAll(/<w:r>.*?<\/w:r>/gs)].map(([run]) => `${run.includes("<w:rtl") ? "R" : "L"}:${words(run)}`);
const inPoints = (markup) =>
  [...markup.matchAll(/<wp:extent cx="(\d+)" cy="(\d+)"/g)].map((match) =>
    match.slice(1).map((emus) => Math.round(emus / 12700)),
  );

const files = {
  "course.yaml": 'title: Ponds\nfooter: { left: "{title}", right: "{page} of {pages}" }',
  "1.md": `# Water

One.^[First.]^[Second.] The level $h_{\\rm max}$.

![Tall](tall.svg)

![Half](wide.svg){width=50%}

| Topic | Advice |
|-|----------------------------------------------------------------------------|
| Recommendations^[Third.] | Open the sluice each morning and close it again before the dusk, whatever the weather may be. |

::: note
Boxed [loud]{custom-style="Loud Words"}.
:::

::: landscape
![Wide](wide.svg)
:::

After $\\frac{a}{b} + c$.

3. Three

\\newpage`,
  "2.md": "# Mud\n\n## Silt\n\nText.",
  "tall.svg": drawing(400, 2400),
  "wide.svg": drawing(2000, 500),
};

describe("a course with no reference document", () => {
  let built: Built;
  let text: string;
  const part = (name, extension = /docx$/) => wordPart(built.file(extension), name);
  beforeAll(async () => {
    built = await build(files, { formats: ["docx", "odt"], strict: true });
    text = part("word/document.xml");
  });

  test("has A4 pages, a footer, and each chapter on a new page with no empty one before it", () => {
    expect(text).toContain('<w:pgSz w:w="11906" w:h="16838"');
    expect(part("word/footer1.xml")).toMatch(/Ponds.*w:instr="PAGE".* of .*w:instr="NUMPAGES"/s);
    expect(styleNamed(part("word/styles.xml"), "Heading1")).toContain("<w:pageBreakBefore");
    expect(text).not.toContain('w:type="page"');
    expect(part("styles.xml", /odt$/)).toMatch(/fo:page-width="595.28pt".*<style:footer>.*Ponds.*text:page-count/s);
  });

  test("has contents whose page numbers lead to the headings", () => {
    const targets = [...text.matchAll(/PAGEREF (\S+)/g)].map((match) => match[1]);
    expect(targets).toEqual(["water", "mud", "silt"]);
    for (const name of targets) expect(text).toContain(`w:name="${name}"`);
    expect(part("content.xml", /odt$/).match(/(?<=text:ref-name=")\w+/g)).toEqual(targets);
  });

  test("fits images to the page that they are on, in their own shape", () => {
    expect(inPoints(text)).toEqual([
      [107, 644],
      [226, 56],
      [698, 174],
    ]);
    expect(text.match(/<w:pgSz[^>]*>/g).map((size) => size.includes("landscape"))).toEqual([false, true, false]);
    expect(part("content.xml", /odt$/).match(/(?<=master-page-name=")\w+/g)).toEqual([
      "First_20_Page",
      "Turned",
      "Standard",
    ]);
  });

  test("widens a column that the dashes would leave too narrow for its word", () => {
    const [first, second] = text.match(/(?<=<w:gridCol w:w=")\d+/g).map(Number);
    expect(first).toBeGreaterThan(1800);
    expect(first + second).toBeCloseTo(9026, -1);
  });

  test("counts the notes straight through the sections, each number beside its text", () => {
    expect(text).not.toContain("numRestart");
    expect(words(paragraphWith(text, "One."))).toContain("One., The");
    expect(paragraphWith(part("word/footnotes.xml"), "Third.")).toMatch(/FootnoteText.*<w:footnoteRef/s);
  });

  test("gives boxes, captions and the author's words styles that exist", () => {
    expect(paragraphWith(text, "Note")).toContain('"BoxTitle"');
    expect(paragraphWith(text, "Boxed")).toMatch(/"BoxText".*"LoudWords"/s);
    expect(paragraphWith(text, "Tall")).toContain('"ImageCaption"');
    const used = text.match(/(?<=<w:(p|r|tbl)Style w:val=")[^"]+/g);
    expect(used.filter((id) => !styleNamed(part("word/styles.xml"), id))).toEqual([]);
    expect(part("styles.xml", /odt$/)).toContain('style:name="Loud_20_Words"');
  });

  test("has formulas and list numbers as LibreOffice reads them rightly", () => {
    const formulas = Object.keys(unzipSync(built.file(/odt$/))).filter((name) => /^Formula.*content/.test(name));
    expect(formulas.map((name) => part(name, /odt$/)).join("")).toMatch(
      /<mrow><mfrac>.*<\/mfrac><mrow \/><\/mrow><mo>\+/s,
    );
    expect(part("content.xml", /odt$/)).toContain('<text:list-item text:start-value="3">');
  });

  test("leaves none of our marks, and gives the same bytes in another time zone", async () => {
    for (const markup of [text, part("word/footnotes.xml"), part("content.xml", /odt$/)])
      expect(markup).not.toContain("<lessonpress");
    await run(built.folder, ["export", "-o", "far.odt"], { TZ: "Pacific/Kiritimati" });
    expect(readFileSync(join(built.folder, "far.odt")).equals(built.file(/odt$/))).toBe(true);
  });
});

test("right-to-left text says so letter by letter, and code and maths do not", async () => {
  const lesson =
    "# מים\n\nשלום Open Office `i++` עולם.^[הערה]\n\n```\ni++\n```\n\n$$a+b$$\n\n| א |\n|---|\n| ב |\n\n::: {lang=en}\nEnglish.\n:::";
  const built = await build({ "course.yaml": "lang: he", "a.md": lesson }, { formats: ["docx", "odt"] });
  const text = wordPart(built.file(/docx$/), "word/document.xml");
  expect(runsOf(paragraphWith(text, "שלום")).slice(0, 6)).toEqual([
    "R:שלום ",
    "L:Open Office",
    "L: ",
    "L:i++",
    "L:\u200E",
    "R:\u200F",
  ]);
  const runsRight = (wanted) => paragraphWith(text, wanted).includes("<w:bidi ");
  expect(["שלום", "i++", "a+b", "English"].map(runsRight)).toEqual([true, false, false, false]);
  expect(text).toContain("<w:bidiVisual");
  expect(paragraphWith(wordPart(built.file(/docx$/), "word/footnotes.xml"), "הערה")).toContain("<w:bidi ");

  const content = wordPart(built.file(/odt$/), "content.xml");
  const modeOf = (wanted) => {
    const [, style] = new RegExp(`<text:p text:style-name="([^"]+)">(?:<text:span[^>]*>)?${wanted}`).exec(content);
    return new RegExp(`style:name="${style}".*?writing-mode="(\\w+)`, "s").exec(content)[1];
  };
  expect(["שלום", "הערה", "i\\+\\+</text:p", "English"].map(modeOf)).toEqual(["rl", "rl", "lr", "lr"]);
});

test("a lesson with a title and authors is an article: no chapter, and no contents", async () => {
  const lesson = "---\ntitle: Ponds\nauthor: [Ada Reed, Kit Ash]\nabstract: They rise.\n---\n\n## Water\n\nText.";
  const text = wordPart((await build({ "a.md": lesson }, { formats: ["docx"] })).file(/docx$/), "word/document.xml");
  expect(text.match(/(?<=<w:pStyle w:val=")\w+/g)).toEqual([
    "Title",
    "Author",
    "Author",
    "Abstract",
    "Heading2",
    "FirstParagraph",
  ]);
});

test("a reference document keeps its page and its styles, and only gains those that it lacks", async () => {
  const plain = unzipSync((await build({ "a.md": "# A" }, { formats: ["docx"] })).file(/docx$/));
  const edited = (name, change) => strToU8(change(Buffer.from(plain[name]).toString()));
  const house = zipSync({
    ...plain,
    "word/footer1.xml": edited("word/footer1.xml", (xml) =>
      xml.replace("</w:p>", "<w:r><w:t>Pond Press</w:t></w:r></w:p>"),
    ),
    "word/document.xml": edited("word/document.xml", (xml) =>
      xml
        .replace('w:w="11906"', 'w:w="6880"')
        .replace(/<w:footnotePr.*?(?=<w:pgSz)/s, '<w:footnotePr><w:numRestart w:val="eachPage"/></w:footnotePr>'),
    ),
    "word/styles.xml": edited("word/styles.xml", (xml) =>
      xml
        .replaceAll("Times New Roman", "Garamond")
        .replaceAll('"BodyText"', '"Textkrper"')
        .replace(/<w:style [^>]*"BoxText".*?<\/w:style>/s, ""),
    ),
  });
  const built = await build(
    { ...files, "house.docx": house },
    { formats: ["docx"], settings: { "reference-doc": "house.docx" } },
  );
  const [text, styles, footer] = ["document", "styles", "footer1"].map((name) =>
    wordPart(built.file(/docx$/), `word/${name}.xml`),
  );
  expect(inPoints(text)[1]).toEqual([100, 25]);
  expect(text).not.toContain("numRestart");
  expect(footer).toContain("Pond Press");
  expect(styles).not.toContain("Times New Roman");
  expect(styleNamed(styles, "Heading1")).not.toContain("pageBreakBefore");
  expect(styleNamed(styles, "BoxText")).toMatch(/basedOn w:val="Textkrper".*w:left="360"/s);
});
