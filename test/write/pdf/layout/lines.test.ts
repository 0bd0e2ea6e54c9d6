import fc from "fast-check";
import { expect, test } from "vitest";
import { text } from "../../../../src/model/nodes.ts";
import type { Node } from "../../../../src/model/tree.ts";
import { hyphenated } from "../../../../src/write/pdf/layout/hyphenate.ts";
import { advancesIn } from "../../../../src/write/pdf/layout/lines/advances.ts";
import { setParagraph } from "../../../../src/write/pdf/layout/lines/index.ts";

const advances = advancesIn({ family: "Literata", bold: false, italic: false, ligatures: true });
const textOf = (nodes: Node[]) => nodes.map((node) => (node.kind === "text" ? node.text : "")).join("");
const spacesIn = (line: string) => line.match(/[ \u00a0]/g)?.length ?? 0;
const widthOf = (line: string) => advances(line).reduce((total, advance) => total + advance, 0);

/** As a browser does it: each line takes all that fits. */
function fill(words: string, width: number, shrink = 0): string[] {
  const shown = (line: string) => line.trimEnd().replace(/\u00ad$/, "-");
  const lines = [""];
  for (const piece of words.split(/(?<=[ \u00ad])/)) {
    const longer = lines.at(-1) + piece;
    if (widthOf(shown(longer)) - shrink * spacesIn(shown(longer)) <= width) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines.map(shown);
}

function set(words: string, width: number) {
  const nodes = hyphenated([text(words)], "en");
  const setting = setParagraph(nodes, { width, indent: 0, ligatures: true });
  return {
    ...setting,
    greedy: fill(textOf(nodes), width),
    lines: fill(textOf(setting?.children ?? nodes), width, setting?.shrink),
  };
}

const vocabulary =
  `the of a in to it was on by is we at night reed fen mill water through considerable international correspondence accumulated underneath cathedral
  library straight thoughts marsh and keeper wrote measurements different small brown book`.split(/\s+/);
const paragraphs = fc
  .sample(fc.array(fc.constantFrom(...vocabulary), { minLength: 60, maxLength: 90 }), { seed: 7, numRuns: 40 })
  .map((words) => words.join(" "));
const width = 36;
const settings = paragraphs.map((words) => set(words, width));

function looseIn(lines: string[]): number {
  return lines.slice(0, -1).filter((line) => (width - widthOf(line)) / spacesIn(line) > 0.2).length;
}

function laddersIn(lines: string[]): number {
  const ends = lines.map((line) => line.at(-1)).join("");
  return ends.match(/(?<=--)-/g)?.length ?? 0;
}

const total = (counts: number[]) => counts.reduce((sum, count) => sum + count, 0);

test("a browser that fills each line sets far fewer loose ones, once it is steered", () => {
  const before = total(settings.map(({ greedy }) => looseIn(greedy)));
  const after = total(settings.map(({ lines }) => looseIn(lines)));
  expect(before).toBeGreaterThan(30);
  expect(after).toBeLessThan(before / 3);
});

test("three lines in a row no longer end in a hyphen", () => {
  const before = total(settings.map(({ greedy }) => laddersIn(greedy)));
  expect([before, total(settings.map(({ lines }) => laddersIn(lines)))]).toEqual([4, 0]);
});

test("steering changes no word, and narrows no space by more than a quarter", () => {
  for (const [index, { children = [], shrink }] of settings.entries()) {
    expect(textOf(children).replaceAll("\u00ad", "").replaceAll("\u00a0", " ")).toBe(paragraphs[index]);
    expect(shrink).toBeLessThanOrEqual(0.05);
  }
});

test("a paragraph that must gape is left ragged", () => {
  expect(set("We saw it at WWWWWWWWWWWWWWWWWW on Monday", 22).isRagged).toBe(true);
  expect(set("We saw it at the mill on Monday", 22).isRagged).toBe(false);
});

test("no soft hyphen stands inside a ligature, which German does not have", () => {
  expect(textOf(hyphenated([text("difficulty")], "en"))).toBe("diffi\u00adculty");
  expect(textOf(hyphenated([text("Auflage")], "de"))).toBe("Auf\u00adlage");
});
