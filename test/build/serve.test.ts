import { rmSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { serve } from "../../src/build/serve.ts";
import { openBrowser } from "../support/browser.ts";
import { course, write } from "../support/build.ts";

const browser = await openBrowser();
afterAll(() => browser.close());
const patience = { timeout: 60_000 };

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
