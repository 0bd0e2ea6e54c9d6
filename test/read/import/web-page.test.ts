import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { course, run, square } from "../../support/build.ts";

test("import cleans a web page, and never overwrites unasked", async () => {
  const folder = course({
    "p.html":
      '<div class="x"><h2 id="u">Ink</h2><p><span style="color:red"><em>Black</em></span> <img src="m.svg" alt="Map"></p></div>',
    "m.svg": square(),
    "kept.md": "Mine",
  });
  await run(folder, ["import", "p.html", "-o", "l.md"]);
  expect(readFileSync(join(folder, "l.md"), "utf8")).toBe("## Ink\n\n*Black* ![Map](l-images/1.svg)\n");
  const refused = await run(folder, ["import", "p.html", "-o", "kept.md"]);
  expect([refused.status, readFileSync(join(folder, "kept.md"), "utf8")]).toEqual([1, "Mine"]);
});
