import type { FSWatcher } from "chokidar";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchCourse } from "../../src/build/watch.ts";
import type { BuildOptions, BuildResult } from "../../src/index.ts";
import { course, write } from "../support/build.ts";
import { testLaterMessage } from "../support/messages.ts";

const watchers = vi.hoisted((): FSWatcher[] => []);

vi.mock("chokidar", async (original) => {
  const chokidar = await original<typeof import("chokidar")>();
  const watch: typeof chokidar.watch = (paths, options) => {
    const watcher = chokidar.watch(paths, options);
    watchers.push(watcher);
    return watcher;
  };
  return { ...chokidar, watch };
});

const patience = { timeout: 30_000 };

async function watching(options: BuildOptions, also = () => {}) {
  const results: BuildResult[] = [];
  const stop = await watchCourse({ formats: [], ...options }, (result) => {
    results.push(result);
    also();
  });
  onTestFinished(stop);
  return () => results.at(-1);
}

testLaterMessage("not-watched", "a fault of the watcher is told once for its kind", async () => {
  const latest = await watching({ cwd: course({ "a.md": "# Oars" }) });
  for (const name of ["a.md", "b.md"])
    watchers.at(-1).emit("error", new Error(`ENOSPC: System limit for number of file watchers reached, ${name}`));
  await expect
    .poll(() => latest().messages, patience)
    .toMatchObject([{ code: "not-watched", severity: "warning", text: expect.stringContaining("System limit") }]);
  return latest().messages;
});

test("a callback that throws is reported, and the builds go on", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const folder = course({ "a.md": "# Oars" });
  const latest = await watching({ cwd: folder }, () => {
    throw new Error("the listener broke");
  });
  expect(printed).toHaveBeenCalledWith(expect.stringContaining("the listener broke"));
  write(folder, { "a.md": "# Sails" });
  await expect.poll(() => latest().course?.settings.title, patience).toBe("Sails");
});

test("inputs outside the course and in a dot-folder are watched", async () => {
  const folder = course({
    "a.md": "# Oars\n\n{{< include .parts/one.md >}}",
    ".parts/one.md": "Row.",
    "../far.yaml": "title: Boats",
  });
  const latest = await watching({ cwd: folder, metadataFiles: ["../far.yaml"] });
  write(folder, { "../far.yaml": "title: Great ships" });
  await expect.poll(() => latest().course?.settings.title, patience).toBe("Great ships");
  write(folder, { ".parts/one.md": "Paddle hard." });
  await expect.poll(() => JSON.stringify(latest().course?.lessons), patience).toContain("Paddle");
});
