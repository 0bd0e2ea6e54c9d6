/** One chapter as XHTML, with its notes as the asides that readers show in a pop-up. */

import { className } from "../../model/class-names.ts";
import type { Course } from "../../model/course.ts";
import { attributes, hasClass, openedWith, text } from "../../model/nodes.ts";
import type { Node, Note } from "../../model/tree.ts";
import { tag } from "../../text/markup.ts";
import { encodeFragment } from "../../text/url.ts";
import { htmlAttributes } from "../html/attributes.ts";
import { noteCall } from "../html/notes.ts";
import { createRenderer } from "../html/render.ts";
import type { Book, Chapter } from "../shared/book.ts";
import { epubFormula } from "./formula.ts";

/** Kindle wants the link back to come first (jgm/pandoc#4491). */
function withNumber({ ids, number, children }: Note): Node[] {
  const marks = attributes({ classes: ["note-back"], pairs: { role: "doc-backlink" } });
  const lead: Node[] = [
    { kind: "link", url: `#${encodeFragment(ids?.call ?? "")}`, children: [text(`${number}.`)], attributes: marks },
    text(" "),
  ];
  return openedWith(lead, children);
}

export function chapterHtml(chapter: Chapter, book: Book, course: Course, images: Map<string, string>): string {
  const called = new Set<string | undefined>();
  const html = createRenderer({
    course,
    xhtml: true,
    language: chapter.language,
    href: book.href,
    asset: (key) => images.get(key),
    nodes: {
      note(node, renderer) {
        // Its first call may have stood in HTML that a book cannot hold.
        if (node.repeated && !called.has(node.ids?.note)) return "";
        called.add(node.ids?.note);
        return noteCall(node, renderer, { "epub:type": "noteref" });
      },
      formula: epubFormula,
      span(node) {
        if (!hasClass(node, className.pageStart)) return undefined;
        return tag("span", htmlAttributes(node.attributes, { "epub:type": "pagebreak" }), "");
      },
    },
  });
  const body = html.render(chapter.nodes);
  const notes = html.notes.map((note) => {
    const own = { id: note.ids?.note, "epub:type": "footnote", role: "doc-footnote", ...html.noteLanguages.get(note) };
    return tag("aside", own, html.render(withNumber(note)));
  });
  return (
    body + (notes.length > 0 ? tag("section", { class: "footnotes", "epub:type": "footnotes" }, notes.join("\n")) : "")
  );
}
