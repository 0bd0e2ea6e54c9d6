/**
 * The process that runs a course's own configuration, once. Eleventy takes paths from the working folder, and Node
 * never forgets a module, so neither could be right in a process that builds again. Nothing imports this file.
 */
import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import Eleventy from "@11ty/eleventy";
import { pagesFolder } from "../../../model/course.ts";
import { pageIndex } from "./add-course.ts";
import { current } from "./configuration.ts";
import { eleventyMessage } from "./faults.ts";
import type { Job, Made, Outcome } from "./job.ts";

const way = (from: string, to: string): string => relative(from, resolve(to)).split(sep).join("/");

async function run(job: Job): Promise<Made[]> {
  current.job = job;
  const output = join(job.scratch, "site");
  const input = existsSync(pagesFolder) ? pagesFolder : way(".", job.scratch);
  const configPath = way(".", fileURLToPath(new URL("configuration.js", import.meta.url)));
  const eleventy = new Eleventy(input, way(".", output), { configPath, quietMode: true });
  eleventy.disableLogger();
  const [copies, results] = await eleventy.write();
  const made: Made[] = [];
  for (const { inputPath, outputPath } of results) {
    const isOwn = outputPath && pageIndex(inputPath) === undefined;
    if (isOwn) made.push({ source: way(".", inputPath), path: way(output, outputPath), isCopy: false });
  }
  for (const [source, copy] of copies.flatMap(({ map }) => Object.entries(map))) {
    made.push({ source: way(".", source), path: way(output, copy), isCopy: true });
  }
  return made;
}

function send(outcome: Outcome): void {
  process.send?.(outcome);
}

process.on("disconnect", () => process.exit());
process.once("message", (job: Job) => {
  const fail = (fault: unknown): void => {
    send({ fault: eleventyMessage(current.faults[0] ?? fault, job) });
  };
  process.on("uncaughtException", fail);
  run(job).then((made) => send({ made, ignoredInput: current.ignoredInput }), fail);
});
