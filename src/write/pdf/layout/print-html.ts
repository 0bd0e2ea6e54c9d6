/** The tree as XHTML for the typesetter. XML lets a footnote hold blocks where it is called. */
import type { Node } from "../../../model/tree.ts";
import type { Profile } from "../../html/profile.ts";
import { createRenderer } from "../../html/render.ts";
import type { Chapter } from "../../shared/book.ts";
import { withHints } from "./hints.ts";
import { hyphenated } from "./hyphenate.ts";
import { printCode, printCodeBlock } from "./nodes/code.ts";
import { printFigure } from "./nodes/figures.ts";
import { printFormula } from "./nodes/formulas.ts";
import { printHeading } from "./nodes/headings.ts";
import { printBlockQuote, printBox, printList } from "./nodes/indented.ts";
import { printNote } from "./nodes/notes.ts";
import { printLocators, printPagedLink } from "./nodes/page-references.ts";
import { printDiv } from "./nodes/places.ts";
import { printTable } from "./nodes/tables.ts";
import { printParagraph, printText } from "./nodes/text.ts";
import { withoutEmptyPages } from "./page-breaks.ts";
import type { Printing, Scope } from "./printing.ts";

/** The kinds of node that paper treats differently. A function that returns nothing leaves the usual markup. */
function printersByKind(scope: Scope): Profile["nodes"] {
  return {
    text: printText,
    code: printCode,
    paragraph: printParagraph,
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
    div: (node, html) => printDiv(node, html, scope),
  };
}

export function printHtml(nodes: Node[], chapter: Chapter | undefined, printing: Printing): string {
  const { course, book, images, measure } = printing;
  const html = createRenderer({
    course,
    xhtml: true,
    href: book.href,
    asset: (key) => images.get(key),
    nodes: withHints(printersByKind({ ...printing, chapter, topNodes: nodes, room: measure })),
  });
  const lang = chapter?.lessons[0]?.metadata.lang?.toString() ?? course.settings.lang;
  return html.render(hyphenated(withoutEmptyPages(nodes), lang));
}
