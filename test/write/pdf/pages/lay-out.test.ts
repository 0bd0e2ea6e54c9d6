import { expect, test } from "vitest";
import { layOut } from "../../../../src/write/pdf/pages/lay-out.ts";

/** A source is its number of pages when it starts on a recto, and then when it starts on a verso. */
async function paginated(sections, files = new Map()) {
  const jobs = [];
  const typesetter = {
    async layOut(job) {
      jobs.push(job);
      const [onRecto, onVerso = onRecto] = job.source.match(/\d+/g).map(Number);
      const pages = Array.from({ length: job.start % 2 ? onRecto : onVerso }, (_, index) => ({
        number: job.start + index,
        side: (job.start + index) % 2 ? "right" : "left",
      }));
      return { pages, places: [{ id: "é", page: pages.length - 1 }] };
    },
  };
  return { jobs, ...(await layOut({ files, sections, opening: "a" }, typesetter)) };
}

test("each chapter is laid out once, and its pages take the sides on which they land", async () => {
  const { jobs, sections, folios, folioOf } = await paginated([
    { file: "preface", source: "3" },
    { file: "a", source: "1" },
    { file: "b", source: "2" },
  ]);
  expect(jobs).toHaveLength(3);
  expect(folios).toEqual(["i", "ii", "iii", "iv", "1", "2", "3"]);
  expect(sections[2].sheets.map(({ side }) => side)).toEqual(["left", "right"]);
  expect(["preface#%C3%A9", "b", "b#é", "b#gone"].map(folioOf)).toEqual(["iii", "2", "3", undefined]);
});

test("chapters whose length depends on their side come out as if they had been set in turn", async () => {
  const sources = ["2 9", "3 4", "6 5", "1 2", "4 1"];
  const { sections } = await paginated(
    sources.map((source, index) => ({ file: "abcde"[index], source, needsSide: true })),
  );
  expect(sections.map(({ sheets }) => sheets.length)).toEqual([2, 3, 5, 1, 1]);
});

test("chapters that each start on a recto are laid out at most twice, and their index once", async () => {
  const chapters = Array.from({ length: 40 }, (_, index) => {
    const length = 1 + ((index * 7) % 5);
    return { file: index ? `ch${index}` : "a", source: `${length} ${length + 1}`, needsSide: true };
  });
  const { jobs, sections } = await paginated([
    ...chapters,
    { file: "index", source: (folioOf) => `1 1 ${folioOf("ch39")}` },
  ]);
  expect(sections.slice(0, 40).every(({ firstSheet, start }) => firstSheet % 2 !== start % 2)).toBe(true);
  expect(jobs.length).toBeLessThanOrEqual(80);
  expect(jobs.filter(({ source }) => source.startsWith("1 1 "))).toHaveLength(1);
});

test("an index is laid out once, with the pages of the others", async () => {
  const { jobs } = await paginated([
    { file: "a", source: "7" },
    { file: "index", source: (folioOf) => `1 1 ink, ${folioOf("a#é")}` },
  ]);
  expect(jobs.map(({ source }) => source)).toEqual(["7", "1 1 ink, 7"]);
});

test("an index that names a later page allows for its own length", async () => {
  const { jobs } = await paginated([
    { file: "a", source: "1" },
    { file: "index", source: (folioOf) => `2 2 ink, ${folioOf("b")}` },
    { file: "b", source: "1" },
  ]);
  expect(jobs.at(-1).source).toBe("2 2 ink, 4");
});

test("a chapter is given only the pictures that it or a stylesheet names", async () => {
  const [paper, map, oar] = ["a", "b", "c"].map((digit) => `files/${digit.repeat(16)}.png`);
  const files = new Map([["own.css", `url(${paper})`], ...[paper, map, oar].map((name) => [name, "picture"])]);
  const { jobs } = await paginated([{ file: "a", source: `1 <img src="${map}"/>` }], files);
  expect([...jobs[0].files.keys()]).toEqual(["own.css", paper, map]);
});
