import { expect, test } from "vitest";
import { offlineSvg } from "../../../src/resolve/images/offline-drawing.ts";
import { build, square } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";

const web = "http://127.0.0.1:9/x";
const svg = (inside: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${inside}<rect width="9" height="9"/></svg>`;
const styled = (css: string) => svg(`<style>${css}</style>`);
const asData = (drawing: string) => `data:image/svg+xml;base64,${Buffer.from(drawing).toString("base64")}`;

/** The text with every drawing that it holds as data written out. */
function unpacked(text: string): string {
  return text.replace(/svg\+xml;base64,([\w+/=]+)/g, (_, code) => unpacked(Buffer.from(code, "base64").toString()));
}

const sheets = [
  `@IMPORT "${web}";`,
  `@\\69mport/**/'${web}' print;`,
  `svg { fill: URL( ${web} ) }`,
  `svg { fill: \\75rl(${web}) }`,
  `svg { fill: u\\rl("${web}") }`,
  `svg { fill: src("${web}") }`,
  `svg { background: -webkit-image-set("${web}" 1x type("image/png")) }`,
  `@font-face { font-family: A; src: local(A), url(${web}) }`,
  `@media print { svg { --a: url(${web}); fill: var(--a) } }`,
  `svg { background: url(${asData(styled(`@import "${web}";`))}) }`,
  `@import "data:text/css,@import '${web}';";`,
];
const drawings = [
  ...sheets.map(styled),
  svg(`<g style="fill: \\75rl(${web})"/>`),
  svg(`<g style="fill: src('//127.0.0.1:9/x')"/>`),
  svg(`<g filter="url(${web}#f)"/>`),
  svg(`<image width="1" height="1" href="${asData(svg(`<use href="${web}#a"/>`))}"/>`),
  svg(`<use xmlns:l="http://www.w3.org/1999/xlink" l:href="${web}#a"/>`),
  svg(`<image width="1" height="1"><set attributeName="href" to="${web}"/></image>`),
  svg(`<switch><foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="${web}"/></foreignObject></switch>`),
  `<?xml-stylesheet href="${web}"?>${svg("")}`,
];

test.each(drawings)("the web is taken out and reported: %s", (drawing) => {
  const lost: string[] = [];
  const result = offlineSvg(Buffer.from(drawing), (what) => lost.push(what));
  expect(unpacked(Buffer.from(result).toString())).not.toContain("127.0.0.1");
  expect(lost).toHaveLength(1);
});

test.each([
  [`a { --u: "${web}"; background: image-set(var(--u) 1x) }`, "image-set(none 1x)"],
  [`a { fill: u@import "b";rl(${web}) }`, "u rl("],
])("an address cannot be put together from pieces: %s", (css, shown) => {
  expect(Buffer.from(offlineSvg(Buffer.from(styled(css)), () => {})).toString()).toContain(shown);
});

test("what a drawing holds itself is kept", () => {
  const inside =
    "<style>a { fill: url(#g) } /* url(a.png) */</style>" +
    '<image href="data:image/png;base64,AAAA"/>' +
    '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">url(text)</p></foreignObject>';
  const lost: string[] = [];
  expect(Buffer.from(offlineSvg(Buffer.from(svg(inside)), (what) => lost.push(what))).toString()).toContain(inside);
  expect(lost).toEqual([]);
});

test("no drawing or stylesheet brings the web into the EPUB or the one-file export", async () => {
  const built = await build(
    {
      "course.yaml": "title: Sails\ncss: mine.css",
      "a.md": `# A\n\n${drawings.map((_, n) => `![x](${n}.svg)`).join(" ")}\n\n${drawings.slice(0, -1).join("\n\n")}`,
      "mine.css": `${sheets.join("\n")} p { background: url(0.svg) } b { background: url(plain.svg) }`,
      "plain.svg": square(),
      ...Object.fromEntries(drawings.map((drawing, n) => [`${n}.svg`, drawing])),
    },
    { formats: ["epub", "html"] },
  );
  const texts = [...built.epub.files.values(), built.file(/sails\.html$/)].map((bytes) =>
    Buffer.from(bytes).toString(),
  );
  expect(texts.filter((text) => unpacked(text).includes("127.0.0.1"))).toEqual([]);
  expect(built.said.filter((said) => said.endsWith("remote-file"))).toHaveLength(10);
  expect(await built.epub.check()).toEqual([]);
});

test("a course's own copy of one of our stylesheets is guarded in the EPUB", async () => {
  const built = await build({ "a.md": "# A", "styles/epub.css": `@import "${web}";\nh1 { color: teal }` });
  expect(built.said).toEqual(["styles/epub.css:1 remote-file"]);
  expect(built.epub.html("style.css")).toContain("h1 { color: teal }");
  expect(built.epub.html("style.css")).not.toContain(web);
});

test("an open comment in one stylesheet does not change how the next is read", async () => {
  const built = await build({
    "course.yaml": "css: a.css",
    "a.md": "# A",
    "a.css": '@namespace svg url(http://www.w3.org/2000/svg);\n@import "b.css"; p { color: teal }',
    "b.css": "/* open",
  });
  expect(built.site.html("lessonpress/course.css")).toMatch(/^@namespace svg url.*\/\* open\*\/\s+p \{/s);
  expect(built.messages).toEqual([]);
});

testMessage("unreadable-address", "a name with a space needs quotation marks", {
  files: { "course.yaml": "css: a.css", "a.md": "# A", "a.css": "\np { background: url(my sail.png) }" },
  at: "a.css:2",
  severity: "warning",
  says: "url(my sail.png)",
});
