import { readFileSync } from "node:fs";
import { create } from "fontkit";
import { expect, test } from "vitest";
import { readToUnicode, writeToUnicode } from "../../../../src/write/pdf/file/to-unicode.ts";
import { canMerge, mergeSubsets, readSubset, writeSubset } from "../../../../src/write/pdf/file/true-type.ts";
import { textFaces } from "../../../../src/write/theme/book-fonts.ts";

const [upright, italic] = textFaces().map(({ file }) => readFileSync(file));

function subsetOf(file: Buffer, letters: string) {
  const whole = readSubset(file);
  const ids = create(file)
    .glyphsForString(letters)
    .map(({ id }) => id);
  return readSubset(writeSubset({ ...whole, glyphs: new Map([...whole.glyphs].filter(([id]) => ids.includes(id))) }));
}

function drawn(file: Buffer, letters: string) {
  return create(file)
    .glyphsForString(letters)
    .map(({ path, advanceWidth }) => [path.toSVG(), advanceWidth]);
}

test("merged subsets draw the letters of both, and no others", () => {
  const one = subsetOf(upright, "oar ");
  const other = subsetOf(upright, "sail");
  expect(canMerge(one, other)).toBe(true);
  const merged = writeSubset(mergeSubsets(one, other));
  expect(drawn(merged, "oar sail")).toEqual(drawn(upright, "oar sail"));
  expect(drawn(merged, "z")).toEqual([["", 0]]);
});

test("subsets of different fonts are kept apart", () => {
  expect(canMerge(subsetOf(upright, "ABC"), subsetOf(italic, "ABC"))).toBe(false);
});

test("a ToUnicode map keeps its runs, ligatures and characters beyond 16 bits", () => {
  const map = "<0000> <FFFF>\nendcodespacerange\n<0001> <00660069>\n<0004> <0005> <D835DC4E>\n";
  const expected = [
    [1, "00660069"],
    [4, "D835DC4E"],
    [5, "D835DC4F"],
  ];
  expect([...readToUnicode(writeToUnicode(readToUnicode(map)))]).toEqual(expected);
});
