import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { course, library, run } from "../support/build.ts";

test("a message has its place and a remedy, and the status says what happened", async () => {
  const folder = course({
    "a.md": "# A\n\nSee [@ahs2].",
    "r.bib": library.replace("{ash,", "{ash2,").replace("{bay,", "{ahs1,"),
  });
  const checked = await run(folder, ["check"]);
  expect(checked).toMatchObject({
    status: 0,
    err: 'a.md:3:6: warning: no source has the key "ahs2" [unknown-citation]\n  Did you mean "ahs1" (r.bib:3)?\n',
  });
  const strict = await run(folder, ["site", "--strict", "--json"]);
  expect([strict.status, JSON.parse(strict.out)]).toMatchObject([
    1,
    [{ file: "a.md", line: 3, column: 6, severity: "warning", code: "unknown-citation" }],
  ]);
  expect(existsSync(join(folder, "build"))).toBe(false);
  for (const wrong of [["sight"], ["site", "--edition", "x"], ["export"]])
    expect((await run(folder, wrong)).status).toBe(2);
});

test("Pandoc's flags name files anywhere, and -o names the output", async () => {
  const folder = course({ "b.md": "# B\n\n[@ash]", "a.md": "# A", "../far.bib": library });
  const done = await run(folder, [
    "export",
    "b.md",
    "a.md",
    "--bibliography",
    "../far.bib",
    "--csl",
    "ieee",
    "-M",
    "title=Both",
    "-o",
    "../one.html",
  ]);
  expect([done.status, done.err]).toEqual([0, ""]);
  expect(readFileSync(join(folder, "../one.html"), "utf8")).toMatch(/<title>Both.*>B<\/h1>.*\[1\].*>A<\/h1>/s);
});
