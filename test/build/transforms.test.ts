import { expect, test } from "vitest";
import { mapNodes } from "../../src/index.ts";
import { build } from "../support/build.ts";
import { testMessage } from "../support/messages.ts";
import { testSetting } from "../support/settings.ts";

test("a transform changes every format, and only course.yaml or a program can name one", async () => {
  const shout = (given) => mapNodes(given, "text", (node) => ({ ...node, text: node.text.toUpperCase() }));
  expect((await build({ "a.md": "# A\n\nquiet" }, { transforms: [shout] })).epub.text()).toBe("A QUIET");
  const module =
    "export default (course) => ({ ...course, lessons: course.lessons.map((lesson) => ({ ...lesson, body: lesson.body.slice(0, 1) })) });";
  expect(
    (await build({ "a.md": "# A\n\nCut.", "t.mjs": module, "course.yaml": "transforms: t.mjs" })).epub.text(),
  ).toBe("A");
  expect((await build({ "a.md": "---\ntransforms: t.mjs\n---\n# A\n\nKept.", "t.mjs": module })).epub.text()).toBe(
    "A Kept.",
  );
});

testMessage("bad-transform", "a script that throws", {
  files: {
    "a.md": "# A\n\nText.",
    "course.yaml": "lang: en\ntransforms: [t.mjs]",
    "t.mjs": 'export default () => { throw new Error("no ink"); };',
  },
  at: "course.yaml:2",
  severity: "error",
  says: 'the transform "t.mjs" failed: no ink',
});

const twoLessons = { "a.md": "# Otters", "b.md": "# Herons" };

testSetting("transforms", "change the course", {
  value: "[first.mjs]",
  files: {
    ...twoLessons,
    "first.mjs": "export default (course) => ({ ...course, lessons: course.lessons.slice(0, 1) });",
  },
  read: ({ epub }) => epub.text(),
  gives: "Otters",
  otherwise: "Otters Herons",
});
