/** The lines of a lesson for its second reading, which knows what the first made of each mark. */
import type { Line } from "../lines.ts";
import type { Reader, Screen } from "../reader.ts";
import { findSecretBlocks, type SecretBlock } from "./blocks.ts";
import { lineKey, tellOfMark } from "./screen.ts";
import { containerPrefix, withoutCode } from "./verbatim.ts";

function remedyFor({ form, name }: SecretBlock, reader: Reader): string {
  if (form === "heading") return `Write "## Title {.${name}}", with a space after the signs and a blank line above.`;
  const fence = `Write "::: ${name}" on a line of its own, not indented, and close the block with ":::".`;
  return reader.has("fenced_divs") ? fence : `This dialect has no such blocks: add "+fenced_divs" to "from". ${fence}`;
}

/** Warns of each block that the parser did not take for one. */
export function reportBlocks(blocks: SecretBlock[], lines: Line[], reader: Reader): void {
  const tell = (index: number, remedy: string): void => {
    const line = lines[index];
    tellOfMark({ remedy }, line?.text.trim() ?? "", line?.at, reader);
  };
  for (const block of blocks) {
    const isRead = reader.secretsRead.has(lineKey(lines[block.first]?.at));
    if (!isRead && block.form !== "element") tell(block.first, remedyFor(block, reader));
    if (block.brokenFence !== undefined) {
      tell(block.brokenFence, 'Write a fence as "::: note" or "::: {.note title="Words"}", on a line of its own.');
    }
  }
}

/** The line in which a span opens that is closed some paragraphs later. */
function openingLine(texts: string[], last: number): number {
  let depth = 0;
  for (let index = last; index >= 0; index--) {
    const signs = withoutCode(texts[index] ?? "").match(/\\.|[[\]]/g) ?? [];
    for (const sign of signs.reverse()) {
      if (sign === "]") depth++;
      if (sign !== "[") continue;
      depth--;
      if (depth === 0 && index < last) return index;
    }
    if (depth <= 0) break;
  }
  return last;
}

const quoteMarks = (text: string): string => /^[\s>]*>/.exec(text)?.[0] ?? "";

/** With nothing in its secret blocks, so that no note, term or setting that is defined there is known. */
export function withoutBlocks(lines: Line[], first: Reader, { secrecy, found }: Screen): Line[] {
  const texts = lines.map(({ text }) => text);
  const blocks = findSecretBlocks(texts, secrecy);
  const empty = (from: number, to: number): void => {
    for (let index = from; index <= to; index++) {
      found.push(texts[index] ?? "");
      texts[index] = quoteMarks(texts[index] ?? "");
    }
  };
  for (const [index, line] of lines.entries()) {
    if (first.unopenedSpans.has(lineKey(line.at))) empty(openingLine(texts, index), index - 1);
  }
  for (const block of blocks) {
    const opening = texts[block.first] ?? "";
    const closing = texts[block.last] ?? "";
    const prefix = containerPrefix.exec(opening)?.[0] ?? "";
    const isRead = first.secretsRead.has(lineKey(lines[block.first]?.at));
    // The notes of a whole lesson may be defined under its last heading.
    if (block.form === "heading" && isRead) continue;
    empty(block.first, block.last);
    if (block.columns) {
      texts[block.first] = opening.slice(0, block.columns[0]);
      texts[block.last] = quoteMarks(closing) + closing.slice(block.columns[1]);
    } else if (isRead) {
      // The parser may end the block later than was thought here, so it keeps its fences.
      texts[block.first] = `${prefix}::: instructor`;
      if (/^[\s>]*:{3,}\s*$/.test(closing)) texts[block.last] = closing;
    }
  }
  return lines.map((line, index) => ({ ...line, text: texts[index] ?? "" }));
}
