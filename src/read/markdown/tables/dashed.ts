/** Simple and multiline tables, whose columns are runs of dashes. */
import type { Alignment } from "../../../model/tree.ts";
import { isDivFence } from "../blocks/div.ts";
import { isBlank, type Line } from "../lines.ts";
import type { Cursor, Reader } from "../reader.ts";
import { between, type Drawn, type DrawnCell, lineLength, screenColumns } from "./columns.ts";

const dashes = /^ {0,3}-[- \t]*$/;
const isRule = (text: string): boolean => dashes.test(text) && text.includes("--");
type Run = [start: number, end: number];

function runsOf(text: string): Run[] {
  return Array.from(screenColumns(text).join("").matchAll(/-+/g), (run) => [run.index, run.index + run[0].length]);
}

function row(lines: Line[], runs: Run[]): DrawnCell[] {
  const split = lines.map((line) => ({ line, columns: screenColumns(line.text) }));
  return runs.map(([start], index) => ({
    lines: split.map(({ line, columns }) => between(line, columns, index ? start : 0, runs[index + 1]?.[0])),
  }));
}

/** Where the text sits over its dashes gives the alignment. */
function alignment(lines: Line[], [start, end]: Run, next: Run | undefined): Alignment | undefined {
  const texts = lines.map((line) =>
    screenColumns(line.text)
      .slice(start, next?.[0])
      .map((sign) => sign.charAt(0) || "x")
      .join("")
      .trimEnd(),
  );
  const [shortest] = texts.filter(Boolean).sort((a, b) => a.length - b.length);
  if (!shortest) return undefined;
  const hasRoomLeft = shortest.startsWith(" ");
  const hasRoomRight = shortest.length < end - start;
  if (hasRoomLeft && hasRoomRight) return "center";
  if (hasRoomLeft) return "right";
  return hasRoomRight ? "left" : undefined;
}

function columnsOf(runs: Run[], model: Line[], sized: boolean): Drawn["columns"] {
  const total = Math.max(lineLength, runs.at(-1)?.[1] ?? 0);
  return runs.map((run, index) => ({
    align: alignment(model, run, runs[index + 1]),
    width: sized ? ((runs[index + 1]?.[0] ?? run[1]) - (index ? run[0] : 0)) / total : undefined,
  }));
}

function untilRuleOrBlank(at: Cursor, from: number): number {
  let index = from;
  while (!isBlank(at.line(index)) && !isRule(at.text(index)) && !isDivFence(at.text(index))) index++;
  return index;
}

function simple(at: Cursor, headless: boolean): Drawn | undefined {
  const start = headless ? 1 : 2;
  const runs = runsOf(at.text(start - 1));
  const end = untilRuleOrBlank(at, start);
  const closed = isRule(at.text(end));
  if (end === start || (headless && !(closed && isBlank(at.line(end + 1))))) return undefined;
  const body = at.lines(start, end);
  const columns = columnsOf(runs, headless ? body.slice(0, 1) : [at.first], false);
  const head = headless ? [] : [row([at.first], runs)];
  return { count: closed ? end + 1 : end, columns, head, body: body.map((line) => row([line], runs)) };
}

function multiline(at: Cursor): Drawn | undefined {
  const headEnd = untilRuleOrBlank(at, 1);
  const headed = isRule(at.text(headEnd)) && !isBlank(at.line(headEnd + 1));
  const start = headed ? headEnd + 1 : 1;
  const runs = runsOf(at.text(start - 1));
  const end = headEnd > 1 && (headed || runs.length > 1) ? at.find(/^ {0,3}--[- \t]*$/, start) : -1;
  if (end <= start) return undefined;
  const groups: Line[][] = [[]];
  for (const line of at.lines(start, end)) {
    if (isBlank(line)) groups.push([]);
    else groups.at(-1)?.push(line);
  }
  const head = headed ? at.lines(1, headEnd) : [];
  return {
    count: end + 1,
    columns: columnsOf(runs, headed ? head : at.lines(1, 2), true),
    head: headed ? [row(head, runs)] : [],
    body: groups.filter((group) => group.length > 0).map((group) => row(group, runs)),
  };
}

export function dashedTable(at: Cursor, reader: Reader): Drawn | undefined {
  const simples = reader.has("simple_tables");
  if (!isRule(at.first.text))
    return simples && isRule(at.text(1)) && !/^#+ /.test(at.first.text) ? simple(at, false) : undefined;
  const plain = simples && runsOf(at.first.text).length > 1 ? simple(at, true) : undefined;
  return plain ?? (reader.has("multiline_tables") ? multiline(at) : undefined);
}
