/** What the author sees: progress, messages, and what was written. */
import { relative } from "node:path";
import type { BuildResult } from "../src/build/index.ts";
import { formatMessage, type Message } from "../src/model/report.ts";

function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
}
/** Replaces control characters, by which an author's text could steer a terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

export function progress(activity: string): void {
  if (!process.stderr.isTTY) return;
  const width = (process.stderr.columns || 80) - 1;
  clearProgress();
  process.stderr.write(printable(`${activity}…`).slice(0, width));
}

export function showMessages(messages: Message[], json = false): void {
  clearProgress();
  if (json) console.log(JSON.stringify(messages, null, 2));
  else if (messages.length > 0) console.error(printable(messages.map(formatMessage).join("\n")));
}

const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? "" : "s"}`;

export function shortPath(path: string): string {
  const way = relative(process.cwd(), path);
  return way.startsWith("..") ? path : way || ".";
}

export function showResult(
  { ok, messages, written, course }: Omit<BuildResult, "course"> & Partial<BuildResult>,
  json = false,
): void {
  showMessages(messages, json);
  const say = json || !ok ? console.error : console.log;
  const errors = messages.filter(({ severity }) => severity === "error").length;
  const warnings = messages.filter(({ severity }) => severity === "warning").length;
  for (const { path, files } of written) {
    const howMany = files === 1 ? "" : ` (${counted(files, "file")})`;
    say(`Wrote ${shortPath(path)}${howMany}`);
  }
  const lessons = course?.lessons.filter((lesson) => !lesson.generated).length;
  if (ok && lessons) say(`${counted(lessons, "lesson")}, ${counted(warnings, "warning")}.`);
  if (!ok) {
    const reason = errors ? counted(errors, "error") : `${counted(warnings, "warning")}, and --strict allows none`;
    say(`Nothing was written: ${reason}.`);
  }
  process.exitCode = ok ? 0 : 1;
}
