/** Eleventy wraps a fault in errors of its own, and gives its place only in their words and stacks. */

import { existsSync, readFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { type Message, message, Stop } from "../../../model/report.ts";
import type { Position } from "../../../model/tree.ts";
import type { Job } from "./job.ts";

/** The outermost first. */
function chainOf(fault: unknown): Error[] {
  if (!(fault instanceof Error)) return fault === undefined ? [] : [new Error(String(fault))];
  const inner: unknown = Reflect.get(fault, "originalError") ?? fault.cause;
  return inner === fault ? [fault] : [fault, ...chainOf(inner)];
}

function inCourse(path: string, folder: string): string | undefined {
  const file = relative(folder, resolve(folder, path)).split(sep).join("/");
  return /^\.\.\/|(^|\/)node_modules\//.test(file) || !existsSync(resolve(folder, file)) ? undefined : file;
}

/** The innermost line of the course's own programs. */
function placeInProgram(chain: Error[], folder: string): Position | undefined {
  for (const error of chain.toReversed()) {
    const places = `${error.message}\n${error.stack}`.matchAll(
      /((?:file:\/\/|\b[A-Z]:|\/)[^\n()]*?\.[cm]?[jt]s):(\d+)/g,
    );
    for (const [, path = "", line] of places) {
      const file = inCourse(path.startsWith("file:") ? fileURLToPath(path) : path, folder);
      if (file && !/^(dist|src)\/.*\/eleventy\//.test(file)) return { file, line: Number(line) };
    }
  }
  return undefined;
}

/** Template engines count lines from the end of the front matter. */
function frontMatterLines(path: string): number {
  const [block] = /^\uFEFF?---.*\n(?:[^\n]*\n)*?---.*\n/.exec(readFileSync(path, "utf8").replaceAll("\r", "")) ?? [];
  return block ? block.split("\n").length - 1 : 0;
}

function placeInTemplate(chain: Error[], folder: string): Position | undefined {
  const said = chain.map((error) => error.message).join("\n");
  const named = [...said.matchAll(/\.\/(pages\/[^\n()`"]*?\.\w+)(?=[\s),:`"]|\.?$)/gm)];
  const file = named.map(([, path = ""]) => inCourse(path, folder)).findLast(Boolean);
  if (!file) return undefined;
  // Nunjucks gives no line for a filter that it lacks.
  const filter = /filter not found: (\w+)/.exec(said)?.[1];
  if (filter) {
    const lines = readFileSync(resolve(folder, file), "utf8").split("\n");
    return { file, line: lines.findIndex((text) => new RegExp(`\\|\\s*${filter}\\b`).test(text)) + 1 || undefined };
  }
  const line = /\[Line (\d+)|line:(\d+)/.exec(said)?.slice(1).find(Boolean);
  const isInText = line !== undefined && !/front matter/i.test(said);
  return { file, line: isInText ? Number(line) + frontMatterLines(resolve(folder, file)) : undefined };
}

function reasonOf(chain: Error[], { folder, site }: Job): string {
  const words = (chain.at(-1)?.message ?? "").split(/\nRequire stack:/)[0] ?? "";
  return words
    .replace(/\([^()]*\) ?(\[Line \d+, Column \d+\])?\n/g, "")
    .replace(/\S*lessonpress-\w+\/(\d+)\.11ty\.js/g, (_, index) => `the course's ${site.pages[Number(index)]?.path}`)
    .replace(/[^\s`]*lessonpress-\d+-\w+\/site\//g, "")
    .replaceAll(folder + sep, "")
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, 400);
}

export function eleventyMessage(fault: unknown, job: Job): Message {
  const { folder } = job;
  if (fault instanceof Stop) return fault.reason;
  const chain = chainOf(fault);
  const position = placeInProgram(chain, folder) ?? placeInTemplate(chain, folder) ?? { file: job.configuration };
  return message("eleventy-failed", position, { reason: reasonOf(chain, job) });
}
