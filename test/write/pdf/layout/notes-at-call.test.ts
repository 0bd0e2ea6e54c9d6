import { expect, test } from "vitest";
import { attributes, paragraph, text } from "../../../../src/model/nodes.ts";
import type { Node } from "../../../../src/model/tree.ts";
import { lettersOnPage } from "../../../../src/write/pdf/layout/geometry.ts";
import { notesKeptAtCall } from "../../../../src/write/pdf/layout/notes-at-call.ts";

const margins = { top: 20, bottom: 20, inner: 20, outer: 20 };
const geometry = {
  width: 176,
  height: 250,
  ...margins,
  fontSize: 10,
  textSize: 10,
  columns: 1,
  bleed: 0,
  cropMarks: false,
};
const words = (pages: number) => text("x".repeat(pages * lettersOnPage(geometry)));
const figure: Node = { kind: "figure", number: "1", caption: [], children: [], attributes: attributes() };

function note(id: string, pages: number): Node {
  return { kind: "note", ids: { note: id, call: `${id}-call` }, children: [paragraph([words(pages)])] };
}

test.each<[string, Node[], string[]]>([
  ["ordinary notes", [paragraph([words(0.1), note("a", 0.03), words(0.1), note("b", 0.03)])], ["a", "b"]],
  ["only a long one, late in a paragraph", [paragraph([words(0.4), note("a", 0.03), note("b", 0.3)])], ["b"]],
  ["none beside a line break", [paragraph([note("a", 0.3), { kind: "lineBreak" }])], []],
  ["none behind a note that fills a page", [paragraph([note("a", 1)]), paragraph([note("b", 0.1)])], ["a"]],
  [
    "none until a figure must have found its page",
    [figure, paragraph([note("a", 0.1)]), paragraph([words(2)]), paragraph([note("b", 0.1)])],
    ["b"],
  ],
])("kept at their call: %s", (_, nodes, kept) => {
  expect([...notesKeptAtCall(nodes, geometry)]).toEqual(kept);
});
