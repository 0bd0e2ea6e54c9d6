import type { PageSettings } from "../../../model/settings.ts";

/** In millimetres, but for the size of the type, which is in points. */
export interface Geometry {
  width: number;
  height: number;
  top: number;
  bottom: number;
  inner: number;
  outer: number;
  /** What our stylesheet sets. */
  fontSize: number;
  /** What the text has, after the course's own CSS. */
  textSize: number;
  columns: number;
  bleed: number;
  cropMarks: boolean;
}

export type Kind = "book" | "handout";

/** The stylesheet's gap between columns. */
const columnGap = 7;

function usualPaper(kind: Kind, lang: string): [short: number, long: number] {
  if (kind === "book") return [176, 250];
  return /-(US|CA|MX)$/.test(lang) ? [215.9, 279.4] : [210, 297];
}

function paperOf(page: PageSettings, kind: Kind, lang: string): { width: number; height: number } {
  if (page.paper) return page.paper;
  const [short, long] = usualPaper(kind, lang);
  return page.orientation === "landscape" ? { width: long, height: short } : { width: short, height: long };
}

function fontSizeFor(shortSide: number, kind: Kind): number {
  if (shortSide < 160) return 9.5;
  return shortSide < 200 || kind === "handout" ? 10 : 11;
}

/** Both side margins together. A book's line is kept to about 75 letters, however wide its paper. */
function bookMargins(width: number, fontSize: number): number {
  const longestLine = 13.3 * fontSize;
  return Math.max(0.24 * width, Math.min(width - longestLine, 0.36 * width));
}

function toTenths(length: number): number {
  return Math.round(length * 10) / 10;
}

/** Margins and type follow the page. */
export function geometryOf(page: PageSettings, kind: Kind, lang: string): Geometry {
  const { width, height } = paperOf(page, kind, lang);
  const isBook = kind === "book";
  const shortSide = Math.min(width, height);
  const fontSize = fontSizeFor(shortSide, kind);
  const sideMargins = isBook && page.columns === 1 ? bookMargins(width, fontSize) : 0.19 * shortSide;
  return {
    width: toTenths(width),
    height: toTenths(height),
    top: toTenths(Math.min(24, 0.13 * shortSide)),
    bottom: toTenths(Math.min(isBook ? 26 : 21, 0.135 * shortSide)),
    inner: toTenths((isBook ? 0.53 : 0.5) * sideMargins),
    outer: toTenths((isBook ? 0.47 : 0.5) * sideMargins),
    fontSize,
    textSize: fontSize,
    columns: page.columns,
    bleed: page.bleed || (page.cropMarks ? 3 : 0),
    cropMarks: page.cropMarks,
  };
}

/** The page of a `.landscape` block. */
export function landscapeOf(geometry: Geometry): Geometry {
  const { width, height } = geometry;
  return { ...geometry, width: Math.max(width, height), height: Math.min(width, height), columns: 1 };
}

/** The width of a column of text, in ems. */
export function measureOf({ width, inner, outer, columns, textSize }: Geometry): number {
  const column = (width - inner - outer - columnGap * (columns - 1)) / columns;
  const em = (textSize * 25.4) / 72;
  return column / em;
}

/** Roughly, for one column: an em holds about two letters. */
export function lettersOnPage(geometry: Geometry): number {
  const lineHeight = (1.46 * geometry.textSize * 25.4) / 72;
  return (2 * measureOf(geometry) * (geometry.height - geometry.top - geometry.bottom)) / lineHeight;
}
