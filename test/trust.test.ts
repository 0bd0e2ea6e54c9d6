import { spawn } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, course, filesIn, library, program, run, write } from "./support/build.ts";

const lessons = { "a.md": "# A\n\nOne [@ash].\n\n```js\nlet a\n```", "b.md": "# B\n\nTwo.", "r.bib": library };
const patience = { timeout: 60_000 };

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

/** A course whose browser is a script that notes its process id, and then does as it is told. */
function withBrowser(script) {
  const folder = course({
    "a.md": "# A",
    "../browser": `#!/bin/sh\necho $$ > "$(dirname "$0")/pid"\n${script}\n`,
    "../tmp/.keep": "",
  });
  chmodSync(join(folder, "../browser"), 0o755);
  const pid = () => (existsSync(join(folder, "../pid")) ? readFileSync(join(folder, "../pid"), "utf8").trim() : "");
  const alive = () => existsSync(`/proc/${pid()}/cmdline`) && readFileSync(`/proc/${pid()}/cmdline`).length > 0;
  const left = () => readdirSync(join(folder, "../tmp")).filter((name) => name.startsWith("lessonpress"));
  return {
    folder,
    pid,
    alive,
    left,
    env: { LESSONPRESS_BROWSER: join(folder, "../browser"), TMPDIR: join(folder, "../tmp") },
  };
}

test.runIf(process.platform === "linux").each([
  ["crashes", "exit 1", {}],
  ["hangs", "exec sleep 600", { LESSONPRESS_TIMEOUT: "12" }],
])("a browser that %s gives a message, and leaves nothing behind", async (_, script, more) => {
  const { folder, env, alive, left } = withBrowser(script);
  const { status, err } = await run(folder, ["pdf"], { ...env, ...more });
  expect([status, err.includes("[typesetter-failed]"), left()]).toEqual([1, true, []]);
  await expect.poll(alive, patience).toBe(false);
});

test.runIf(process.platform === "linux")("a browser is stopped even if the build ends as it starts", async () => {
  // The browser's parent is the typesetter. That is held still, so that it cannot tell of the browser in time.
  const builder = "$(cut -d' ' -f4 /proc/$PPID/stat)";
  const script = `kill -STOP $PPID; kill -INT ${builder}; sleep 1; kill -CONT $PPID; exec sleep 600`;
  const { folder, env, alive, left } = withBrowser(script);
  expect((await run(folder, ["pdf"], env)).status).toBe(130);
  await expect.poll(() => [alive(), left()], patience).toEqual([false, []]);
});

test.runIf(process.platform === "linux").each(["SIGINT", "SIGKILL"])(
  "after %s, no browser or temporary file is left",
  async (signal) => {
    const { folder, env, pid, alive, left } = withBrowser("exec sleep 600");
    const child = spawn(process.execPath, [program, "pdf"], {
      cwd: folder,
      env: { ...process.env, ...env },
      stdio: "ignore",
    });
    await expect.poll(pid, patience).not.toBe("");
    child.kill(signal);
    await expect.poll(() => [alive(), left()], patience).toEqual([false, []]);
  },
);
