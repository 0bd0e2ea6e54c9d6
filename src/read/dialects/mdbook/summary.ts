import type { CourseFile } from "../../../model/context.ts";
import { decodeUrl } from "../../../text/url.ts";
import { type Entry, listed } from "../../course/entries.ts";
import type { Search } from "../../course/layout.ts";

/** Links outside the list are the front and back matter, and headings after the first name parts. */
export function readSummary(file: CourseFile, { files, out, report }: Search): Entry[] {
  const entries: Entry[] = [];
  const indents: number[] = [];
  let part: Entry["part"];
  let hasSeenList = false;
  let hasSeenText = false;
  const text = files.readText(file).replace(/<!--.*?-->/gs, (comment) => comment.replace(/[^\n]/g, ""));
  for (const [index, line] of text.split("\n").entries()) {
    const heading = /^# +(.*\S)/.exec(line)?.[1];
    if (heading && hasSeenText) part = { title: heading };
    if (line.trim()) hasSeenText = true;
    const [, indent = "", bullet, title, name] = /^(\s*)([*+-]\s+)?\[(.*)\]\(<?([^#>]*)[^)]*\)/.exec(line) ?? [];
    if (name === undefined) continue;
    if (bullet) hasSeenList = true;

    const width = indent.replaceAll("\t", "    ").length;
    while ((indents.at(-1) ?? -1) >= width) indents.pop();
    const depth = indents.length;
    indents.push(width);

    // A chapter with no file is a draft.
    if (!name) continue;
    for (const entry of listed(decodeUrl(name), { file: file.path, line: index + 1 }, files, out, report)) {
      if (bullet) entries.push({ ...entry, title, depth, part, matter: "main" });
      else entries.push({ ...entry, title, matter: hasSeenList ? "back" : "front" });
    }
  }
  return entries;
}
