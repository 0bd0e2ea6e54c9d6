import { basename, join, relative, sep } from "node:path";
import { watch } from "chokidar";
import { isWithin } from "../course/files.ts";
import type { Memory } from "../course/parse-all.ts";
import type { Product } from "../model/context.ts";
import { asMessage, type BuildResult, buildWith } from "./index.ts";
import type { BuildOptions } from "./options.ts";
import { placesOf } from "./prepare.ts";

/** Builds now, and again whenever a file of the course is saved, added or deleted. It gives the means to stop. */
export async function watchCourse(
  options: BuildOptions,
  done: (result: BuildResult, seconds: number) => void,
  take?: (products: Product[]) => void,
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
    relative(folder, path).split(sep).some((name) => /^(\.(?!\.$)|node_modules$)/.test(name));
  const watcher = watch(folder, { ignored, ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true });
  // An editor saves in several steps, and the watcher passes on only the first of those that come close together.
  const changed = (path: string): void => {
    if (written.has(path)) return;
    clearTimeout(timer);
    timer = setTimeout(run, 55);
  };
  watcher.on("all", (_, path) => changed(path)).on("error", () => {});
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  await run();
  return async () => {
    clearTimeout(timer);
    await watcher.close();
    await running;
  };
}
