import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

const outline = (built) =>
  built.course.lessons.map(({ slug, matter, part }) =>
    [slug, matter, built.course.parts[part]?.title].filter(Boolean).join(" "),
  );

test("lessons come in natural order after the index, without the repository's own files", async () => {
  const built = await build({
    "10-c.md": "# C",
    "2-b.MD": "# B",
    "index.md": "# I",
    "LICENSE.md": "MIT",
    "_x.md": "x",
    "inc.md": "Part",
    "3.md": "# D\n\n{{< include inc.md >}}",
  });
  expect(outline(built)).toEqual(["index front", "2-b main", "3 main", "10-c main"]);
});

test("with no index, a README is the home page and in no book", async () => {
  const built = await build({ "README.md": "# About\n\nRead me.", "a.md": "# A\n\nLesson." });
  expect(built.site.text("index.html")).toContain("Read me.");
  expect(built.epub.text()).toBe("A Lesson.");
  expect(built.course.settings.title).toBe("A");
});

test("a file that opens below level 1 goes on with the chapter before it", async () => {
  const { epub, site } = await build({ "1.md": "# A\n\nOne.", "2.md": "## More\n\nTwo." });
  expect(epub.text("ch001.xhtml")).toBe("A One. More Two.");
  expect(site.texts("h1", "2.html")).toEqual(["More"]);
});

test("an HTML file is a lesson when it is named", async () => {
  const built = await build(
    { "a.html": "<TITLE>Old</TITLE><META name=author content=Ann><CENTER>Hello<P>there" },
    { input: "a.html" },
  );
  expect(built.course.settings).toMatchObject({ title: "Old", creators: [{ name: "Ann" }] });
  expect(built.epub.text()).toBe("Old Hello there");
});
