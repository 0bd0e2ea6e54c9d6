import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { earlierProducts } from "../../src/build/publish.ts";
import { build, course, square, write } from "../support/build.ts";
import { testMessage } from "../support/messages.ts";

const lessons = { "a.md": "# Oars\n\nRow.", "b.md": "# Sails\n\nHoist." };
const titled = { ...lessons, "course.yaml": "title: Boats" };
const namesIn = ({ all }: { all: Map<string, unknown> }) =>
  [...all.keys()].filter((name) => !/lessonpress\/|nojekyll/.test(name));

test.each([
  ["epub", ["oars.epub", "sails.epub"]],
  ["html", ["export/oars.html", "export/sails.html"]],
  ["fragment", ["export/a.html", "export/b.html"]],
  ["slides", ["slides/a.html", "slides/b.html"]],
  ["site", ["site/a.html", "site/b.html", "site/index.html"]],
] as const)("the %s of one lesson leaves that of another", async (format, names) => {
  const folder = course(lessons);
  await build(folder, { input: "a.md", formats: [format] });
  const second = await build(folder, { input: "b.md", formats: [format] });
  expect([second.said, namesIn(second)]).toEqual([[], names]);
});

test("a lesson's rebuild removes its own old files, and no others", async () => {
  const folder = course({ ...lessons, "a.md": "# Oars\n\n![An oar](oar.svg)", "oar.svg": square() });
  for (const input of ["a.md", "b.md"]) await build(folder, { input, formats: ["epub", "slides"] });
  write(folder, { "a.md": "# Paddles" });
  const rebuilt = await build(folder, { input: "a.md", formats: ["epub", "slides"] });
  expect(namesIn(rebuilt)).toEqual(["paddles.epub", "sails.epub", "slides/a.html", "slides/b.html"]);
});

test("two courses may share an output folder", async () => {
  const folder = course({ "one/a.md": "# Oars", "two/a.md": "# Sails" });
  await build(folder, { input: "one", out: "out", formats: ["epub"] });
  const second = await build(folder, { input: "two", out: "out", formats: ["epub"] });
  expect(namesIn(second)).toEqual(["oars.epub", "sails.epub"]);
});

testMessage("output-renamed", "a second lesson does not take the first one's name", {
  files: async () => (await build(titled, { input: "a.md", formats: ["html"] })).folder,
  options: { input: "b.md", formats: ["html"] },
  at: "",
  severity: "note",
  says: 'named "boats-b", since "boats" was made from a.md',
  async shows({ folder }) {
    for (const input of ["a.md", "b.md"]) {
      const again = await build(folder, { input, formats: ["html"] });
      expect(namesIn(again)).toEqual(["export/boats-b.html", "export/boats.html"]);
      expect(again.file(/boats\.html/).toString()).toContain("Row.");
      expect(again.file(/boats-b\.html/).toString()).toContain("Hoist.");
    }
  },
});

test("one lesson does not take the name of the whole book", async () => {
  const whole = await build(titled, { formats: ["epub"] });
  const one = await build(whole.folder, { input: "b.md", formats: ["epub"] });
  expect(namesIn(one)).toEqual(["boats-b.epub", "boats.epub"]);
  expect(one.file(/boats\.epub/)).toEqual(whole.file(/boats\.epub/));
});

testMessage("output-replaced", "a longer list of lessons keeps the usual name", {
  files: async () => (await build(titled, { input: "a.md", formats: ["html"] })).folder,
  options: { input: ["a.md", "b.md"], formats: ["html"] },
  at: "",
  severity: "note",
  says: "export/boats.html was made from a.md",
  shows: (built) => expect(namesIn(built)).toEqual(["export/boats.html"]),
});

test("the whole site removes a page that only a partial one had", async () => {
  const { folder } = await build(lessons, { input: "b.md", formats: ["site"] });
  rmSync(join(folder, "b.md"));
  expect(namesIn(await build(folder, { formats: ["site"] }))).toEqual(["site/a.html", "site/index.html"]);
});

test.each([[undefined], ["a.md"]])("a learner's site of %s holds nothing of the instructor's", async (input) => {
  const folder = course({ ...titled, "b.md": "# Sails\n\n::: instructor\nKeelhaul ![A map](map.svg)\n:::" });
  write(folder, { "map.svg": square() });
  await build(folder, { out: "out", formats: ["slides"] });
  await build(folder, { out: "out", formats: ["epub", "slides", "site"], edition: "instructor" });
  await build(folder, { out: "out", formats: ["slides"], input: "a.md" });
  const { all, said } = await build(folder, { out: "out", formats: ["site"], input });
  const site = [...all].filter(([name]) => name.startsWith("site/"));
  expect(site.filter(([name, bytes]) => /map|epub|slides\/b/.test(name) || bytes.includes("Keelhaul"))).toEqual([]);
  // The deck was made without the lesson that has the secret, so only a site of the same lessons can vouch for it.
  expect(all.has("site/slides/a.html")).toBe(input === "a.md");
  expect(said.includes("outdated-download")).toBe(input !== "a.md");
});

testMessage("outdated-download", "a book that withheld something else is not offered", {
  async files() {
    const { folder, out } = await build(titled);
    const record = readFileSync(join(out, ".cache/written.json"), "utf8");
    write(out, { ".cache/written.json": record.replace(/"secrets":"\w*"/g, '"secrets":"other"') });
    return folder;
  },
  options: { formats: ["site"] },
  at: "",
  severity: "note",
  says: 'Run "lessonpress epub"',
  async shows(built) {
    expect(built.said).toEqual(["outdated-download"]);
    expect(namesIn(built)).toEqual(["boats.epub", "site/a.html", "site/b.html", "site/index.html"]);
    const remade = await build(built.folder);
    expect([remade.said, remade.all.has("site/boats.epub")]).toEqual([[], true]);
  },
});

test("the record of an earlier release is still read", async () => {
  const record = {
    epub: { edition: "learner", folder: "", paths: ["old.epub"] },
    handouts: { edition: "learner", folder: "handouts", paths: ["a.pdf", "b.pdf"] },
    "handouts b.pdf": { edition: "instructor", folder: "handouts", paths: ["b.pdf"] },
  };
  const folder = course({
    ...titled,
    "build/.cache/written.json": JSON.stringify(record),
    "build/old.epub": "Old",
    "build/handouts/a.pdf": "For learners",
    "build/handouts/b.pdf": "For instructors",
  });
  const offered = () =>
    earlierProducts(join(folder, "build"), { edition: "learner", secrets: "" }).flatMap(({ files }) => files);
  expect(offered().map(({ path }) => path)).toEqual(["old.epub", "a.pdf"]);
  expect(namesIn(await build(folder, { formats: ["epub"] }))).toEqual([
    "boats.epub",
    "handouts/a.pdf",
    "handouts/b.pdf",
  ]);
  expect(offered().map(({ path }) => path)).not.toContain("b.pdf");
});

test("a record that names a file outside the output folder removes nothing there", async () => {
  const record = { epub: { edition: "learner", folder: "", paths: ["../../diary.txt"] } };
  const folder = course({ ...titled, "../diary.txt": "Mine", "build/.cache/written.json": JSON.stringify(record) });
  const built = await build(folder, { formats: ["epub"] });
  expect([built.said, namesIn(built)]).toEqual([[], ["boats.epub"]]);
  expect(readFileSync(join(folder, "../diary.txt"), "utf8")).toBe("Mine");
});
