import { plainText } from "../../../model/nodes.ts";
import type { LineBlock } from "../../../model/tree.ts";
import type { ProseLine } from "./prose.ts";
import { quoted, type Slip, type SlipContext, setApart } from "./slip.ts";

const code = "table-as-text";

const isRule = (text: string): boolean => /^[-–—−─=|+:\s]+$/.test(text) && /\|/.test(text) && /[-–—−─=]/.test(text);
const cellsOf = (row: string): string[] => row.replace(/^\||\|$/g, "").split(/(?<!\\)\|/);
const isRow = (text: string): boolean => /^\|.*[^\\]\|$/.test(text) && cellsOf(text).length > 1;
const ruleFor = (row: string): string => quoted(`|${"---|".repeat(cellsOf(row).length)}`);

function ruleSlip(lines: ProseLine[], index: number): Slip | undefined {
  const rule = lines[index];
  const head = lines[index - 1];
  if (!rule) return undefined;
  const { position } = rule;
  if (!cellsOf(rule.text).every((cell) => /^\s*:?-[-+:]*\s*$/.test(cell))) {
    const fault = "the rule under its head must be of plain hyphens in each column";
    return { code, position, fault, remedy: `Write ${ruleFor(head?.text.includes("|") ? head.text : rule.text)}.` };
  }
  if (!head?.text.includes("|")) {
    const remedy = `Put the row of column names directly above ${quoted(rule.text)}, with no blank line between.`;
    return { code, position, fault: "there is no head above its rule", remedy };
  }
  if (index > 1)
    return { code, position: head.position, fault: "there is no blank line above it", remedy: setApart(head) };
  return { code, position, fault: "its rule is indented", remedy: `Line ${quoted(rule.text)} up with the row above.` };
}

function pipeSlip(lines: ProseLine[]): Slip | undefined {
  const rule = lines.findIndex((line) => line.opensAsText && isRule(line.text));
  if (rule >= 0 && lines.length > 1) return ruleSlip(lines, rule);
  const head = lines.find((line, index) => line.opensAsText && isRow(line.text) && isRow(lines[index + 1]?.text ?? ""));
  if (!head) return undefined;
  const blank = head === lines[0] ? "" : ", and a blank line above it";
  const remedy = `Put ${ruleFor(head.text)} under this row${blank}.`;
  return { code, position: head.position, fault: "there is no rule under its head", remedy };
}

function gridSlip(lines: ProseLine[], { reader }: SlipContext): Slip | undefined {
  const top = lines.find(
    (line, index) => line.opensAsText && /^\+[-=:][-=:+]+\+$/.test(line.text) && lines[index + 1]?.text.startsWith("|"),
  );
  if (!top) return undefined;
  const { position } = top;
  if (!reader.has("grid_tables")) {
    const remedy = 'Write it with "|" between the cells, and a rule such as "|---|---|" under its head.';
    return { code, position, fault: "this kind of Markdown has no grid tables", remedy };
  }
  if (top !== lines[0]) return { code, position, fault: "there is no blank line above it", remedy: setApart(top) };
  const remedy = `Put each "|" under a "+", and end the table with ${quoted(top.text)}.`;
  return { code, position, fault: "its borders do not meet", remedy };
}

export function tableSlips(lines: ProseLine[], context: SlipContext): Slip[] {
  const slip = gridSlip(lines, context) ?? (context.reader.has("pipe_tables") ? pipeSlip(lines) : undefined);
  return slip ? [slip] : [];
}

/** In Pandoc's Markdown, rows that are no table are lines of verse, which show their other bars. */
export function tableAsVerse({ lines, position }: LineBlock, { written }: SlipContext): Slip | undefined {
  if (!position || !lines.every((line) => plainText(line).trimEnd().endsWith("|"))) return undefined;
  const first = written(position).trim();
  const above = written(position, -2).trim();
  const goesOnFromAbove = isRow(first) && isRow(above) && cellsOf(first).length === cellsOf(above).length;
  if (goesOnFromAbove) {
    const remedy = `Take out the blank line above ${quoted(first)}.`;
    return { code, position, fault: "a blank line cuts it off from the rows above", remedy };
  }
  if (lines.length < 2) return undefined;
  const rows = lines.map((_, index): ProseLine => {
    const text = written(position, index).replace(/^[^|]*/, "");
    const at = { ...position, line: (position.line ?? 1) + index };
    return { text: text.trimEnd(), position: at, indent: 0, opensAsText: true };
  });
  return pipeSlip(rows);
}
