import type { Built } from "../../support/build.ts";
import { testSetting } from "../../support/settings.ts";

/** The headings of each slide after the one with the title. */
function slideHeadings({ file }: Built): string[][] {
  const slides = file(/^slides\/a\.html$/)
    .toString()
    .split("<section")
    .slice(2);
  return slides.map((slide) => [...slide.matchAll(/<h\d[^>]*>([^<]*)/g)].map((match) => match[1] ?? ""));
}

testSetting("slide-level", "chooses the heading that starts a slide", {
  value: "3",
  files: { "a.md": "# A\n\n## Ink\n\nText.\n\n### Carbon\n\nSoot.\n\n### Gall\n\nIron." },
  options: { formats: ["slides"] },
  read: slideHeadings,
  gives: [["Ink"], ["Carbon"], ["Gall"]],
  otherwise: [["Ink", "Carbon", "Gall"]],
});

testSetting("incremental", "shows a list point by point", {
  value: "true",
  files: { "a.md": "# A\n\n## Ink\n\n- Carbon\n- Gall" },
  options: { formats: ["slides"] },
  read: ({ file }) =>
    file(/^slides\/a\.html$/)
      .toString()
      .match(/<li class="fragment"/g)?.length ?? 0,
  gives: 2,
  otherwise: 0,
});
