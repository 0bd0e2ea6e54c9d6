import { basename, join, relative, resolve, sep } from "node:path";
import { watch } from "chokidar";
import type { CourseFiles, Pass } from "../model/context.ts";
import { formatMessage, type Message, message } from "../model/report.ts";
import { isWithin } from "../read/course/files.ts";
import type { Memory } from "../read/course/parse-all.ts";
import { realPath } from "./file-identity.ts";
import { asMessage, type BuildResult, buildWith, type OnResolved } from "./index.ts";
import type { BuildOptions } from "./options.ts";
import { pollFiles } from "./poll-files.ts";
import { placesOf } from "./prepare.ts";
import { createSession } from "./session.ts";

type OnBuilt = (result: BuildResult, seconds: number) => void;

/** A callback that throws has nobody to catch it, and would end all later builds. */
function callSafely(done: OnBuilt, result: BuildResult, seconds: number): void {
  try {
    done(result, seconds);
  } catch (fault) {
    console.error(formatMessage(asMessage(fault)));
  }
}

/** Builds now, and again whenever a file of the course is saved, added or deleted. It gives the means to stop. */
export async function watchCourse(
  options: BuildOptions,
  done: OnBuilt,
  take?: OnResolved,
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
  const session = createSession();
  const written = new Set<string>();
  /** One message for each kind of fault: past the system's limit, every further file has the same one. */
  const faults = new Map<string, Message>();
  let files: CourseFiles | undefined;
  let running = Promise.resolve();
  let waiting = false;
  let started = false;
  let timer: NodeJS.Timeout | undefined;

  const ignored = (path: string): boolean =>
    [out, join(folder, "build")].some((each) => isWithin(each, path)) ||
    /^lessonpress-\d+-|~$/.test(basename(path)) ||
    relative(folder, path)
      .split(sep)
      .some((name) => /^(\.(?!\.$)|node_modules$)/.test(name));
  const runSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(run, 5);
  };
  const elsewhere = pollFiles(runSoon);
  // A transform is how the watcher learns which files a build takes, even one that goes on to fail.
  const noteFiles: Pass = (course, context) => {
    files = context.files;
    return course;
  };
  const watched = { ...options, transforms: [noteFiles, ...(options.transforms ?? [])] };
  const buildOnce = async (): Promise<void> => {
    waiting = false;
    const start = performance.now();
    const startedAt = Date.now();
    const result = await buildWith(watched, memory, take, session);
    for (const { path } of result.written) written.add(path);
    for (const path of files?.inputs ?? []) {
      const real = realPath(path);
      if (!isWithin(folder, real) || ignored(real)) elsewhere.add(path, startedAt);
    }
    const messages = [...result.messages, ...faults.values()];
    callSafely(done, { ...result, messages }, (performance.now() - start) / 1000);
  };
  function run(): Promise<void> {
    if (!waiting) running = running.then(buildOnce);
    waiting = true;
    return running;
  }
  const changed = (path: string): void => {
    if (!written.has(path) && !ignored(path)) runSoon();
  };
  const failed = (fault: unknown): void => {
    const reason = fault instanceof Error ? fault.message : String(fault);
    const [kind = reason] = reason.split(":");
    if (faults.has(kind)) return;
    faults.set(kind, message("not-watched", undefined, { reason }));
    if (started) runSoon();
  };

  const watcher = watch(folder, { ignored, ignoreInitial: true, followSymlinks: false });
  // An editor may save in several steps. "raw" has them all, where "all" drops those that come close together.
  watcher.on("all", (event, path) => event !== "change" && changed(path)).on("error", failed);
  watcher.on("raw", (_, name, { watchedPath = "" }: { watchedPath?: string }) => {
    changed(basename(watchedPath) === name ? watchedPath : resolve(watchedPath, name ?? ""));
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));
  started = true;
  await run();
  return async () => {
    await watcher.close();
    elsewhere.close();
    clearTimeout(timer);
    await running;
    session.end();
  };
}
