import { expect, test } from "vitest";
import { outcomes } from "../../support/citing.ts";

const cases = (opening: string, closing: string, rows: string[][]) =>
  rows.map(([written, shown]) => [`[@reed, ${written}]`, `${opening}${shown}${closing}`]);

test("a range has a dash and a plural label, and a hyphen inside a number stays", async () => {
  const inApa = cases("(Reed, 2012, ", ")", [
    ["1.12-2.15", "pp. 1.12–2.15"],
    ["3:16-18", "pp. 3:16–18"],
    ["p. xii-xiv", "pp. xii–xiv"],
    ["xii-xiv", "xii–xiv"],
    ["S12-S15", "pp. S12–S15"],
    ["7(a)(i)-(iv)", "pp. 7(a)(i)–(iv)"],
    ["1.2, 3.4", "pp. 1.2, 3.4"],
    ["31 ff.", "pp. 31 ff."],
    ["31ff.", "pp. 31ff."],
    ["p. A-12", "p. A-12"],
    ["fig. 3-2", "Figure 3-2"],
    ["vol. 2, 9-12", "Volume 2, 9–12"],
    ["chap. 2, pp. 3-5, on the 3-5 split", "Chapter 2, pp. 3–5, on the 3-5 split"],
  ]);
  expect(await outcomes("csl: apa", inApa)).toEqual(inApa);
  const inChicago = cases("(Reed 2012, ", ")", [
    ["fols. 85r-88v", "fols. 85r–88v"],
    ["fol. 9r-v", "fols. 9r–v"],
    ["fol. 9v", "fol. 9v"],
    ["101-108", "101–8"],
    ["s.v. well-being", "s.v. well-being"],
  ]);
  expect(await outcomes("", inChicago)).toEqual(inChicago);
});

test("all of a locator stands inside a numeric style's brackets", async () => {
  const inIeee = cases("[1, ", "]", [
    ["pp. 31 ff.", "pp. 31 ff."],
    ["pp. 3 and 5", "pp. 3 and 5"],
  ]);
  expect(await outcomes("csl: ieee", inIeee)).toEqual(inIeee);
});
