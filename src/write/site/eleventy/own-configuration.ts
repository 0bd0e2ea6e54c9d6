/** Eleventy with a course's own configuration, in a process of its own. */

import { type ChildProcess, fork } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import type { Context, OutputFile } from "../../../model/context.ts";
import type { Course } from "../../../model/course.ts";
import { Stop, stop } from "../../../model/report.ts";
import type { Named } from "../../../model/settings.ts";
import { packageFile } from "../../../package.ts";
import type { Pages } from "../pages.ts";
import { type Job, type Made, type Outcome, runningMark } from "./job.ts";
import { withheldPaths, withheldTemplates } from "./secrets.ts";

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

/** Runs Eleventy, which writes to `site/` in `scratch`. It gives what the course's own files made, if that may be had. */
export async function runConfiguration(
  named: Named,
  work: Pick<Job, "site" | "scratch" | "addressesOnly">,
  course: Course,
  context: Context,
): Promise<{ made: Made[]; withheld: Set<string> }> {
  const { files, report } = context;
  const file = files.find(named.name, named.position).found;
  if (!file) return stop("eleventy-failed", named.position, { reason: `there is no file "${named.name}"` });
  const outcome = await ask({
    ...work,
    folder: course.folder,
    roots: files.roots,
    configuration: file.path,
    withheld: withheldTemplates(course, context),
  });
  if (!outcome) return stop("eleventy-failed", { file: file.path }, { reason: "it ended before the site was made" });
  if ("fault" in outcome) throw new Stop(outcome.fault);
  if (outcome.ignoredInput) report("eleventy-input", { file: file.path }, { input: outcome.ignoredInput });
  const withheld = withheldPaths(outcome.made, join(work.scratch, "site"), course, context);
  return { made: outcome.made.filter(({ path }) => !withheld.has(path)), withheld };
}

/** The pages, and whatever else the configuration and its plugins put in the site. */
export async function layOutOwnSite(
  named: Named,
  site: Pages,
  course: Course,
  context: Context,
  scratch: string,
): Promise<OutputFile[]> {
  const { withheld } = await runConfiguration(named, { site, scratch }, course, context);
  const output = join(scratch, "site");
  const paths = existsSync(output) ? readdirSync(output, { recursive: true, encoding: "utf8" }) : [];
  return paths
    .map((path) => path.split(sep).join("/"))
    .filter((path) => statSync(join(output, path)).isFile() && !withheld.has(path))
    .sort()
    .map((path) => ({ path, content: readFileSync(join(output, path)) }));
}
