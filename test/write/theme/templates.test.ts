import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

test("a course overrides one template, and a fault in it is reported at its line", async () => {
  const built = await build({
    "a.md": "---\ntitle: A\nroom: <b>12</b>\n---\nText",
    "_includes/site/footer.njk": "<footer>{{ page.metadata.room }}</footer>",
  });
  expect(built.site.texts("footer", "a.html")).toEqual(["<b>12</b>"]);
  expect((await build({ "a.md": "# A", "_includes/site/footer.njk": "\n{% if %}" })).said).toEqual([
    "_includes/site/footer.njk:2 bad-template",
  ]);
});
