import { expect, test } from "vitest";
import { build, square } from "../support/build.ts";

test("the lists of figures and tables give short captions, of panels too", async () => {
  const lesson = [
    "# A\n\n\\listoffigures\n\n\\listoftables",
    '::: {#fig-a fig-scap="Two *ponds*"}\n![North](a.svg)\n\n![South](a.svg)\n\nBoth ponds in winter\n:::',
    '::: {#fig-b}\n![East](a.svg){fig-scap="Only east"}\n\n![West](a.svg)\n\nTwo more\n:::',
    '::: {#tbl-c tbl-scap="Depths"}\n| a |\n|---|\n| 1 |\n\nDepths of all the ponds\n:::',
  ].join("\n\n");
  const html = String((await build({ "a.md": lesson, "a.svg": square() }, { formats: ["site"] })).file(/a\.html/));
  const listed = [...html.matchAll(/class="paged">.*?<\/span> (.*?)<\/a>/g)].map(([, words]) => words);
  expect(listed).toEqual(["Two <em>ponds</em>", "Two more", "Depths"]);
});
