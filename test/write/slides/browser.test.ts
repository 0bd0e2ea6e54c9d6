import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { openBrowser } from "../../support/browser.ts";
import { build, library } from "../../support/build.ts";

const browser = await openBrowser();
afterAll(() => browser.close());

async function open(built, path, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, ...options });
  const requests = [];
  page.on("request", (each) => requests.push(each.url()));
  await page.goto(pathToFileURL(join(built.out, path)).href);
  return Object.assign(page, { asked: requests });
}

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
