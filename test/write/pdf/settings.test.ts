import { PDFArray, PDFDict, PDFName } from "pdf-lib";
import { pdfSaying } from "../../support/documents.ts";
import type { Pdf } from "../../support/readers.ts";
import { sharedHandouts } from "../../support/settings.ts";

const fillsLines = "of all the tides in the sea ".repeat(12);
const testPageSetting = sharedHandouts(`[The tables ${fillsLines}](https://example.org/t)`, {
  "end.pdf": await pdfSaying("Timetable"),
});

const millimetres = (points: number) => Math.round((points * 25.4) / 72);
const pageOfText = (pdf: Pdf) => pdf.document.getPage(pdf.sheetOf("The tables"));
const wordsOnPage = (pdf: Pdf) => pdf.pages[pdf.sheetOf("The tables")];
const wordsBeforePage = (pdf: Pdf) => pdf.pages.slice(0, pdf.sheetOf("The tables"));

/** How many times the page has room for a full line of the lesson's link. */
function columns(pdf: Pdf): number {
  const page = pageOfText(pdf);
  const links = page.node.Annots()?.asArray() ?? [];
  const boxes = links.map((link) => page.doc.context.lookup(link, PDFDict).lookup(PDFName.of("Rect"), PDFArray));
  const line = Math.max(...boxes.map((box) => box.asRectangle().width));
  return Math.floor(page.getTrimBox().width / line);
}

testPageSetting("papersize", "takes a size in inches", {
  value: "6x9in",
  handout: "for-print",
  read: (pdf) => {
    const { width, height } = pageOfText(pdf).getTrimBox();
    return [width, height].map(millimetres);
  },
  gives: [152, 229],
  otherwise: [210, 297],
});

testPageSetting("bleed", "runs past the edge of the page", {
  value: "5mm",
  handout: "for-print",
  read: (pdf) => millimetres(pageOfText(pdf).getTrimBox().x - pageOfText(pdf).getBleedBox().x),
  gives: 5,
  otherwise: 0,
});

testPageSetting("crop-marks", "get room outside the bleed", {
  value: "true",
  handout: "for-print",
  read: (pdf) => pageOfText(pdf).getMediaBox().width > pageOfText(pdf).getBleedBox().width + 1,
  gives: true,
  otherwise: false,
});

testPageSetting("theme", "parchment has two columns", {
  value: "parchment",
  handout: "for-print",
  read: columns,
  gives: 2,
  otherwise: 1,
});

testPageSetting("links-as-notes", "puts an address in a footnote", {
  value: "true",
  handout: "for-print",
  read: (pdf) => /1 https:\S+/.exec(wordsOnPage(pdf))?.[0],
  gives: "1 https://example.org/t",
  otherwise: undefined,
});

testPageSetting("orientation", "turns the paper", {
  value: "landscape",
  handout: "guide",
  read: (pdf) => [pageOfText(pdf).getWidth(), pageOfText(pdf).getHeight()].map(millimetres),
  gives: [297, 210],
  otherwise: [210, 297],
});

testPageSetting("columns", "divide the page", {
  value: "3",
  handout: "guide",
  read: columns,
  gives: 3,
  otherwise: 1,
});

testPageSetting("header", "is filled in", {
  value: '{ left: "Week 3: {lesson}" }',
  handout: "guide",
  read: (pdf) => /Week 3: \S+/.exec(wordsOnPage(pdf))?.[0],
  gives: "Week 3: Tides",
  otherwise: undefined,
});

testPageSetting("footer", "takes the place of the usual one", {
  value: '{ right: "Sheet {page}/{pages}" }',
  handout: "guide",
  read: (pdf) => wordsOnPage(pdf).match(/Sheet \S+|Page \d of \d/g),
  gives: ["Sheet 2/2"],
  otherwise: ["Page 1 of 1"],
});

testPageSetting("titlepage", "puts a cover before the text", {
  value: "true",
  handout: "guide",
  read: (pdf) => wordsBeforePage(pdf).map((words) => words.split(" ")[0]),
  gives: ["Tides"],
  otherwise: [],
});

testPageSetting("email", "stands on that cover", {
  value: "ada@example.org",
  handout: "guide",
  read: (pdf) => pdf.sheetOf("ada@example.org"),
  gives: 0,
  otherwise: -1,
});

testPageSetting("append", "joins a file at the end", {
  value: "[end.pdf]",
  handout: "guide",
  read: (pdf) => pdf.pages.slice(pdf.sheetOf("The tables") + 1),
  gives: ["Timetable"],
  otherwise: [],
});
