/** The sources of a RIS file. citation-js reads the records that are cited. */
import type { Source } from "../job.ts";

/** The first field that has one of these tags. */
function field(record: string, tags: string): string {
  return new RegExp(`^(?:${tags}) {1,2}- (.*)`, "m").exec(record)?.[1]?.trim() ?? "";
}

/** With no ID, Pandoc makes the key of the first author's name and the year. */
function keyOf(record: string): string {
  const [surname] = field(record, "AU|A1").split(",");
  const year = field(record, "PY|Y1|DA").slice(0, 4);
  return field(record, "ID") || `${surname}_${year}`.replaceAll(" ", "");
}

export function risSources(text: string, file: string): Source[] {
  const sources: Source[] = [];
  let line = 1;
  for (const record of text.split(/^(?=TY {1,2}- )/m)) {
    if (record.startsWith("TY")) {
      sources.push({ key: keyOf(record), position: { file, line }, read: () => ({ format: "ris", text: record }) });
    }
    line += record.split("\n").length - 1;
  }
  return sources;
}
