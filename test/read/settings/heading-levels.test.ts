import type { Built } from "../../support/build.ts";
import { testSetting } from "../../support/settings.ts";

const withSection = { "a.md": "# A\n\n## Ink\n\nText." };

/** Each heading of a fragment of HTML, as "h2 Ink". */
function headings({ file }: Built): string[] {
  const html = file(/^export\/a\.html$/).toString();
  return [...html.matchAll(/<(h\d)[^>]*>([^<]*)/g)].map(([, tag, words]) => `${tag} ${words}`);
}

testSetting("shift-heading-level-by", "moves all headings", {
  value: "1",
  files: withSection,
  options: { formats: ["fragment"] },
  read: headings,
  gives: ["h2 A", "h3 Ink"],
  otherwise: ["h1 A", "h2 Ink"],
});

testSetting("base-header-level", "gives the level of the top heading", {
  value: "3",
  files: withSection,
  options: { formats: ["fragment"] },
  read: headings,
  gives: ["h3 A", "h4 Ink"],
  otherwise: ["h1 A", "h2 Ink"],
});
