/** What the author sees: progress, messages, and what was written. */
import { relative } from "node:path";
import type { BuildResult } from "../src/build/index.ts";
import { formatMessage, type Message } from "../src/model/report.ts";

const wipe = (): unknown => process.stderr.isTTY && process.stderr.write("\r\x1b[K");
/** An author's text could hold signs that steer a terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

export function progress(activity: string): void {
  if (wipe()) process.stderr.write(printable(`${activity}…`).slice(0, (process.stderr.columns || 80) - 1));
}

export function showMessages(messages: Message[], json = false): void {
  wipe();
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
  const [errors = 0, warnings = 0] = ["error", "warning"].map(
    (kind) => messages.filter(({ severity }) => severity === kind).length,
  );
  for (const { path, files } of written)
    say(`Wrote ${shortPath(path)}${files === 1 ? "" : ` (${counted(files, "file")})`}`);
  const lessons = course?.lessons.filter((lesson) => !lesson.generated).length;
  if (ok && lessons) say(`${counted(lessons, "lesson")}, ${counted(warnings, "warning")}.`);
  if (!ok)
    say(
      `Nothing was written: ${errors ? counted(errors, "error") : `${counted(warnings, "warning")}, and --strict allows none`}.`,
    );
  process.exitCode = ok ? 0 : 1;
}
