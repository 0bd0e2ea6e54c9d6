import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

test("flags beat course.yaml, which beats Pandoc's metadata and the first lesson", async () => {
  const files = {
    "course.yaml": "subtitle: Own\nversion: 2.10\n",
    "metadata.yaml":
      "title: [{type: main, text: Ink}, {type: subtitle, text: Other}]\ncreator: [{role: editor, text: Bo Tarn}]\npublisher: Filed\n",
    "a.md": "---\ntitle: First\nlang: fr\npapersize: a3\n---\nText",
  };
  const { settings } = (await build(files, { settings: { publisher: "Flagged" } })).course;
  expect(settings).toMatchObject({
    title: "Ink",
    subtitle: "Own",
    version: "2.10",
    lang: "fr",
    publisher: "Flagged",
    creators: [{ name: "Bo Tarn", role: "edt" }],
  });
  expect(settings.page.paper).toBeUndefined();
});

test("a mistyped or impossible setting is reported at its line", async () => {
  const built = await build({ "course.yaml": "title: A\nbibliograhy: x\ncolumns: many\n", "a.md": "# A" });
  expect(built.said).toEqual(["course.yaml:2 unknown-setting", "course.yaml:3 bad-setting"]);
  expect(built.messages[0].remedy).toBe('Did you mean "bibliography"?');
});
