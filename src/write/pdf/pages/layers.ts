/**
 * Pages are printed in two layers. The text is printed a section at a time, and seldom changes when it moves. The
 * frames, which hold the page numbers, change with every move, but they are nearly empty and quick to print.
 */
import type { Report } from "../../../model/report.ts";
import { escapeHtml } from "../../../text/markup.ts";
import { decodeUrl } from "../../../text/url.ts";
import { documentName, type Files, type Layout, origin, type PrintJob, pixelRatio } from "../typesetter/jobs.ts";
import { counterStylesIn, withNumbers } from "./counters.ts";
import type { Pagination, PlacedSection, Sheet } from "./paginate.ts";
import { filesNamedIn } from "./sections.ts";

export interface PaginatedBook extends Pagination {
  files: Files;
  /** In millimetres. */
  gutter: number;
  /** For `{pages}`. */
  pageCount: number;
  title: string;
  report: Report;
}

export interface Frames {
  job: PrintJob;
  sheets: Sheet[];
}

const framesAtOnce = 120;

export const pointsPerPixel = 0.75;
const pixelsPerMillimetre = 96 / 25.4;

/** Names the file that a link in a section's pages leads to. Nothing, for an address on the web. */
export function hrefWithin(address: string, file: string): string | undefined {
  if (!address.startsWith(origin)) return undefined;
  const href = address.slice(origin.length);
  return href.startsWith(documentName) ? file + href.slice(documentName.length) : href;
}

/** How many pixels the text of a sheet moves to the right: to mirror its margins, and away from the spine. */
export function shiftOf({ page, side }: Sheet, gutter: number): number {
  const { left, right } = page.margins;
  if (left + right === 0) return 0;
  const mirrored = side === page.side ? 0 : right - left;
  return mirrored + (side === "right" ? gutter : -gutter) * pixelsPerMillimetre;
}

/** Paper for the largest of the pages. They are laid out enlarged, and the negative margins keep them from breaking. */
function paperRule(sheets: Sheet[]): string {
  const largest = (length: "width" | "height"): number =>
    Math.ceil(Math.max(...sheets.map(({ page }) => page.size[length])) * pointsPerPixel);
  const beyond = (length: "width" | "height"): number => -(largest(length) * (pixelRatio - 1) + 2);
  return `@page { size: ${largest("width")}pt ${largest("height")}pt; margin: 0 ${beyond("width")}pt ${beyond("height")}pt 0; }`;
}

const sheetRules = `
html, body, body > div, body > div > div { width: 100%; height: 100%; margin: 0; }
[data-sheet] + [data-sheet] { break-before: page; }
[data-sheet] [data-vivliostyle-page-margin-box] { translate: var(--shift); }
[data-sheet="left"] [data-only-on="right"], [data-sheet="right"] [data-only-on="left"] { display: none !important; }`;

function printJob(
  layout: Layout,
  sheets: Sheet[],
  pages: string[],
  { files }: PaginatedBook,
): Omit<PrintJob, "tagged"> {
  const css = [layout.css, counterStylesIn(String(files.get("own.css"))), sheetRules, paperRule(sheets)].join("\n");
  const source = `<html xmlns="http://www.w3.org/1999/xhtml"><head><style>${escapeHtml(css)}</style></head><body>\
<div role="none" style="${escapeHtml(layout.rootStyle)}"><div role="none" data-vivliostyle-spread-container="true">\
${pages.join("")}</div></div></body></html>`;
  return { source, files: filesNamedIn(source, files), pageCount: pages.length };
}

function filled(markup: string, sheet: Sheet, file: string, book: PaginatedBook): string {
  const target = (address: string): string | undefined => {
    const href = hrefWithin(address, file);
    const folio = book.folioOf(href ?? "");
    if (folio === undefined) {
      const name = href === undefined ? address : decodeUrl(href.replace(/^[^#]*#/, "#"));
      book.report("page-not-found", undefined, { title: book.title, page: sheet.folio, name });
    }
    return folio;
  };
  return withNumbers(markup, { page: sheet.number, pages: book.pageCount, target });
}

export function textJob({ file, layout, sheets }: PlacedSection, book: PaginatedBook): PrintJob {
  const pages = sheets.map((sheet) => filled(sheet.page.text, sheet, file, book));
  return { ...printJob(layout, sheets, pages, book), tagged: true };
}

function frameMarkup(sheet: Sheet, file: string, book: PaginatedBook): string {
  const frame = filled(sheet.page.frame, sheet, file, book);
  return `<div data-sheet="${sheet.side}" style="--shift: ${shiftOf(sheet, book.gutter)}px">${frame}</div>`;
}

/** Runs of frames that need the same rules. */
export function frameJobs(book: PaginatedBook): Frames[] {
  const runs: { layout: Layout; sheets: Sheet[]; pages: string[] }[] = [];
  for (const { file, layout, sheets } of book.sections) {
    for (const sheet of sheets) {
      let run = runs.at(-1);
      if (run?.layout.css !== layout.css || run.sheets.length === framesAtOnce) {
        run = { layout, sheets: [], pages: [] };
        runs.push(run);
      }
      run.sheets.push(sheet);
      run.pages.push(frameMarkup(sheet, file, book));
    }
  }
  return runs.map(({ layout, sheets, pages }) => ({
    sheets,
    job: { ...printJob(layout, sheets, pages, book), tagged: false },
  }));
}
