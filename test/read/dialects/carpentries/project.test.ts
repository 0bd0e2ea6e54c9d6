import { expect, test } from "vitest";
import { build, square } from "../../../support/build.ts";

const outline = (built) =>
  built.course.lessons.map(({ slug, matter, part }) =>
    [slug, matter, built.course.parts[part]?.title].filter(Boolean).join(" "),
  );

test("a Workbench lesson has shared links, a schedule, and pages for instructors only", async () => {
  const files = {
    "config.yaml": "carpentry: swc\ntitle: W\nepisodes:\n- b.md\n- a.md\n",
    "index.md": "Welcome, and see the [notes](instructors/notes.md).",
    "links.md": "[shared]: https://example.org/",
    "episodes/b.md": "---\ntitle: B\nteaching: 50\nexercises: 20\n---\n[It][shared] :smile: [setup](setup.md)",
    "episodes/a.md": "---\ntitle: A\nteaching: 5\n---\nText",
    "learners/setup.md": "# Setup",
    "instructors/notes.md": "# Notes",
  };
  const built = await build(files, { strict: true });
  expect(outline(built)).toEqual(["index front", "episodes/b main", "episodes/a main", "learners/setup appendix"]);
  expect([built.site.href("It"), built.site.href("setup")]).toEqual(["https://example.org/", "../learners/setup.html"]);
  expect(built.site.text("index.html")).toContain("0:00 B 70 min 1:10 A 5 min");
  expect(outline(await build(files, { edition: "instructor" }))).toContain("instructors/notes appendix");
});

test("an old Jekyll lesson has its lists as boxes, and its Liquid paths filled in", async () => {
  const built = await build(
    {
      "_episodes/a.md":
        '---\ntitle: A\nquestions:\n- "Why?"\n---\n![m]({{ page.root }}/fig/m.svg)\n\n{% include links.md %}',
      "_includes/links.md": "Shared.",
      "fig/m.svg": square(),
    },
    { strict: true },
  );
  expect(built.site.text("a.html")).toBe("A Questions Why? Shared.");
});
