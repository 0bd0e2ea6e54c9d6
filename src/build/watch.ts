import { basename, join, relative, resolve, sep } from "node:path";
import { watch } from "chokidar";
import { isWithin } from "../course/files.ts";
import type { Memory } from "../course/parse-all.ts";
import { asMessage, type BuildResult, buildWith, type Taker } from "./index.ts";
import type { BuildOptions } from "./options.ts";
import { placesOf } from "./prepare.ts";

/** Builds now, and again whenever a file of the course is saved, added or deleted. It gives the means to stop. */
export async function watchCourse(
  options: BuildOptions,
  done: (result: BuildResult, seconds: number) => void,
  take?: Taker,
): Promise<() => Promise<void>> {
  let places: ReturnType<typeof placesOf>;
  try {
    places = placesOf(options);
  } catch (fault) {
    done({ ok: false, messages: [asMessage(fault)], written: [] }, 0);
    return async () => {};
  }
  const { folder, out } = places;
  const memory: Memory = new Map();
  const written = new Set<string>();
  let [running, waiting] = [Promise.resolve(), false];
  let timer: NodeJS.Timeout | undefined;
  const run = (): Promise<void> => {
    if (waiting) return running;
    waiting = true;
    running = running.then(async () => {
      waiting = false;
      const start = performance.now();
      const result = await buildWith(options, memory, take);
      for (const { path } of result.written) written.add(path);
      done(result, (performance.now() - start) / 1000);
    });
    return running;
  };
  const ignored = (path: string): boolean =>
    [out, join(folder, "build")].some((each) => isWithin(each, path)) ||
    /^lessonpress-\d+-|~$/.test(basename(path)) ||
    relative(folder, path)
      .split(sep)
      .some((name) => /^(\.(?!\.$)|node_modules$)/.test(name));
  const watcher = watch(folder, { ignored, ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true });
  // An editor may save in several steps. "raw" has them all, where "all" drops those that come close together.
  const changed = (path: string): void => {
    if (written.has(path) || ignored(path)) return;
    clearTimeout(timer);
    timer = setTimeout(run, 12);
  };
  watcher.on("all", (event, path) => event !== "change" && changed(path)).on("error", () => {});
  watcher.on("raw", (_, name, { watchedPath = "" }: { watchedPath?: string }) => {
    changed(basename(watchedPath) === name ? watchedPath : resolve(watchedPath, name ?? ""));
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));
  await run();
  return async () => {
    clearTimeout(timer);
    await watcher.close();
    await running;
  };
}
