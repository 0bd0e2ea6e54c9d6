import { expect, test } from "vitest";
import { build } from "../support/build.ts";

test("a term links to its definition", async () => {
  const built = await build({
    "1.md": "# A\n\n[Quires]{.term} [codices]{.term key=codex} [quill]{.term}",
    "2.md": "# G\n\n::: glossary\nCodex\n: A book.\n\nQuire\n: Sheets.\n:::",
  });
  expect([built.site.href("Quires"), built.site.href("codices")]).toEqual(["2.html#term-quire", "2.html#term-codex"]);
  expect(built.said).toEqual(["1.md:3 unknown-term"]);
});
