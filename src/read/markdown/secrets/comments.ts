/** Liquid's `{% comment %}`, in which Jekyll's users keep drafts and solutions. It is in no edition. */
import type { Report } from "../../../model/report.ts";
import type { Position } from "../../../model/tree.ts";
import { typos } from "../../../text/nearest.ts";
import type { Line } from "../lines.ts";
import { verbatimLines, withoutCode } from "./verbatim.ts";

const tags = /\{%-?\s*(#|end[ _-]?\w+|\w+)(.{0,500}?)(?:%\}|$)/g;

/** Jekyll runs Liquid before it knows what is code, so with `inCode` a comment there goes too. */
export function withoutComments(lines: Line[], inCode: boolean, report: Report): Line[] {
  if (!lines.some(({ text }) => text.includes("{%"))) return lines;
  const texts = lines.map(({ text }) => text);
  const verbatim = inCode ? [] : verbatimLines(texts, false);
  const open: Position[] = [];
  let isRaw = false;
  const result: Line[] = [];
  for (const [index, line] of lines.entries()) {
    const wasOpen = open.length > 0;
    let searched = line.text;
    if (!wasOpen && !inCode) searched = verbatim[index] ? "" : withoutCode(line.text);
    let kept = "";
    let copied = 0;
    for (const { 0: tag, 1: written = "", index: start } of searched.matchAll(tags)) {
      const name = written.toLowerCase().replace(/^end[ _-]/, "end");
      if (open.length === 0 && /^(end)?raw$/.test(name)) isRaw = name === "raw";
      const opens = typos(name, "comment") <= 1;
      const closes = open.length > 0 && typos(name, "endcomment") <= 1;
      if (isRaw || !(opens || closes || (name === "#" && tag.endsWith("%}")))) continue;
      if (open.length === 0) kept += line.text.slice(copied, start);
      copied = start + tag.length;
      if (opens) open.push(line.at);
      if (closes) open.pop();
      if (opens && written !== "comment") report("misspelt-secret", line.at, { written, meant: "comment" });
    }
    if (open.length === 0) kept += line.text.slice(copied);
    // The lines between its first and its last go altogether, so that a list or a table round it stays whole.
    if (!wasOpen || open.length === 0) result.push(kept === line.text ? line : { ...line, text: kept });
  }
  if (open[0]) {
    report("malformed-secret", open[0], { written: "{% comment %}", remedy: 'End it with "{% endcomment %}".' });
  }
  return result;
}
