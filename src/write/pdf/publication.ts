/** What the book and the handouts share: the files that go to the typesetter, and their contents. */

import { readFileSync } from "node:fs";
import { className } from "../../model/class-names.ts";
import type { WriterContext } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { attributes, div, paragraph, span, text } from "../../model/nodes.ts";
import type { Named, PageSettings } from "../../model/settings.ts";
import type { Node } from "../../model/tree.ts";
import { cssString } from "../../text/css.ts";
import { encodeFragment } from "../../text/url.ts";
import type { Entry } from "../shared/contents.ts";
import { contentOf, prepareImages } from "../shared/prepare-images.ts";
import { shownImages } from "../shared/shown-images.ts";
import { scriptFaces, symbolFaces, textFaces, withFallbacksNamed } from "../theme/book-fonts.ts";
import { courseFonts, fontFaces } from "../theme/fonts.ts";
import { hasMaths, mathsFaces, mathsStyle } from "../theme/maths.ts";
import { readStylesheet } from "../theme/stylesheet.ts";
import { printStyles, readStyle } from "../theme/templates.ts";
import type { Mark } from "./file/finish.ts";
import { charactersOf, reportMissingGlyphs } from "./layout/glyphs.ts";
import { digestOf } from "./typesetter/index.ts";
import type { Files } from "./typesetter/jobs.ts";

/** Styles, fonts and images. The last two are named by their content, so that a new one renames no other. */
export async function gatherFiles(
  course: Course,
  page: PageSettings,
  design: { sheet?: string; theme?: Named },
  context: WriterContext,
): Promise<{ files: Files; images: Map<string, string> }> {
  const files: Files = new Map();
  const images = new Map<string, string>();
  const add = (content: string | Uint8Array, extension: string): string => {
    const name = `files/${digestOf(content).slice(0, 16)}${extension}`;
    files.set(name, content);
    return name;
  };
  for (const [key, image] of await prepareImages(shownImages(course, true), "print", context)) {
    images.set(key, add(contentOf(image), `.${image.type}`));
  }
  const place = (file: string): string => add(readFileSync(file), /\.svg$/i.test(file) ? ".svg" : "");
  const characters = charactersOf(course);
  const maths = hasMaths(course);
  const own = courseFonts(page, course.folder, context);
  const faces = [
    ...textFaces(),
    ...(characters.size > 0 || maths ? [...symbolFaces(), ...mathsFaces()] : []),
    ...scriptFaces(Array.from(characters.values(), (use) => use.character).join("")),
    ...own.faces,
  ];
  reportMissingGlyphs(characters, faces, context.report);
  const sheets = ["base.css", "code.css", printStyles, design.sheet ?? []]
    .flat()
    .map((name) => withFallbacksNamed(readStyle(name, context.files), own.faces));
  const word = `:root { --page-word: ${cssString(course.labels.page)}; }`;
  files.set("style.css", [fontFaces(faces, place), maths ? mathsStyle(context.files) : "", word, ...sheets].join("\n"));
  const authors = [design.theme ?? [], page.css]
    .flat()
    .map((named) => readStylesheet(named, context, ({ absolute }) => place(absolute)));
  files.set("own.css", [own.css, ...authors].join("\n"));
  return { files, images };
}

const hrefOf = ({ chapter, id }: Entry, file = chapter?.file): string => `${file}#${encodeFragment(id)}`;

export function marksOf(entries: Entry[]): Mark[] {
  return entries.map((entry) => ({
    title: [entry.number, entry.text].filter(Boolean).join(" "),
    href: hrefOf(entry),
    children: marksOf(entry.children),
  }));
}

export function contentsNodes(entries: Entry[]): Node {
  const list = (level: Entry[]): Node[] => {
    const items = level.map((entry) => {
      const number = entry.number
        ? [span([text(entry.number)], { classes: [className.headingNumber] }), text(" ")]
        : [];
      const classes = [
        className.paged,
        `level-${entry.level}`,
        ...(entry.chapter?.matter === "front" ? ["roman"] : []),
      ];
      const link: Node = {
        kind: "link",
        url: hrefOf(entry),
        children: [...number, ...entry.title],
        attributes: attributes({ classes }),
      };
      return { children: [paragraph([link], true), ...list(entry.children)] };
    });
    return items.length > 0 ? [{ kind: "list", items }] : [];
  };
  return div(list(entries), { classes: [className.contents] });
}
