import { cut, isBlank, type Line, matchAt } from "../lines.ts";
import type { Cursor, Reader } from "../reader.ts";
import { colonAlignment, type Drawn, type DrawnCell, lineLength } from "./columns.ts";

const rule = /^ {0,3}\|?(?:[ \t]*:?-+:?[ \t]*[|+])*[ \t]*:?-+:?[ \t]*\|?[ \t]*$/;
/** In Pandoc a pipe in code or in maths divides nothing. On GitHub only an escaped one does not. */
const pandocSigns = /\\.|(`+)(?!`).{1,500}?(?<!`)\1(?!`)|\$(?=\S)[^$]{1,500}(?<=\S)\$(?!\d)|\|/g;
const githubSigns = /\\.|\|/g;

/** The text between the pipes of a row. */
function splitRow(line: Line, signs: RegExp): Line[] {
  const pieces: Line[] = [];
  let start = /^\s*\|/.exec(line.text)?.[0].length ?? 0;
  for (let match = matchAt(signs, line.text, start); match; match = signs.exec(line.text)) {
    if (match[0] !== "|") continue;
    pieces.push(cut(line, start, match.index));
    start = match.index + 1;
  }
  if (line.text.slice(start).trim()) pieces.push(cut(line, start));
  return pieces;
}

function cells(line: Line, reader: Reader): DrawnCell[] {
  const isPandoc = reader.flavour.family === "pandoc";
  const found: DrawnCell[] = [];
  for (const piece of splitRow(line, isPandoc ? pandocSigns : githubSigns)) {
    const last = found.at(-1);
    // In MultiMarkdown, each further pipe straight after a cell widens it by a column.
    if (last && piece.text === "" && reader.has("mmd_references")) last.columnSpan = (last.columnSpan ?? 1) + 1;
    else if (isPandoc) found.push({ lines: [piece] });
    else found.push({ lines: [{ ...piece, text: piece.text.replaceAll("\\|", "|") }] });
  }
  return found;
}

function isRule(text: string): boolean {
  return text.length < 20000 && /[|+]/.test(text) && rule.test(text);
}

export function startsPipeTable(at: Cursor, reader: Reader): boolean {
  return reader.has("pipe_tables") && /^ {0,3}(\S.*)?\|/.test(at.first.text) && isRule(at.text(1));
}

export function pipeTable(at: Cursor, reader: Reader): Drawn | undefined {
  // MultiMarkdown allows a head of several rows.
  const twoRows = reader.has("mmd_references") && at.first.text.includes("|") && startsPipeTable(at.skip(1), reader);
  if (!twoRows && !startsPipeTable(at, reader)) return undefined;
  const ruleLine = twoRows ? 2 : 1;
  const rules = at.text(ruleLine).match(/:?-+:?/g) ?? [];
  let count = ruleLine + 1;
  while (at.text(count).includes("|") || (reader.has("mmd_references") && isSection(at, count))) count++;
  const lines = at.lines(0, count);
  const rows = lines.filter((line, index) => index !== ruleLine && !isBlank(line)).map((line) => cells(line, reader));
  const widthOf = (row: DrawnCell[]): number => row.reduce((sum, cell) => sum + (cell.columnSpan ?? 1), 0);
  const filled = (cell: DrawnCell): boolean => !cell.lines.every(isBlank);
  // Pandoc drops the cells of a row that is too long. They are kept, in columns of their own.
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(filled) + 1), rules.length);
  const even = rows.map((row) => [
    ...row.slice(0, width),
    ...Array.from({ length: width - widthOf(row) }, () => ({ lines: [] })),
  ]);
  const sized =
    reader.flavour.family === "pandoc" && width === rules.length && lines.some(({ text }) => text.length > lineLength);
  const total = rules.join("").length;
  const columns = Array.from({ length: width }, (_, index) => {
    const dashes = rules[index] ?? "";
    // Rules of one length say nothing about widths, and the browser shares them out better.
    const uneven = rules.some((each) => Math.abs(each.length - dashes.length) > 2);
    return { align: colonAlignment(dashes), width: sized && uneven ? dashes.length / total : undefined };
  });
  const head = even.slice(0, ruleLine).filter((row) => row.some(filled));
  return { count, columns, head, body: even.slice(ruleLine) };
}

/** In MultiMarkdown, one blank line parts the sections of a table. */
function isSection(at: Cursor, index: number): boolean {
  return (
    isBlank(at.line(index)) &&
    at.text(index + 1).includes("|") &&
    !isRule(at.text(index + 2)) &&
    !isRule(at.text(index + 3))
  );
}
