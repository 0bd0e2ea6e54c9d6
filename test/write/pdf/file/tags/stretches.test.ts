import { expect, test } from "vitest";
import { asArtifact, splitStretches } from "../../../../../src/write/pdf/file/tags/stretches.ts";

test("a mark inside a tag's content does not end it, whatever its text says", () => {
  const inside = "\n/Span<</ActualText (\\) EMC) >> BDC\n<0BDC> Tj\nEMC\n";
  expect(splitStretches(`q\n/P <</MCID 7 >>BDC${inside}EMC\nQ`)).toEqual([
    { id: undefined, operators: "q\n" },
    { id: 7, operators: inside },
    { id: undefined, operators: "\nQ" },
  ]);
});

test.each(["0 0 9 9 re\nf*", "S", "/X4 Do", "<0041> Tj"])("%j paints, so it is marked", (operators) => {
  expect(asArtifact(operators)).toBe(`\n/Artifact BMC\n${operators}\nEMC\n`);
});

test("what only changes the state is not marked", () => {
  const operators = "q\n/G3 gs\n0 0 9 9 re\nW* n\n/F4 12 Tf\n";
  expect(asArtifact(operators)).toBe(operators);
});
