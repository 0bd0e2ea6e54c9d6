/** Tables drawn with spaces and dashes count in screen columns, where an ideograph takes two and an accent none. */
import type { Alignment } from "../../../model/tree.ts";
import type { Line } from "../lines.ts";

/** What a table's rule found. Each cell is still lines. */
export interface Drawn {
  count: number;
  columns: { align?: Alignment; width?: number }[];
  head: DrawnCell[][];
  body: DrawnCell[][];
  foot?: DrawnCell[][];
  /** Its cells hold blocks, not just a run of text. */
  blocks?: boolean;
}
export interface DrawnCell {
  lines: Line[];
  columnSpan?: number;
  rowSpan?: number;
}

/** Pandoc's default line length, against which widths are shares. */
export const lineLength = 72;

const wide =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** What stands in each screen column. The second column of a wide sign is empty. */
export function screenColumns(text: string): string[] {
  const columns: string[] = [];
  for (const sign of text) {
    if (sign === "\t") columns.push(..." ".repeat(4 - (columns.length % 4)));
    else if (sign < "\u0300") columns.push(sign);
    else if (/[\p{Mn}\p{Me}\p{Cf}]/u.test(sign) && columns.length > 0) columns[columns.length - 1] += sign;
    else if (wide.test(sign)) columns.push(sign, "");
    else columns.push(sign);
  }
  return columns;
}

export function between(line: Line, columns: string[], from: number, to?: number): Line {
  return { text: columns.slice(from, to).join(""), at: { ...line.at, column: (line.at.column ?? 1) + from } };
}

export function colonAlignment(rule: string): Alignment | undefined {
  const left = rule.startsWith(":");
  const right = rule.endsWith(":");
  if (left && right) return "center";
  if (left) return "left";
  return right ? "right" : undefined;
}
