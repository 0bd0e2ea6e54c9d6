import type { PageSettings } from "../../../model/settings.ts";

/** In millimetres, but for the size of the type, which is in points. */
export interface Geometry {
  width: number;
  height: number;
  top: number;
  bottom: number;
  inner: number;
  outer: number;
  fontSize: number;
  columns: number;
  bleed: number;
  cropMarks: boolean;
}

function usualPaper(kind: "book" | "handout", lang: string): [number, number] {
  return kind === "book" ? [176, 250] : /-(US|CA|MX)$/.test(lang) ? [215.9, 279.4] : [210, 297];
}

/** Margins and type follow the page. A book's line is kept to about 75 letters, however wide its paper. */
export function geometryOf(page: PageSettings, kind: "book" | "handout", lang: string): Geometry {
  const [short, long] = usualPaper(kind, lang);
  const { width, height } =
    page.paper ?? (page.orientation === "landscape" ? { width: long, height: short } : { width: short, height: long });
  const side = Math.min(width, height);
  const fontSize = side < 160 ? 9.5 : side < 200 || kind === "handout" ? 10 : 11;
  const spare =
    kind === "book" && page.columns === 1
      ? Math.max(0.24 * width, Math.min(width - 13.3 * fontSize, 0.36 * width))
      : 0.19 * side;
  const [inner, outer] = kind === "book" ? [0.53 * spare, 0.47 * spare] : [spare / 2, spare / 2];
  const round = (length: number): number => Math.round(length * 10) / 10;
  const bleed = page.bleed || (page.cropMarks ? 3 : 0);
  const upright = {
    top: round(Math.min(24, 0.13 * side)),
    bottom: round(Math.min(kind === "book" ? 26 : 21, 0.135 * side)),
  };
  return {
    width: round(width),
    height: round(height),
    ...upright,
    inner: round(inner),
    outer: round(outer),
    fontSize,
    columns: page.columns,
    bleed,
    cropMarks: page.cropMarks,
  };
}

/** The width of a column of text, in ems. */
export function measureOf({ width, inner, outer, columns, fontSize }: Geometry): number {
  return (width - inner - outer - 7 * (columns - 1)) / columns / ((fontSize * 25.4) / 72);
}
