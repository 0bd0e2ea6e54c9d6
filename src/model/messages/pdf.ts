import { error, note, warning } from "./wording.ts";

export interface Resolution {
  name: string;
  dpi: number;
  page: string;
  /** The image's width, and the width that would be enough. */
  pixels: number;
  needed: number;
}

export const pdfMessages = {
  "no-browser": (_: Record<string, never>) =>
    error(
      "no browser was found to typeset the PDF",
      "Install Google Chrome (https://www.google.com/chrome/) or Microsoft Edge. If you have one, name its program with --browser or LESSONPRESS_BROWSER.",
    ),
  "typesetter-failed": ({ reason }: { reason: string }) =>
    error(
      `the typesetter failed: ${reason}`,
      "Try again. On a slow computer, set LESSONPRESS_TIMEOUT to more seconds; to try another browser, use --browser.",
    ),
  "no-glyph": ({ character, code, others }: { character: string; code: string; others: number }) =>
    warning(
      `no font has "${character}" (${code})${others ? `, or ${others} more characters of this file` : ""}, so it prints as a box`,
      'Add a font that has it to the course, and name that in course.yaml: "fonts: { fallback: FILE }".',
    ),
  "too-small": ({ what, points }: { what: "formula" | "table"; points: number }) =>
    note(
      `this ${what} fits the page only in type of ${points} points, which is too small to read`,
      `Put it in a "::: landscape" block, or ${what === "table" ? "split it into tables with fewer columns" : "break it into shorter lines"}.`,
    ),
  "bad-pdf": ({ name, reason }: { name: string; reason: string }) =>
    warning(`"${name}" cannot be joined to the PDF: ${reason}`, "Open it, and save or print it as a new PDF."),
  "no-image-description": ({ isDrawing, others }: { isDrawing: boolean; others: number }) =>
    note(
      `this image${others ? ` and ${others} more of this file have` : " has"} no description, so the PDF is not marked as accessible (PDF/UA)`,
      isDrawing
        ? "Say what it shows in a <title> just inside the <svg>."
        : "Say what it shows between the square brackets: ![A map of the river](map.png).",
    ),
  "joined-pdf-standards": ({ name, isArchival }: { name: string; isArchival: boolean }) =>
    note(
      isArchival
        ? `the pages of "${name}" are joined without tags, so the PDF is not marked as accessible (PDF/UA)`
        : `"${name}" is not PDF/A-1 or PDF/A-2 in RGB, and is joined without tags, so the PDF is marked neither as archival (PDF/A) nor as accessible (PDF/UA)`,
      isArchival
        ? "If you need that, publish the file on its own, or make a lesson of it."
        : "For PDF/A, export the file again as PDF/A-2. For both, publish it on its own, or make a lesson of it.",
    ),
  "glyph-spoils-standards": ({ title, page }: { title: string; page: string }) =>
    note(
      `page ${page} of "${title}" shows a box for a character, so the PDF is marked neither as archival (PDF/A) nor as accessible (PDF/UA)`,
      'Add a font that has the character, and name that in course.yaml: "fonts: { fallback: FILE }".',
    ),
  "low-resolution": ({ name, dpi, page, pixels, needed }: Resolution) =>
    warning(
      `the image "${name}" prints at ${dpi} dpi on page ${page}, and printers ask for 300`,
      `It is ${pixels} pixels wide. Use one of ${needed} pixels or an SVG, or show it smaller: {width=${Math.max(1, Math.floor((pixels * 25.4) / 300))}mm}.`,
    ),
  "other-page-size": ({ sheets, width, height }: { sheets: number[]; width: number; height: number }) =>
    warning(
      `sheet ${sheets[0]} of the file${sheets.length > 1 ? ` and ${sheets.length - 1} more are` : " is"} not ${width} by ${height} mm, and a printer takes only pages of one size`,
      'Export each joined PDF again at that size, or set "papersize" to theirs.',
    ),
  "page-not-found": ({ title, page, name }: { title: string; page: string; name: string }) =>
    warning(
      `page ${page} of "${title}" has "??" for the page of "${name}", which is on no page of the PDF`,
      "See that your stylesheet does not hide it, and asks for page numbers only of links within the book.",
    ),
  "page-rule-not-read": ({ written }: { written: string }) =>
    note(
      `tables, formulas and lines are fitted to the page without regard to "${written}" in your stylesheet, and may be too wide`,
      'Set "papersize", or give the size and margins as plain lengths in a rule for all pages: @page { margin: 20mm }.',
    ),
  "links-not-printed": (_: Record<string, never>) =>
    note(
      'the interior does not say where its links lead, since "page-list" keeps its pages the same as those of the usual PDF',
      'Set "links-as-notes: true" to print web addresses as footnotes in both, or "links-as-notes: false" to do without.',
    ),
  "page-count": ({ pages, width, height, inner }: { pages: number; width: number; height: number; inner: number }) =>
    note(
      `the interior has ${pages} pages of ${width} by ${height} mm, with an inner margin of ${inner.toFixed(1)} mm`,
      "The printer needs the page count for the width of the cover's spine.",
    ),
  "missing-browser": ({ named, by }: { named: string; by: string }) =>
    error(
      `the browser "${named}" does not exist`,
      `Give ${by} the path of the Chrome, Chromium or Edge program itself, or leave it out to have one found for you.`,
    ),
  "browser-not-unpacked": ({ folder, reason }: { folder: string; reason: string }) =>
    error(
      `the browser could not be unpacked into ${folder} (${reason})`,
      "It needs about 220 MB. Make room, set XDG_CACHE_HOME to a folder that you can write in, or name an installed browser with --browser.",
    ),
};
