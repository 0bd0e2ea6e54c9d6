/** Reports what a cited entry holds that cannot be read as its author meant it. */
import type { Report } from "../../../model/report.ts";
import type { Position } from "../../../model/tree.ts";
import { nearest } from "../../../text/nearest.ts";
import type { BibtexEntry } from "../job.ts";
import { type Block, countLineBreaks } from "./blocks.ts";
import { fieldKinds } from "./data-model.ts";
import { parseDate } from "./dates.ts";
import { cslTypes } from "./entry-types.ts";
import { unclearName } from "./names.ts";
import { plainTex, unknownTex } from "./tex-text.ts";

/** The line that has these words, or else the entry's first: they may be inherited. */
function placeOf(words: string, { body, position }: Block): Position {
  return { ...position, line: (position.line ?? 1) + countLineBreaks(body, 0, body.indexOf(words)) };
}

export function checkEntry({ type, label: key, properties }: BibtexEntry, block: Block, report: Report): void {
  const meant = cslTypes.has(type) ? undefined : nearest(type, cslTypes.keys());
  if (meant) report("unknown-entry-type", block.position, { key, type, nearest: meant });
  for (const [field, value] of Object.entries(properties)) {
    const kind = fieldKinds.get(field);
    if (kind === "verbatim" || kind === "remark") continue;
    for (const command of unknownTex(value)) report("unknown-tex-in-entry", placeOf(command, block), { key, command });
    if (kind === "date" && !parseDate(plainTex(value.replaceAll("~", "?")))) {
      report("unclear-date", placeOf(value, block), { key, field, value });
    }
    const name = kind === "names" ? unclearName(value) : undefined;
    if (name) report("unclear-name", placeOf(name, block), { key, name });
  }
}
