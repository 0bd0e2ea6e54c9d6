import { createServer } from "node:http";
import { PDFDocument } from "pdf-lib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { download } from "../src/resolve/images/download.ts";
import { build, course, square } from "./support/build.ts";

const picture = (width, height) => sharp({ create: { width, height, channels: 3, background: "teal" } });

test("the sample course is a valid EPUB", async () => {
  const built = await build(course({}), { input: process.cwd(), out: "out", formats: ["epub"], strict: true });
  expect(await built.epub.check()).toEqual([]);
  expect(built.epub.faults()).toEqual([]);
});

test("raw HTML of any age becomes valid and readable", async () => {
  const built = await build({
    "a.md": `# A <div>in heading</div>

<center><font color=red>Old <blink>page</blink></font></center>
<iframe src="https://example.org/map" title="Map"></iframe>
<script>alert(1)</script><style>p { color: red }</style>

<a href="https://example.org/a b"><div>Block link</div></a>

<details><summary>Why</summary>Because.</details>

<form><input type=checkbox checked> <button onclick="x()">Go</button></form>

<p align=center style="position:fixed; background:url(http://x/y); color:red" id="1 2" lang="not a tag">Styled</p>

<li>Stray</li> <dd>too</dd> [run](javascript:alert(1))

<svg viewBox="0 0 9 9" onload="x()"><script>x()</script><use href="#none"/><circle id="1" r="4" inkscape:label="c"/></svg>`,
  });
  const { epub } = built;
  expect(await epub.check()).toEqual([]);
  expect(epub.text()).toBe(
    "A in heading Old page [Embedded content: Map, https://example.org/map] Block link Why Because. ☒ Go Styled Stray too run",
  );
  expect(epub.html("ch001.xhtml")).not.toMatch(/alert|x\(\)|url\(|fixed/);
  expect(built.site.html("a.html")).toContain("<script>alert(1)</script>");
});

test("an event handler stays out of the book in any letter case", async () => {
  const { epub } = await build({ "a.md": '# A\n\n[Go]{onClick="x()" title="Kept"} [on]{ONMOUSEOVER="x()"}' });
  expect(epub.html("ch001.xhtml")).toContain('<p><span title="Kept">Go</span> <span>on</span></p>');
});

test("images come in formats and sizes that stores take, whatever their names say", async () => {
  const drawing = await PDFDocument.create();
  drawing.addPage([72, 36]).drawRectangle({ width: 20, height: 20 });
  const built = await build({
    "a.md": "# A\n\n![a](a.webp) ![b](b.pdf) ![c](c.png) ![d](d.png) ![e](e.png)",
    "a.webp": await picture(20, 10).webp().toBuffer(),
    "b.pdf": await drawing.save(),
    "c.png": await picture(20, 10).jpeg().toBuffer(),
    "d.png": await picture(4000, 4000).png().toBuffer(),
    "e.png": "not an image",
  });
  const images = [...built.epub.files].filter(([name]) => /^images\/\d/.test(name));
  const facts = await Promise.all(
    images.map(async ([name, bytes]) => `${name} ${(await sharp(bytes).metadata()).width}`),
  );
  expect(facts).toEqual(["images/1.png 20", "images/2.png 288", "images/3.jpg 20", "images/4.png 2000"]);
  expect(built.said).toEqual(["a.md:3 bad-image"]);
  expect(built.site.faults()).toEqual([]);
});

test("the package tells the truth about the book, and keeps its identifier from one version to the next", async () => {
  const opf = async (text) =>
    (
      await build({ "course.yaml": "title: R&D\nlang: ar\ndate: Autumn 2024", "a.md": text, "s.svg": square() })
    ).epub.html("content.opf");
  const [described, bare] = [await opf("# A\n\n![Map](s.svg)"), await opf("# A\n\n![](s.svg) $x$")];
  expect(described).toMatch(/R&amp;D.*<dc:date>2024<.*alternativeText.*cover-image.*page-progression-direction="rtl"/s);
  expect(bare).not.toContain("alternativeText");
  expect(bare).toContain('properties="mathml"');
  expect(/urn:uuid:[\w-]+/.exec(bare)[0]).toBe(/urn:uuid:[\w-]+/.exec(described)[0]);
});

test("the two editions have different identifiers, so that a library keeps both", async () => {
  const identifier = async (edition) => {
    const { epub } = await build({ "a.md": "# A" }, { formats: ["epub"], edition });
    return /urn:uuid:[\w-]+/.exec(epub.html("content.opf"))[0];
  };
  expect(await identifier("instructor")).not.toBe(await identifier("learner"));
});

test("a remote image is a link until it is fetched, and then stays in the cache", async () => {
  const png = await picture(8, 8).png().toBuffer();
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    if (url === "/slow") response.write("x");
    else response.writeHead(200, { "content-type": "text/html" }).end(png);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const host = `http://127.0.0.1:${server.address().port}`;
  try {
    const before = await build({ "a.md": `# A\n\nSee ![chart](${host}/chart.jpg)` });
    expect([before.said, asked, before.epub.href("[Image: chart]")]).toEqual([
      ["a.md:3 remote-image"],
      [],
      `${host}/chart.jpg`,
    ]);
    await build(before.folder, { fetch: true });
    const after = await build(before.folder);
    expect([after.said, asked, after.epub.files.has("images/1.png")]).toEqual([[], ["/chart.jpg"], true]);
    expect((await download(`${host}/slow`, { seconds: 0.2, bytes: 99 })).fault).toMatch(/took more than/);
    expect((await download(`${host}/big`, { seconds: 30, bytes: 10 })).fault).toMatch(/larger than/);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test("maths keeps to MathML 3, where only mstyle sets a script level", async () => {
  const { epub } = await build({
    "a.md": String.raw`# A

$$\sum_{\substack{i<n \\ j<m}} \left(\begin{smallmatrix} a & b \end{smallmatrix}\right)$$

<math><mfrac scriptlevel="1"><mi>x</mi><mi>y</mi></mfrac></math>`,
  });
  const holders = [...epub.html("ch001.xhtml").matchAll(/<(\w+)[^<>]* scriptlevel=/g)].map(([, tag]) => tag);
  expect([...new Set(holders)]).toEqual(["mstyle"]);
  expect(await epub.check()).toEqual([]);
});
