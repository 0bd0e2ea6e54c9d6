import { expect, test } from "vitest";
import { build } from "../support/build.ts";

test("two lessons may both use the note label 1", async () => {
  const built = await build({
    "1.md": "# A\n\nSwim.[^1] Again.[^1]\n\n[^1]: About otters.",
    "2.md": "Wade.[^1]\n\n[^1]: About herons.",
  });
  expect(built.epub.notes()).toEqual(["About otters.", "About herons."]);
  expect(built.epub.texts(".note-call")).toEqual(["1", "1", "2"]);
  expect([...built.messages, ...built.epub.faults()]).toEqual([]);
});
