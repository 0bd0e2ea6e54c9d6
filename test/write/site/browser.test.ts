import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { openBrowser } from "../../support/browser.ts";
import { build, course } from "../../support/build.ts";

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
