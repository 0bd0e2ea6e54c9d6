import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { build, write } from "../support/build.ts";
import { testMessage } from "../support/messages.ts";

/** Stands for a file that a viewer holds open on Windows: it can be neither moved nor replaced. */
const viewer = vi.hoisted(() => ({ holds: "" }));

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  function renameSync(from: string, to: string) {
    if (viewer.holds === from || viewer.holds === to)
      throw Object.assign(new Error(`EBUSY: resource busy or locked, rename '${from}'`), { code: "EBUSY" });
    fs.renameSync(from, to);
  }
  return { ...fs, renameSync };
});

afterEach(() => {
  viewer.holds = "";
});

/** A built course whose next build changes, adds and removes files. */
async function edited() {
  const good = await build({ "course.yaml": "title: Boats", "a.md": "# Oars", "b.md": "# Sails" });
  write(good.folder, { "a.md": "# Paddles", "week/c.md": "# Keels" });
  rmSync(join(good.folder, "b.md"));
  return good;
}

test.each(["boats.epub", "site/a.html", "site/b.html", "site/boats.epub", ".cache/written.json"])(
  "if %s is held open, every output stays as it was",
  async (name) => {
    const good = await edited();
    const record = () => readFileSync(join(good.out, ".cache/written.json"), "utf8");
    const recorded = record();
    viewer.holds = join(good.out, name);
    const refused = await build(good.folder);
    expect([refused.said, refused.all, record()]).toEqual([["file-in-use"], good.all, recorded]);
    expect(existsSync(join(good.out, "site/week"))).toBe(false);
    viewer.holds = "";
    const { all } = await build(good.folder);
    expect([all.has("site/b.html"), all.has("site/week/c.html")]).toEqual([false, true]);
  },
);

testMessage("file-in-use", "the author is told which file to close", {
  async files() {
    const { folder, out } = await edited();
    viewer.holds = join(out, "boats.epub");
    return folder;
  },
  at: "",
  severity: "error",
  says: /boats\.epub cannot be replaced \(resource busy or locked\).*\nClose the file/,
});
