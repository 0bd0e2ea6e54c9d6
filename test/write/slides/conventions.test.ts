import { expect, test } from "vitest";
import { build, square } from "../../support/build.ts";

async function deckOf(lesson: string, more = {}) {
  const built = await build({ "week/a.md": lesson, ...more }, { formats: ["slides"] });
  const html = String(built.file(/a\.html/));
  return { built, html, sections: html.match(/<section[^>]*>/g) };
}

test("backgrounds belong to their slides, and their files go with the deck", async () => {
  const lesson = `---
title: Ponds
background-image: usual.svg
title-slide-attributes: { data-background-color: "#123456" }
---

## North {background-image="own.svg" background-size=contain}

Deep.

## South

Shallow.

## East {data-background-video="clip.mp4"}

Wet.

## West {background-image="lost.svg"}

Dry.`;
  const { built, html, sections } = await deckOf(lesson, {
    "usual.svg": square(),
    "week/own.svg": square(),
    "clip.mp4": "film",
  });
  expect(sections).toEqual([
    '<section class="title-slide" data-background-color="#123456">',
    '<section data-background-image="own.svg" data-background-size="contain">',
    '<section data-background-image="../usual.svg">',
    '<section data-background-video="../clip.mp4">',
    "<section>",
  ]);
  expect([...built.all.keys()]).toEqual(
    expect.arrayContaining(["slides/week/own.svg", "slides/usual.svg", "slides/clip.mp4"]),
  );
  expect(built.said).toEqual(["week/a.md:19 missing-image"]);
  expect(html).not.toMatch(/lost\.svg|<img/);
});

test("a pause works between columns and inside a box, and is never shown", async () => {
  const columns = ":::: columns\n::: column\nLeft\n:::\n\n. . .\n\n::: column\nRight\n:::\n::::";
  const { html } = await deckOf(
    `# A\n\n## B\n\n${columns}\n\n::: note\nAsk\n\n. . .\n\nTell\n:::\n\n::: notes\nWait\n\n. . .\n:::`,
  );
  expect(html).toMatch(/class="column"><p>Left.*class="column fragment"><p>Right.*Ask.*class="fragment"><p>Tell/s);
  expect(html).not.toContain(". . .");
});

test.each([
  [false, ["Quoted", "Inner"]],
  [true, ["Plain", "Prose"]],
])("a quoted list does the opposite of the others (incremental: %s)", async (incremental, steps) => {
  const { html } = await deckOf(
    `---\nincremental: ${incremental}\n---\n# A\n\n## B\n\n- Plain\n\n> - Quoted\n>   - Inner\n\nText\n\n> Said:\n>\n> - Prose`,
  );
  expect(html.match(/(?<=<li class="fragment">)\w+/g)).toEqual(steps);
  expect(html.match(/<blockquote>/g)).toHaveLength(1);
});
