import { expect, test } from "vitest";
import { build } from "../support/build.ts";

test.each([
  ["nesting", { "a.md": "> ".repeat(500) }],
  ["nesting in HTML", { "a.md": "<div>".repeat(500) }],
  ["a lesson's size", { "a.md": "word ".repeat(3_000_000) }],
  [
    "includes",
    {
      "a.md": "{{< include _0.md >}}",
      ...Object.fromEntries([0, 1, 2, 3].map((n) => [`_${n}.md`, `{{< include _${n + 1}.md >}}\n`.repeat(20)])),
      "_4.md": "x",
    },
  ],
  [
    "YAML aliases",
    {
      "a.md": "# A",
      "course.yaml": Array.from(
        { length: 9 },
        (_, n) => `k${n}: &k${n} [${Array(9).fill(n ? `*k${n - 1}` : "x")}]`,
      ).join("\n"),
    },
  ],
])("past the limit of %s comes a clear refusal", async (_, files) => {
  const { ok, messages } = await build(files, { formats: [] });
  expect([ok, messages.at(-1).code]).toEqual([false, "limit-exceeded"]);
});
