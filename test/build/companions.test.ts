import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { build, course, filesIn, square, write } from "../support/build.ts";

const lesson = "# Oars\n\n## One\n\n![An oar](img/oar.svg)";

/** The files that a page names, each of which must exist. */
function linksIn(path: string) {
  const found = readFileSync(path, "utf8").matchAll(/(?:src|href)="(?!#|data:)([^"]+)"/g);
  const links = Array.from(found, ([, url]) => decodeURIComponent(url));
  expect(links.filter((link) => !existsSync(join(dirname(path), link)))).toEqual([]);
  return links;
}

test.each(["slides", "fragment"] as const)("%s of a lesson in a subfolder go where -o says", async (format) => {
  const folder = course({ "course.yaml": "title: Boats", "week 1/a.md": lesson, "week 1/img/oar.svg": square() });
  const built = await build(folder, { input: "week 1/a.md", formats: [format], output: "../talk/deck.html" });
  expect(built.said).toEqual([]);
  expect(readFileSync(join(folder, "../talk/deck.html"), "utf8")).toContain("Oars</h1>");
  expect(linksIn(join(folder, "../talk/deck.html"))).toContain("week 1/img/oar.svg");
});

test("a converted image goes in a folder of its own, and an unchanged one is pointed at", async () => {
  const photo = await sharp({ create: { width: 3000, height: 20, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  const folder = course({
    "a.md": "# A\n\n![Sea](sea.png)",
    "b.md": lesson,
    "sea.png": photo,
    "img/oar.svg": square(),
  });
  for (const name of ["a", "b", "a", "b"])
    expect((await build(folder, { input: `${name}.md`, formats: ["fragment"], output: `${name}.html` })).ok).toBe(true);
  expect(readFileSync(join(folder, "sea.png"))).toEqual(photo);
  expect(linksIn(join(folder, "a.html"))).toEqual(["a-files/sea.png"]);
  expect(linksIn(join(folder, "b.html"))).toEqual(["img/oar.svg"]);
});

test.each([
  ["an image that the build did not read", "img/oar.svg"],
  ["a stylesheet", "lessonpress/style.css"],
  ["a file with a folder's name", "lessonpress"],
])("a deck's files make way for %s", async (_, name) => {
  const folder = course({ "a.md": lesson, "img/oar.svg": square(), [`../talk/${name}`]: "Mine" });
  await build(folder, { formats: ["slides"], output: "../talk/my deck.html" });
  expect(readFileSync(join(folder, "../talk", name), "utf8")).toBe("Mine");
  expect(linksIn(join(folder, "../talk/my deck.html"))).toEqual(
    expect.arrayContaining(["my deck-files/img/oar.svg", "my deck-files/lessonpress/reveal.js"]),
  );
});

test("a second run renews its own companions, but not one that was edited", async () => {
  const folder = course({ "a.md": lesson, "img/oar.svg": square() });
  const copy = join(folder, "../talk/img/oar.svg");
  const make = () => build(folder, { formats: ["fragment"], output: "../talk/a.html" });
  await make();
  write(folder, { "img/oar.svg": square("blue") });
  await make();
  expect([...filesIn(join(folder, "../talk")).keys()]).toEqual(["a.html", "img/oar.svg"]);
  expect(readFileSync(copy, "utf8")).toBe(square("blue"));
  write(folder, { "../talk/img/oar.svg": square("gold") });
  await make();
  expect(readFileSync(copy, "utf8")).toBe(square("gold"));
  expect(linksIn(join(folder, "../talk/a.html"))).toEqual(["a-files/img/oar.svg"]);
});

test("an author's file does not become ours by having had the same bytes", async () => {
  const folder = course({ "a.md": lesson, "img/oar.svg": square(), "../talk/img/oar.svg": square() });
  await build(folder, { formats: ["fragment"], output: "../talk/a.html" });
  write(folder, { "img/oar.svg": square("blue") });
  await build(folder, { formats: ["fragment"], output: "../talk/a.html" });
  expect(readFileSync(join(folder, "../talk/img/oar.svg"), "utf8")).toBe(square());
});

test("no copy is put where the next build would take it for the original", async () => {
  const folder = course({ "week/a.md": lesson, "img/oar.svg": square() });
  await build(folder, { formats: ["fragment"], output: "week/a.html" });
  expect(linksIn(join(folder, "week/a.html"))).toEqual(["a-files/img/oar.svg"]);
});

test("two LaTeX files in one folder keep their own images", async () => {
  const folder = course({
    "course.yaml": "title: Boats",
    "a.md": "# A\n\n![Red](red.svg)",
    "b.md": "# B\n\n![Blue](blue.svg)",
    "red.svg": square("red"),
    "blue.svg": square("blue"),
  });
  for (const name of ["a", "b"])
    await build(folder, { input: `${name}.md`, formats: ["latex"], output: `../tex/${name}.tex` });
  const made = filesIn(join(folder, "../tex"));
  expect(made.get("a.tex").toString()).toContain("{boats-images/1.png}");
  expect(made.get("b.tex").toString()).toContain("{b-files/boats-images/1.png}");
  expect(made.get("boats-images/1.png")).not.toEqual(made.get("b-files/boats-images/1.png"));
});

test("the page of solutions goes beside the fragment that -o names", async () => {
  const folder = course({
    "course.yaml": "solutions: appendix",
    "a.md": "# Oars\n\n::: exercise\nCount them.\n\n::: solution\nTwo.\n:::\n:::",
  });
  await build(folder, { formats: ["fragment"], output: "../web/one.html" });
  const made = filesIn(join(folder, "../web"));
  expect([...made.keys()]).toEqual(["one.html", "solutions.html"]);
  expect(made.get("one.html").toString()).toContain("Count them.");
});

test("-o with several decks is refused", async () => {
  const built = await build({ "a.md": "# A", "b.md": "# B" }, { formats: ["slides"], output: "../deck.html" });
  expect(built.messages.map(({ text }) => text)).toEqual(["-o names one file, but this makes 2"]);
});
