import { expect, test } from "vitest";
import { build, library } from "../../support/build.ts";

const cite = (text, settings = "", bib = library) =>
  build({ "a.md": `# A\n\n${text}`, "course.yaml": settings, "r.bib": bib });
const first = async (...given) => (await cite(...given)).site.texts("p", "a.html")[0];

test.each([
  ["[see @ash, pp. 31-4 on *memory*; @bay]", "(see Ash 2001, 31–34 on memory; Bay and Cole 2002)"],
  ["@ash [chap. 2] and [-@bay, 9]", "Ash (2001, chap. 2) and (2002, 9)"],
  ["[@ash{514a-517c}, the cave] [@ash{}, 40 years on]", "(Ash 2001, 514a–517c, the cave) (Ash 2001, 40 years on)"],
  ["[see @ash; @nobody, 3]", "(see Ash 2001) (nobody?, 3)"],
])("%s", async (written, shown) => expect(await first(written)).toBe(shown));

test.each([
  ["apa", "(Bay & Cole, 2002, p. 4)"],
  ["mla", "(Bay and Cole 4)"],
  ["harvard", "(Bay and Cole, 2002, p. 4)"],
  ["ieee", "[1, p. 4]"],
  ["vancouver", "(1)"],
])("the style %s needs no file", async (csl, shown) => expect(await first("[@bay, 4]", `csl: ${csl}`)).toBe(shown));

test("an unknown style stops the build, and suggests the nearest", async () => {
  const built = await cite("[@ash]", "csl: oscolla");
  expect([built.ok, built.messages[0].remedy]).toEqual([false, 'Did you mean "oscola"?']);
});

test("a numeric style names the author in the sentence", async () => {
  expect(await first("@bay say so [@ash].", "csl: ieee")).toBe("Bay and Cole [1] say so [2].");
});

test("a note style makes notes among the author's own, and starts afresh in each chapter", async () => {
  const { epub } = await build({
    "course.yaml": "csl: chicago-fullnote-bibliography-16th-edition",
    "1.md": "# A\n\nOne [@ash, 1]. Two [@ash, 2]. Three.^[Mine, after @bay [7].] Four [@ash, 3].",
    "2.md": "# B\n\nAgain [@ash, 4].",
    "r.bib": library,
  });
  expect(epub.texts("p", "ch001.xhtml")[0]).toBe("One.1 Two.2 Three.3 Four.4");
  expect(epub.notes()).toEqual([
    "Kit Ash, Embers (Ely: Pond Press, 2001), 1.",
    "Ibid., 2.",
    "Mine, after Lu Bay and Mo Cole, Tides of the North (Ely: Pond Press, 2002), 7.",
    "Ash, Embers, 3.",
    "Kit Ash, Embers (Ely: Pond Press, 2001), 4.",
  ]);
});

test("locators and words follow the course's language, and German keeps its capitals", async () => {
  const built = await cite(
    '"Ja" [@de, Kap. 2]',
    "lang: de",
    "@book{de, author = {Ash, K. and Bay, L.}, title = {Die Glut der Asche}, year = 2001}",
  );
  expect(built.site.text("a.html")).toBe(
    "A „Ja“ (Ash und Bay 2001, Kap. 2) Literatur Ash, K., und L. Bay. 2001. Die Glut der Asche.",
  );
});
