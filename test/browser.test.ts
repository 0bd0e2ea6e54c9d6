import { rmSync } from "node:fs";
import { request } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { serve } from "../src/build/serve.ts";
import { openBrowser } from "./support/browser.ts";
import { build, course, library, write } from "./support/build.ts";

const browser = await openBrowser();
afterAll(() => browser.close());
const patience = { timeout: 60_000 };

async function open(built, path, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, ...options });
  const requests = [];
  page.on("request", (each) => requests.push(each.url()));
  await page.goto(pathToFileURL(join(built.out, path)).href);
  return Object.assign(page, { asked: requests });
}

describe("the sample site, from the disk", async () => {
  const built = await build(course({}), {
    input: process.cwd(),
    out: "out",
    formats: ["site"],
    settings: { url: "https://example.org/c/" },
  });

  test.each(["light", "dark"])("axe finds nothing in %s", async (colorScheme) => {
    for (const [name, width] of [
      ["index", 1400],
      ["1-encoding", 1400],
      ["2-command-line", 380],
      ["glossary", 1400],
      ["references", 1400],
      ["book-index", 380],
    ]) {
      const page = await open(built, `site/${name}.html`, { colorScheme, viewport: { width, height: 800 } });
      await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
      const { violations } = await page.evaluate("axe.run({ preload: false })");
      expect(violations.map(({ id, nodes }) => `${name} ${id} ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
      await page.close();
    }
  });

  test("it is light, whole, and asks no third party", async () => {
    const page = await open(built, "site/2-command-line.html");
    expect(page.asked.filter((url) => !url.startsWith("file:") || url.endsWith("search.js"))).toEqual([]);
    const weight = (kind) =>
      [...built.all].filter(([name]) => kind.test(name)).reduce((sum, [, bytes]) => sum + gzipSync(bytes).length, 0);
    expect(weight(/site\.js$/)).toBeLessThan(30_000);
    expect(weight(/\.css$/)).toBeLessThan(15_000);
    expect(built.site.faults()).toEqual([]);
    expect(built.site.html("404.html")).toContain('href="/c/lessonpress/style.css"');
  });

  test("a note is in the margin on a wide screen, and in place on a narrow one, with no script", async () => {
    const gap = async (width) => {
      const page = await open(built, "site/1-encoding.html", {
        viewport: { width, height: 800 },
        javaScriptEnabled: false,
      });
      const [note, text] = [await page.locator(".sidenote").boundingBox(), await page.locator("main").boundingBox()];
      return note.x - text.x - text.width;
    };
    expect(await gap(1400)).toBeGreaterThan(0);
    expect(await gap(400)).toBeLessThan(-300);
  });

  test("a term and a citation show their entries, and tabs switch by keyboard", async () => {
    const page = await open(built, "site/2-command-line.html");
    const card = () => page.locator(".preview").innerText();
    await page.locator("a.term").hover();
    await expect.poll(card, patience).toContain("reads typed commands");
    await page.getByRole("tab", { name: "macOS" }).focus();
    await page.keyboard.press("ArrowRight");
    expect(await page.locator(".tab:visible").innerText()).toContain("Git Bash");
    await page.mouse.move(0, 0);
    await page.locator(".citation-link").first().focus();
    await expect.poll(card, patience).toContain("Unix Programming Environment");
  });
});

test("search ignores accents, finds Japanese, and works by keyboard", async () => {
  const built = await build({
    "a.md": "# A\n\n## Écriture\n\nPlume.",
    "sub/b.md": "# B\n\n## 川\n\n日本の河川は短い。",
  });
  const page = await open(built, "site/sub/b.html");
  for (const [query, url] of [
    ["河川", "sub/b.html#%E5%B7%9D"],
    ["ecriture", "site/a.html#%C3%A9criture"],
  ]) {
    await page.keyboard.press("/");
    await page.keyboard.insertText(query);
    await page.locator(".results mark").first().waitFor();
    await page.keyboard.press("Enter");
    await page.waitForURL((at) => at.href.endsWith(url));
  }
  expect(await page.title()).toBe("A");
});

test("a deck steps through pauses and lists, and never cuts a slide off", async () => {
  const text = `# Talk\n\n## Steps\n\nFirst [@ash].^[Foot.]\n\n. . .\n\n::: incremental\n- a\n- b\n:::\n\n::: notes\nAside.\n:::\n\n## Full\n\n${"- point\n".repeat(16)}\n---\n\n${"- point\n".repeat(80)}`;
  const built = await build({ "a.md": text, "r.bib": library }, { formats: ["slides", "site"] });
  expect([built.site.href("Slides"), built.site.text("a.html").includes("Aside.")]).toEqual(["slides/a.html", false]);
  const page = await open(built, "slides/a.html");
  await page.locator(".reveal.ready").waitFor();
  expect(await page.evaluate("[Reveal.getTotalSlides(), document.querySelectorAll('.fragment').length]")).toEqual([
    5, 3,
  ]);
  const fit = (n) =>
    page.evaluate(
      `Reveal.slide(${n}); (({ style, scrollHeight, clientHeight }) => [parseInt(style.fontSize) < 100, scrollHeight > clientHeight + 1])(Reveal.getCurrentSlide())`,
    );
  expect([await fit(1), await fit(2), await fit(3)]).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
  expect(page.asked.filter((url) => !url.startsWith("file:"))).toEqual([]);
});

test("serve follows edits, keeps the scroll position, outlives an error, and gives out only the site", async () => {
  const long = `# A\n\n${"Line.\n\n".repeat(200)}`;
  const folder = course({ "a.md": long, "d.md": "---\ndraft: true\n---\n# Unready", "course.yaml": "title: T" });
  const preview = await serve({ cwd: folder, port: 0 });
  const status = (path, headers = {}) =>
    new Promise((resolve) =>
      request(preview.url, { path, headers }, (response) => resolve(response.resume().statusCode)).end(),
    );
  try {
    const page = await browser.newPage();
    await page.goto(`${preview.url}a.html`);
    await page.evaluate("scrollTo(0, 900)");
    write(folder, { "a.md": `${long}Edited.` });
    await page.getByText("Edited.").waitFor();
    await page.waitForFunction("scrollY === 900");
    expect(
      await Promise.all(["/d.html", "/course.yaml", "/../a.md", "/%2e%2e/a.md"].map((path) => status(path))),
    ).toEqual([200, 404, 404, 404]);
    expect(await status("/a.html", { host: "elsewhere.example" })).toBe(403);
    write(folder, { "course.yaml": "title: [" });
    await page.getByText("unreadable-settings").waitFor();
    write(folder, { "course.yaml": "title: Mended" });
    rmSync(join(folder, "d.md"));
    await expect.poll(() => status("/d.html"), patience).toBe(404);
    await page.waitForFunction("document.title.includes('Mended')");
  } finally {
    await preview.close();
  }
});
