/** Eleventy with a course's own configuration, in a process of its own. */
import { type ChildProcess, fork } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import type { Context, OutputFile } from "../../../model/context.ts";
import type { Course } from "../../../model/course.ts";
import { Stop, stop } from "../../../model/report.ts";
import type { Named } from "../../../model/settings.ts";
import { packageFile } from "../../../package.ts";
import { mayPublish } from "../../../resolve/secret-files.ts";
import type { Pages } from "../pages.ts";
import { type Job, type Made, type Outcome, runningMark } from "./job.ts";

/** A process that is loading Eleventy for the next build. It does not keep ours alive. */
let spare: { folder: string; child: ChildProcess } | undefined;

function start(folder: string): ChildProcess {
  const child = fork(packageFile("dist/src/write/site/eleventy/child.js"), {
    cwd: folder,
    execArgv: [],
    env: { ...process.env, [runningMark]: "1" },
    // What a configuration prints must not get into the messages of --json.
    stdio: ["ignore", 2, 2, "ipc"],
  });
  // One that cannot start also closes, which `ask` reports.
  return child.on("error", () => {});
}

/** Starts Eleventy now, so that it is ready when the pages are. */
export function anticipateEleventy(folder: string): void {
  if (spare?.folder === folder) return;
  dropSpareEleventy();
  const child = start(folder);
  child.unref();
  child.channel?.unref();
  spare = { folder, child };
}

export function dropSpareEleventy(): void {
  spare?.child.kill();
  spare = undefined;
}

function takeProcess(folder: string): ChildProcess {
  if (spare?.folder !== folder || !spare.child.connected) return start(folder);
  const { child } = spare;
  spare = undefined;
  child.ref();
  child.channel?.ref();
  return child;
}

async function ask(job: Job): Promise<Outcome | undefined> {
  const child = takeProcess(job.folder);
  try {
    return await new Promise((resolve) => {
      child.once("message", (outcome: Outcome) => resolve(outcome));
      child.once("close", () => resolve(undefined));
      child.send(job);
    });
  } finally {
    child.kill("SIGKILL");
  }
}

/** Runs Eleventy, which writes to `site/` in `scratch`. */
export async function runConfiguration(
  named: Named,
  work: Pick<Job, "folder" | "site" | "scratch" | "addressesOnly">,
  { files, report }: Context,
): Promise<Made[]> {
  const file = files.find(named.name, named.position).found;
  if (!file) return stop("eleventy-failed", named.position, { reason: `there is no file "${named.name}"` });
  const outcome = await ask({ ...work, roots: files.roots, configuration: file.path });
  if (!outcome) return stop("eleventy-failed", { file: file.path }, { reason: "it ended before the site was made" });
  if ("fault" in outcome) throw new Stop(outcome.fault);
  if (outcome.ignoredInput) report("eleventy-input", { file: file.path }, { input: outcome.ignoredInput });
  return outcome.made;
}

/** The paths of what comes from a file with something for the instructor. Eleventy knows nothing of our marks. */
export function withheldPaths(made: Made[], course: Course, context: Context): Set<string> {
  const isWithheld = ({ source, isCopy }: Made): boolean => {
    const file = context.files.find(source, { file: "" }, { quiet: true }).found;
    return file !== undefined && !mayPublish(file, { file: source }, course, context, { runsLiquid: !isCopy });
  };
  return new Set(made.filter(isWithheld).map(({ path }) => path));
}

/** The pages, and whatever else the configuration and its plugins put in the site. */
export async function layOutOwnSite(
  named: Named,
  site: Pages,
  course: Course,
  context: Context,
  scratch: string,
): Promise<OutputFile[]> {
  const made = await runConfiguration(named, { folder: course.folder, site, scratch }, context);
  const withheld = withheldPaths(made, course, context);
  const output = join(scratch, "site");
  const paths = existsSync(output) ? readdirSync(output, { recursive: true, encoding: "utf8" }) : [];
  return paths
    .map((path) => path.split(sep).join("/"))
    .filter((path) => statSync(join(output, path)).isFile() && !withheld.has(path))
    .sort()
    .map((path) => ({ path, content: readFileSync(join(output, path)) }));
}
