import { type Marker, readMarker } from "../blocks/list-marker.ts";
import type { Reader, Surroundings } from "../reader.ts";
import type { ProseLine } from "./prose.ts";
import { quoted, type Slip, type SlipContext, setApart } from "./slip.ts";

const code = "list-as-text";

interface Item {
  line: ProseLine;
  marker: Marker;
  /** The line above it. */
  above: string;
}

const introduces = (text: string): boolean => /[:：][*_]{0,3}$/.test(text);

function follows(item: Item, next: Item | undefined): boolean {
  if (!next) return false;
  if (item.marker.ordered) return next.marker.ordered?.start === item.marker.ordered.start + 1;
  return next.line.text[0] === item.line.text[0];
}

/** Wrapped prose may put a dash or a year at the start of a line, so one marker alone is not enough. */
function opensList(item: Item, next: Item | undefined): boolean {
  const { ordered } = item.marker;
  // Lines that are broken by hand are laid out as their author wants them.
  if (item.above.endsWith("\\")) return false;
  if (ordered && ordered.style !== "1") {
    // "(a)" and "(b)" are also how a sentence counts its clauses.
    return introduces(item.above) && ordered.start === 1 && follows(item, next);
  }
  if (follows(item, next) && ordered?.delimiter !== "parens") return true;
  return introduces(item.above) && (!ordered || ordered.start === 1);
}

function runOn(lines: ProseLine[], reader: Reader): Slip | undefined {
  const items = lines.flatMap((line, index): Item[] => {
    const marker = index > 0 && line.opensAsText ? readMarker(line.text, reader) : undefined;
    if (!marker || marker.length === line.text.length) return [];
    return [{ line, marker, above: lines[index - 1]?.text ?? "" }];
  });
  const first = items.find((item, index) => opensList(item, items[index + 1]))?.line;
  if (!first) return undefined;
  return { code, position: first.position, fault: "there is no blank line above it", remedy: setApart(first) };
}

/** Not "-5", "-v", "1.5" or "3.x". */
const unspacedItem =
  /^([-+*]|\d{1,2}[.)])(?:[\u00a0\u3000]+|(?=[[*`"“]{0,2}(?:\p{L}{3}|\p{Lu}\p{Ll}|\p{Lo}|\p{L}+ \p{L})))(.+)/u;

function unspaced(lines: ProseLine[], { inList }: Surroundings): Slip | undefined {
  const items = lines.filter((line) => line.opensAsText && unspacedItem.test(line.text));
  const [first, second] = items;
  const [, marker = "", words = ""] = unspacedItem.exec(first?.text ?? "") ?? [];
  if (!first || (/^\S( |$)/.test(words) && !second)) return undefined;
  const isFirst = first === lines[0];
  // A lone "*" opens a footnote by hand, and a lone "-ing" is a suffix.
  const isSureAlone = marker !== "*" && (isFirst ? /^\P{Ll}/u.test(words) : inList);
  if (!second && !isSureAlone) return undefined;
  const blank = isFirst || inList ? "" : ", with a blank line above the list";
  return {
    code,
    position: first.position,
    fault: `there is no ordinary space after "${marker}"`,
    remedy: `Write ${quoted(`${marker} ${words}`)}, and each item likewise${blank}.`,
  };
}

/** Stars with no space pair up as emphasis, which runs from one item into the next. */
function starredAsEmphasis(lines: ProseLine[]): Slip | undefined {
  const isItem = (line: ProseLine | undefined): boolean => /^\*\p{L}[^*]*$/u.test(line?.text ?? "");
  const first = lines.find((line, index) => !line.opensAsText && isItem(line) && isItem(lines[index + 1]));
  if (!first) return undefined;
  const remedy = `Write ${quoted(`* ${first.text.slice(1)}`)}, and each item likewise, with a blank line above the list.`;
  return { code, position: first.position, fault: 'there is no space after "*"', remedy };
}

/** Word's own bullets are in the private use area. */
const bullet = /^[•◦▪▫●○■‣⁃·\uf0a7\uf0b7]\s*(?=[^\s•◦▪▫●○■·])/;

function pastedBullets(lines: ProseLine[]): Slip | undefined {
  // Dashes also open the lines of a dialogue, so they count only after a colon.
  const isDashed = (index: number): boolean => /^–\s/.test(lines[index]?.text ?? "");
  const first = lines.find(
    (line, index) =>
      bullet.test(line.text) || (isDashed(index) && isDashed(index + 1) && introduces(lines[index - 1]?.text ?? "")),
  );
  if (!first?.opensAsText) return undefined;
  return {
    code,
    position: first.position,
    fault: "its bullets are a word processor's",
    remedy: `Write ${quoted(`- ${first.text.slice(1).replace(/^\ufe0f/, "")}`)}, and each item likewise, with a blank line above the list.`,
  };
}

/** One note for a list, at its first item. */
export function listSlips(lines: ProseLine[], { reader }: SlipContext, around: Surroundings): Slip[] {
  const slip = starredAsEmphasis(lines) ?? unspaced(lines, around) ?? runOn(lines, reader) ?? pastedBullets(lines);
  return slip ? [slip] : [];
}
