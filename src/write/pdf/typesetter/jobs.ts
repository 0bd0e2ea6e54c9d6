/** What the typesetter is given, and what it gives back. The script in the browser's tab shares these. */

/** Files by name: all that the browser can see while it works on a job. */
export type Files = Map<string, string | Uint8Array>;

/** No such host can exist. Its files come through the pipe, so no port is opened. */
export const origin = "https://lessonpress.invalid/";

/** The name of a job's own document. */
export const documentName = "this.xhtml";

export interface LayoutJob {
  /** XHTML. */
  source: string;
  /** The stylesheets, fonts and images that it uses. */
  files: Files;
  /** The number of its first page. An odd one is a recto. */
  start: number;
}

export interface PrintJob {
  /** XHTML in which the pages are already laid out. */
  source: string;
  files: Files;
  pageCount: number;
  tagged: boolean;
}

export type Side = "left" | "right";

/** In CSS pixels. */
export interface PageSize {
  /** Of the whole sheet, with its bleed and the room for crop marks. */
  width: number;
  height: number;
  /** From the sheet's edge to the bleed. */
  bleedOffset: number;
  bleed: number;
}

/** An image of pixels, as one page shows it. */
export interface Picture {
  file: string;
  /** Its own width. */
  pixels: number;
  dpi: number;
}

/** A page in two layers, each of them XHTML that may hold placeholders. */
export interface LaidPage {
  /** What stands between the margins. */
  text: string;
  /** The background, the crop marks, the header and the footer. */
  frame: string;
  /** The running text alone, as plain text. */
  words: string;
  hasBackground: boolean;
  size: PageSize;
  side: Side;
  /** In CSS pixels. */
  margins: Record<Side, number>;
  /** What CSS's `page` counter says on it. */
  number: number;
  pictures: Picture[];
}

export interface Layout {
  /** The rules that the pages need beside their own inline styles. */
  css: string;
  /** The `style` of the element round the pages. */
  rootStyle: string;
  pages: LaidPage[];
  /** Each id with the page that it starts on, from 0. */
  places: { id: string; page: number }[];
}

/** In the printed PDF, a place is named by its index in `Layout.places`. */
export function placeName(index: number): string {
  return `lessonpress-place-${index}`;
}

/** How much larger than life Vivliostyle lays pages out, so that lines can be thinner than a pixel. */
export const pixelRatio = 8;
