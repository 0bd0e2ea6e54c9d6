import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, course, filesIn, library, run, write } from "../support/build.ts";

const lessons = { "a.md": "# A\n\nOne [@ash].\n\n```js\nlet a\n```", "b.md": "# B\n\nTwo.", "r.bib": library };

test("a rebuild removes what it no longer writes, and no other file", async () => {
  const { folder } = await build(lessons);
  write(folder, { "build/site/mine.txt": "Mine", "a.md": "# Renamed" });
  rmSync(join(folder, "b.md"));
  const names = [...(await build(folder)).all.keys()].filter((name) => !name.includes("lessonpress/"));
  expect(names).toEqual([
    "renamed.epub",
    "site/.nojekyll",
    "site/a.html",
    "site/index.html",
    "site/mine.txt",
    "site/renamed.epub",
  ]);
});

test("a build that fails, or cannot write, leaves the last good outputs", async () => {
  const good = await build(lessons);
  write(good.folder, { "course.yaml": "csl: none-such" });
  expect((await build(good.folder)).all).toEqual(good.all);
  write(good.folder, { "course.yaml": "title: Other", "c.md": "# C" });
  mkdirSync(join(good.out, "site/c.html"));
  const blocked = await build(good.folder);
  expect([blocked.said, blocked.all]).toEqual([["cannot-write"], good.all]);
});

test.each([".", "..", "week"])("--out %s holds the sources, and is refused", async (out) => {
  const built = await build({ ...lessons, "week/c.md": "# C" }, { out });
  expect(built.said).toEqual(["output-holds-sources"]);
});

test("-o never replaces a source", async () => {
  const built = await build(lessons, { formats: ["epub"], output: "b.md" });
  expect([built.said, readFileSync(join(built.folder, "b.md"), "utf8")]).toEqual([
    ["output-holds-sources"],
    lessons["b.md"],
  ]);
});

test("a damaged cache changes nothing", async () => {
  const good = await build(lessons);
  const cached = readdirSync(join(good.out, ".cache"), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  expect(cached.length).toBeGreaterThan(3);
  for (const { parentPath, name } of cached)
    writeFileSync(join(parentPath, name), readFileSync(join(parentPath, name)).subarray(0, -9));
  expect((await build(good.folder)).all).toEqual(good.all);
});

test("two builds at once, in other time zones and locales, give the bytes of one", async () => {
  const dated = { ...lessons, "course.yaml": "title: T\ndate: 2024-03-01\nauthor: [A, B]" };
  const [alone, shared] = [course(dated), course(dated)];
  for (const command of ["epub", "site"]) {
    await run(alone, [command], { TZ: "UTC" });
    const both = await Promise.all(
      [{ TZ: "America/Los_Angeles" }, { TZ: "Asia/Tokyo", LC_ALL: "tr_TR.UTF-8" }].map((env) =>
        run(shared, [command], env),
      ),
    );
    expect(both.map(({ status }) => status)).toEqual([0, 0]);
  }
  expect(filesIn(join(shared, "build"))).toEqual(filesIn(join(alone, "build")));
});
