/** The tree as XHTML for the typesetter. XML lets a footnote hold blocks where it is called. */
import type { Node } from "../../../model/tree.ts";
import type { Profile } from "../../html/profile.ts";
import { createRenderer } from "../../html/render.ts";
import type { Chapter } from "../../shared/book.ts";
import { withAnchorsJoined } from "./anchors.ts";
import { tied } from "./break-marks.ts";
import { landscapeOf, measureOf } from "./geometry.ts";
import { withHints } from "./hints.ts";
import { hyphenated } from "./hyphenate.ts";
import { type Frames, framesOf } from "./lines/frames.ts";
import { printCode, printCodeBlock } from "./nodes/code.ts";
import { printFigure } from "./nodes/figures.ts";
import { printFormula } from "./nodes/formulas.ts";
import { printHeading } from "./nodes/headings.ts";
import { printBlockQuote, printBox, printLandscape, printList } from "./nodes/indented.ts";
import { printNote } from "./nodes/notes.ts";
import { printLocators, printPagedLink } from "./nodes/page-references.ts";
import { printDiv } from "./nodes/places.ts";
import { printTable } from "./nodes/tables.ts";
import { printParagraph, printText } from "./nodes/text.ts";
import { notesKeptAtCall } from "./notes-at-call.ts";
import { printPageBreak, withoutEmptyPages } from "./page-breaks.ts";
import type { Printing, Scope } from "./printing.ts";

/** The kinds of node that paper treats differently. A function that returns nothing leaves the usual markup. */
function printersByKind(scope: Scope): Profile["nodes"] {
  return {
    text: (node) => printText(node, scope),
    code: printCode,
    pageBreak: (node) => printPageBreak(node, scope),
    paragraph: (node, html) => printParagraph(node, html, scope),
    note: (node, html) => printNote(node, html, scope),
    heading: (node, html) => printHeading(node, html, scope),
    table: (node, html) => printTable(node, html, scope),
    figure: (node, html) => printFigure(node, html, scope),
    codeBlock: (node, html) => printCodeBlock(node, html, scope),
    formula: (node, html) => printFormula(node, html, scope),
    box: (node, html) => printBox(node, html, scope),
    list: (node, html) => printList(node, html, scope),
    blockQuote: (node, html) => printBlockQuote(node, html, scope),
    span: (node, html) => printLocators(node, html, scope),
    link: printPagedLink,
    div: (node, html) => printDiv(node, html, scope) ?? printLandscape(node, html, scope),
  };
}

/** Lines are chosen only in the book's chapters, whose type and measure are known. */
function knownFrames(nodes: Node[], chapter: Chapter | undefined, { course, geometry, measure }: Printing): Frames {
  const { page, dir, lang } = course.settings;
  if (!chapter || page.fonts.body.length > 0 || dir === "rtl" || /^(ja|zh)\b/.test(lang)) return new Map();
  return framesOf(nodes, lang, measure, measureOf(landscapeOf(geometry)));
}

export function printHtml(nodes: Node[], chapter: Chapter | undefined, printing: Printing): string {
  const { course, book, images, measure } = printing;
  const lang = chapter?.lessons[0]?.metadata.lang?.toString() ?? course.settings.lang;
  const prepared = tied(hyphenated(withAnchorsJoined(withoutEmptyPages(nodes)), lang));
  const scope: Scope = {
    ...printing,
    chapter,
    topNodes: nodes,
    room: measure,
    frames: knownFrames(prepared, chapter, printing),
    settled: new Set(),
    keptAtCall: notesKeptAtCall(prepared, printing.geometry),
  };
  const html = createRenderer({
    course,
    xhtml: true,
    href: book.href,
    asset: (key) => images.get(key),
    nodes: withHints(printersByKind(scope)),
  });
  return html.render(prepared);
}
