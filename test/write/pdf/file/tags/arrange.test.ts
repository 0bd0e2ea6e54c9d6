import { PDFRef } from "pdf-lib";
import { expect, test } from "vitest";
import { arrangeTags } from "../../../../../src/write/pdf/file/tags/arrange.ts";
import { type Hint, hintAttributes, readHint } from "../../../../../src/write/pdf/file/tags/hints.ts";
import { type Piece, type Tag, tagOf } from "../../../../../src/write/pdf/file/tags/tree.ts";
import { closeHeadingGaps } from "../../../../../src/write/pdf/file/tags/whole.ts";
import { sketch } from "../../../../support/tags.ts";

const page = PDFRef.of(1);
const ink: Piece = { kind: "content", page, id: 0 };
const area: Piece = { kind: "annotation", page, ref: PDFRef.of(2) };
const tag = (role: string, ...children: Piece[]): Tag => tagOf(role, children);
const words = tag("NonStruct", { kind: "content", page, id: 1 });

function hinted(hint: Hint, ...children: Piece[]): Tag {
  return { ...tagOf("Figure", children), description: hintAttributes(hint)["aria-label"] };
}

function arranged(...pieces: Piece[]): string {
  const top = arrangeTags(tagOf("Document", pieces), ({ id }) => id === 1);
  return top.children.map(sketch).join(" ");
}

test("a rule, a border and a picture with an empty alt are ornaments", () => {
  expect(arranged(tag("NonStruct", ink), tag("P", words, ink), tag("Figure", ink))).toBe("P(#)");
});

test("an author's image stays a figure when it has no description", () => {
  expect(arranged(hinted({ role: "Figure", description: " " }, ink))).toBe("Figure(#)");
});

test("an image and its caption are not a second figure", () => {
  const figure = tag("Figure", hinted({ role: "Figure", description: "A map" }, ink), tag("Caption", words));
  expect(arranged(figure)).toBe("Div(Figure[A map](#) Caption(#))");
});

test("a formula keeps its fraction bar, and its link stays a link", () => {
  const formula = hinted({ role: "Formula", description: "1/2" }, tag("NonStruct", ink), tag("Link", area));
  expect(arranged(tag("P", formula))).toBe("P(Formula[1/2](# Link(@)))");
});

test("a formula in pieces is read once", () => {
  const pieces = ["a=b", ""].map((description) => hinted({ role: "Formula", description }, words));
  expect(arranged(tag("P", ...pieces))).toBe("P(Formula[a=b](#) Formula())");
});

test("divs of text become paragraphs, and a span does not", () => {
  const line = tag("NonStruct", words);
  expect(arranged(tag("BlockQuote", line, line), tag("BlockQuote", words, line))).toBe(
    "BlockQuote(P(#) P(#)) BlockQuote(P(#))",
  );
});

test("the rest of an item from the page before is an item", () => {
  const list = tag("L", tag("NonStruct", words), tag("LI", tag("Lbl", ink), words));
  expect(arranged(list)).toBe("L(LI(LBody(#)) LI(Lbl(#) LBody(#)))");
});

test("an item or a cell that stands alone loses its role", () => {
  expect(arranged(tag("LI", words), tag("TD", words), tag("Marquee", words))).toBe("P(#) P(#) P(#)");
});

test("a note that runs over to the next page is one note", () => {
  const part = (name: string) => hinted({ role: "Note", name }, tag("P", words));
  expect(arranged(part("a"), tag("H2", words), part("a"), part("b"))).toBe("Note(P(#) P(#)) H2(#) Note(P(#))");
});

test("a language that is no language tag is left out", () => {
  const spans = ["fr-CA", "fr_CA"].map((lang) => hinted({ role: "Span", lang }, words));
  expect(arranged(tag("P", ...spans))).toBe("P(Span[fr-CA](#) Span(#))");
});

test("a table is square, also where a page cuts through a tall cell", () => {
  const cell = (rowSpan: number, columnSpan: number): Tag => ({ ...tag("TD", words), rowSpan, columnSpan });
  const rows = [tag("TR", cell(1, 1), cell(5, 1), cell(1, 1)), tag("TR", cell(1, 2))];
  const [table] = arrangeTags(tag("Document", tag("Table", ...rows)), () => true).children;
  const sizes = (piece: Piece | undefined): unknown => {
    if (piece?.kind !== "tag") return undefined;
    return piece.role === "TD" ? `${piece.rowSpan ?? 1}x${piece.columnSpan ?? 1}` : piece.children.map(sizes);
  };
  expect(sizes(table)).toEqual([
    ["1x1", "2x1", "1x1"],
    ["1x1", "1x1"],
  ]);
});

test("headings skip no level, and equals stay equal", () => {
  const top = tag("Document", ...["H2", "H5", "H5", "H3", "H6", "H1"].map((role) => tag(role)));
  closeHeadingGaps(top);
  expect(top.children.map(sketch).join(" ")).toBe("H1() H2() H2() H2() H3() H1()");
});

test("a hint is short enough for the browser to pass it on whole", () => {
  const label = hintAttributes({ role: "Formula", description: "水".repeat(20_000) })["aria-label"];
  expect(Buffer.byteLength(label)).toBeLessThan(10_000);
  expect(readHint(label)?.description).toMatch(/^水+…$/);
});
