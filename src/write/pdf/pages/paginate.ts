/** Gives laid-out sections their sheets and their page numbers. */
import { roman } from "../../../text/numerals.ts";
import { decodeUrl } from "../../../text/url.ts";
import type { LaidPage, Layout, Side } from "../typesetter/jobs.ts";
import type { FolioOf } from "./sections.ts";

/**
 * A section is laid out as if it started on this recto or the verso after it, whatever its real page. So a number near
 * this only counts on, and any other is one that the course's CSS has set.
 */
export const anyRecto = 100_001;

export interface LaidSection {
  file: string;
  layout: Layout;
  /** The number that its first page was laid out with. */
  start: number;
}

export interface Sheet {
  page: LaidPage;
  /** Where it really stands, which need not be the side that it was laid out for. */
  side: Side;
  number: number;
  /** The number as the contents and the index give it. */
  folio: string;
}

export interface PlacedSection extends LaidSection {
  /** From 0. */
  firstSheet: number;
  /** An empty sheet comes before it. */
  followsBlank: boolean;
  sheets: Sheet[];
}

export interface Pagination {
  sections: PlacedSection[];
  sheetCount: number;
  /** Of every sheet, the empty one too. */
  folios: string[];
  folioOf: FolioOf;
}

const otherSide = { left: "right", right: "left" } as const;

/** `before` is the number of the page before the section. */
function sheetsOf({ layout, start }: LaidSection, firstSheet: number, before: number, isFront: boolean): Sheet[] {
  const isTurned = firstSheet % 2 !== (start - 1) % 2;
  return layout.pages.map((page) => {
    const number = page.number > anyRecto / 2 ? before + 1 + page.number - start : page.number;
    const folio = isFront ? roman(number).toLowerCase() : String(number);
    return { page, side: isTurned ? otherSide[page.side] : page.side, number, folio };
  });
}

function folioFinder(sections: PlacedSection[]): FolioOf {
  const folios = new Map<string, string | undefined>();
  for (const { file, layout, sheets } of sections) {
    folios.set(file, sheets[0]?.folio);
    for (const { id, page } of layout.places.toReversed()) folios.set(`${file}#${id}`, sheets[page]?.folio);
  }
  return (href) => folios.get(decodeUrl(href));
}

/** `opening` is the file that starts on page 1. */
export function paginate(laid: LaidSection[], opening: string | undefined): Pagination {
  const sections: PlacedSection[] = [];
  let isFront = laid.some(({ file }) => file === opening);
  const folios: string[] = [];
  let lastNumber = 0;
  for (const section of laid) {
    const opens = section.file === opening;
    const followsBlank = opens && folios.length % 2 === 1;
    if (followsBlank) folios.push(roman(lastNumber + 1).toLowerCase());
    const firstSheet = folios.length;
    if (opens) isFront = false;
    const sheets = sheetsOf(section, firstSheet, lastNumber, isFront);
    sections.push({ ...section, firstSheet, followsBlank, sheets });
    for (const { folio } of sheets) folios.push(folio);
    lastNumber = sheets.at(-1)?.number ?? lastNumber;
  }
  return { sections, sheetCount: folios.length, folios, folioOf: folioFinder(sections) };
}
