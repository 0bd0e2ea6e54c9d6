import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Built, square } from "../../support/build.ts";
import { testSetting } from "../../support/settings.ts";

const styled = { "a.md": "# A", "mine.css": "p { color: tomato }", "book.css": "p { color: orchid }" };
const font = readFileSync(createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSerif-Italic.ttf"));

const coloursIn = (css: string) => css.match(/tomato|orchid/g) ?? [];

/** The stylesheets that a lesson's page links to. */
function siteStyle({ site }: Built): string {
  const links = site.html("a.html").matchAll(/rel="stylesheet" href="([^"?]+)/g);
  return [...links].map((match) => site.html(match[1])).join("\n");
}

testSetting("css", "styles the site and the EPUB", {
  value: "mine.css",
  files: styled,
  options: { formats: ["site", "epub"] },
  read: (built) => [coloursIn(siteStyle(built)), coloursIn(built.epub.html("style.css"))],
  gives: [["tomato"], ["tomato"]],
  otherwise: [[], []],
});

testSetting("epub-stylesheet", "takes the place of css in the EPUB alone", {
  value: "book.css",
  beside: "css: mine.css",
  files: styled,
  options: { formats: ["site", "epub"] },
  read: (built) => [coloursIn(siteStyle(built)), coloursIn(built.epub.html("style.css"))],
  gives: [["tomato"], ["orchid"]],
  otherwise: [["tomato"], ["tomato"]],
});

testSetting("stylesheet", "means epub-stylesheet", {
  value: "book.css",
  files: styled,
  read: ({ epub }) => coloursIn(epub.html("style.css")),
  gives: ["orchid"],
  otherwise: [],
});

testSetting("fonts", "publish a font, and set the text in it", {
  value: "{ body: Mine.ttf }",
  files: { "a.md": "# A", "Mine.ttf": font },
  options: { formats: ["site"] },
  read: (built) => ({
    published: [...built.all.values()].some((bytes) => bytes.equals(font)),
    used: /--font-body: "Course body"/.test(siteStyle(built)),
  }),
  gives: { published: true, used: true },
  otherwise: { published: false, used: false },
});

testSetting("logo", "stands in the site's bar", {
  value: "logo.svg",
  files: { "a.md": "# A", "logo.svg": square() },
  options: { formats: ["site"] },
  read: ({ site }) => /class="course-title"[^>]*><img src="([^"]+)"/.exec(site.html("a.html"))?.[1],
  gives: "logo.svg",
  otherwise: undefined,
});
