/** The tree as XHTML for the typesetter. XML lets a footnote hold blocks where it is called. */

import { className } from "../../../model/class-names.ts";
import type { Course } from "../../../model/course.ts";
import { hasClass, openedWith, plainText, span, text } from "../../../model/nodes.ts";
import type { Cell, Link, Node, Note } from "../../../model/tree.ts";
import { collect } from "../../../model/walk.ts";
import { escapeHtml, tag } from "../../../text/markup.ts";
import { encodeFragment } from "../../../text/url.ts";
import { heading } from "../../html/blocks.ts";
import type { Renderer } from "../../html/profile.ts";
import { createRenderer } from "../../html/render.ts";
import type { Book, Chapter } from "../../shared/book.ts";
import { formulaWidth, longestWord, tableWidth } from "./fit.ts";
import { hyphenated } from "./hyphenate.ts";
import { shortened } from "./margins.ts";

export interface Printing {
  course: Course;
  book: Book;
  images: Map<string, string>;
  /** The width of the text, in ems. */
  measure: number;
  /** How many pages a joined PDF has, by the id of its place. */
  joined: Map<string, number>;
  /** The printed page of a link's target, once a first setting has told it. */
  pageOf?: (href: string) => string | undefined;
  /** The same for a target in an earlier instalment, which the typesetter no longer holds. */
  earlierPage?: (href: string) => string | undefined;
}

function marked<T extends Extract<Node, { attributes: object }>>(
  node: T,
  classes: (string | false)[],
  style?: string,
): T {
  const { pairs } = node.attributes;
  const styled = style ? { ...pairs, style: [pairs.style, style].filter(Boolean).join("; ") } : pairs;
  return {
    ...node,
    attributes: {
      ...node.attributes,
      classes: [...node.attributes.classes, ...classes.filter((name) => name !== false)],
      pairs: styled,
    },
  };
}

/** Chromium tells the place of an id only if something links to it, and the bookmarks need it. */
const selfLink = (id: string): string => tag("a", { href: `#${encodeFragment(id)}`, "aria-hidden": "true" });

const unbroken = new RegExp(`[^\\s\u00ad\u2e80-\ud7ff]{${longestWord},}`, "g");

/** An address or a long name may break after its punctuation, and at worst anywhere. */
function breakable(words: string): string {
  if (words.length < longestWord || !words.match(unbroken)) return escapeHtml(words);
  const pieces = words.replace(unbroken, (word) =>
    word.replace(/[/._?&=,-]+(?=.)|[^/._?&=,-]{18}(?=[^/._?&=,-]{4})/gu, "$&\0"),
  );
  return pieces.split("\0").map(escapeHtml).join("<wbr />");
}

/** Each page once, and a range where the author marked one. */
function locators(links: Link[], { book, pageOf }: Printing): string {
  const shown: { href: string; from: string; to?: string; main: boolean; open: boolean }[] = [];
  for (const link of links) {
    const href = (link.target && book.href(link.target)) ?? "";
    const [page, last] = [pageOf?.(href) ?? "0", shown.at(-1)];
    if (pageOf && last && (last.open || (last.to ?? last.from) === page)) {
      Object.assign(last, {
        to: page,
        main: last.main || hasClass(link, className.mainLocator),
        open: hasClass(link, className.rangeStart) || (last.open && !hasClass(link, className.rangeEnd)),
      });
    } else
      shown.push({
        href,
        from: page,
        main: hasClass(link, className.mainLocator),
        open: hasClass(link, className.rangeStart),
      });
  }
  return shown
    .map(
      ({ href, from, to = from, main }) =>
        `, ${tag("a", { href, class: main ? "locator main" : "locator" }, to === from ? from : `${from}–${to}`)}`,
    )
    .join("");
}

/** A page break needs something to show on both sides of it. */
function withoutEmptyPages(nodes: Node[]): Node[] {
  const shows = (node: Node): boolean =>
    node.kind !== "macros" &&
    !(node.kind === "div" && node.children.length === 0 && !hasClass(node, className.includePdf));
  const end = nodes.findLastIndex((node) => shows(node) && node.kind !== "pageBreak");
  let fresh = true;
  return nodes.filter((node, index) => {
    const kept = node.kind !== "pageBreak" || (!fresh && index < end);
    if (shows(node)) fresh = node.kind === "pageBreak" || hasClass(node, className.includePdf);
    return kept;
  });
}

export function printHtml(nodes: Node[], chapter: Chapter | undefined, printing: Printing): string {
  const { course, book, images, measure, joined } = printing;
  const { labels, settings } = course;
  let deferred: string[] | undefined;
  let room = measure;
  // Vivliostyle has lost or doubled the footnotes of tables and floats (vivliostyle.js#438, #1657), so they follow them.
  const thenNotes = (render: () => string): string => {
    if (deferred) return render();
    deferred = [];
    const [markup, notes] = [render(), deferred.join("")];
    deferred = undefined;
    return markup + (notes && tag("div", { class: "late-notes" }, notes));
  };
  const narrower = (by: number, render: () => string): string => {
    room -= by;
    const markup = render();
    room += by;
    return markup;
  };
  const footnote = ({ ids, number, children, repeated }: Note, html: Renderer): string => {
    const call = tag("a", { class: "note-call", href: `#${encodeFragment(ids?.note ?? "")}` }, `<sup>${number}</sup>`);
    if (repeated) return call;
    const lead = [span([text(String(number))], { classes: ["note-number"] }), text(" ")];
    const body = openedWith(lead, children);
    const note = tag("div", { class: "footnote", id: ids?.note }, html.render(body));
    return deferred?.push(note) ? call : call + note;
  };
  const isShort = (node: Node): boolean =>
    plainText([node]).length < 8 * measure && collect([node], "image").length === 0;
  const html = createRenderer({
    course,
    xhtml: true,
    href: book.href,
    asset: (key) => images.get(key),
    nodes: {
      text: (node) => breakable(node.text),
      note: footnote,
      code: (node, own) =>
        node.text.length < longestWord
          ? undefined
          : own.standard({ kind: "element", tag: "code", attributes: node.attributes, children: [text(node.text)] }),
      heading(node, own) {
        const { id, pairs } = node.attributes;
        const word = hasClass(node, className.partTitle)
          ? labels.part
          : chapter?.matter === "appendix"
            ? labels.appendix
            : labels.chapter;
        const opens = chapter && (hasClass(node, className.partTitle) || hasClass(node, className.chapterTitle));
        const number = opens && node.number ? `${word} ${node.number}` : node.number;
        const running = shortened([node.number, plainText(node.children)].filter(Boolean).join(" "));
        const self = id ? selfLink(id) : "";
        return thenNotes(() =>
          heading({ ...node, number, attributes: { ...node.attributes, pairs: { ...pairs, running } } }, own, self),
        );
      },
      paragraph(node, own) {
        if (node.plain) return undefined;
        const pictures = node.children.every(
          (child) => child.kind === "image" || (child.kind === "text" && !child.text.trim()),
        );
        // Lines that end where they must would be stretched wide.
        const ragged = node.children.some(
          (child) => child.kind === "lineBreak" || (child.kind === "link" && /^\S{40}/.test(plainText([child]))),
        );
        return pictures || ragged
          ? tag("p", { class: pictures ? "pictures" : "ragged" }, own.render(node.children))
          : undefined;
      },
      table(given, own) {
        // Words are hyphenated only where the type would otherwise be too small.
        const cells = (band: Cell[][]): Cell[][] =>
          band.map((row) => row.map((cell) => ({ ...cell, children: hyphenated(cell.children, settings.lang) })));
        const node =
          room < 0.7 * tableWidth(given) ? { ...given, head: cells(given.head), body: cells(given.body) } : given;
        const scale = Math.min(node === given ? 1 : 0.78, room / (0.95 * tableWidth(node)));
        const tall = node.body.some((row) => row.some((cell) => plainText(cell.children).length > 400));
        const classes = [
          node.body.length < 9 && plainText([node]).length < 20 * measure && "short",
          scale < 0.6 && "crowded",
          tall && "tall",
          !!node.caption?.length && "captioned",
        ];
        return thenNotes(() =>
          own.standard(
            marked(node, classes, scale < 1 ? `font-size: ${(0.95 * Math.max(0.6, scale)).toFixed(2)}em` : undefined),
          ),
        );
      },
      figure(node, own) {
        const long =
          collect(node.children, "image").length > 4 ||
          collect(node.children, "codeBlock").length + collect(node.children, "table").length > 0;
        // A tall figure that the text refers to by number may wait for a page with room, while the text goes on.
        const isTall = collect(node.children, "image").some(
          ({ asset }) => (course.assets.get(asset ?? "")?.image?.height ?? 0) > 250,
        );
        const floats =
          !long &&
          collect([node], "note").length === 0 &&
          isTall &&
          !!node.number &&
          !!chapter &&
          nodes.some((each) => each.kind === "figure" && each.attributes.id === node.attributes.id);
        return thenNotes(() =>
          own.standard(
            marked(node, [long && "long", floats && "floats", plainText(node.caption).length > 4 * measure && "wordy"]),
          ),
        );
      },
      codeBlock(node, own) {
        const lines = node.text.split("\n");
        // Code is written for about 80 columns, and is set a little smaller if it then need not wrap.
        const columns =
          lines.reduce((most, line) => (line.length <= 90 ? Math.max(most, line.length) : most), 0) +
          (hasClass(node, className.numberLines) ? 5 : 0);
        const size = Math.max(0.68, room / (0.605 * columns + 1.7));
        const short = lines.length < 7 && node.text.length < 500 && "short";
        return thenNotes(() =>
          own.standard(marked(node, [short], size < 0.8 ? `font-size: ${size.toFixed(2)}em` : undefined)),
        );
      },
      box: (node, own) => narrower(2, () => own.standard(marked(node, [isShort(node) && "short"]))),
      list: (node, own) => narrower(1.7, () => own.standard(node)),
      blockQuote: (node, own) => narrower(3.4, () => own.standard(node)),
      formula(node, own) {
        const rigid = node.display || node.mathml?.includes("<mtable");
        const scale = rigid && node.mathml ? (room - (node.label ? 4 : 0)) / formulaWidth(node.mathml) : 1;
        if (scale >= 1) return undefined;
        const style = `font-size: ${scale.toFixed(2)}em`;
        return own.standard({ ...node, mathml: tag("span", { style }, node.mathml) });
      },
      span: (node) =>
        hasClass(node, className.locators) ? locators(collect(node.children, "link"), printing) : undefined,
      link(node, own) {
        if (!hasClass(node, className.paged)) return undefined;
        const file = node.target && book.locate(node.target)?.file;
        const isFront = chapter && book.chapters.find((each) => each.file === file)?.matter === "front";
        const page = printing.earlierPage?.((node.target && book.href(node.target)) ?? node.url);
        const given = page ? { ...node.attributes, pairs: { ...node.attributes.pairs, page } } : node.attributes;
        const link = { ...node, attributes: given, children: [span(node.children)] };
        return own.standard(marked(link, [!!isFront && "roman"]));
      },
      div(node) {
        const { id = "" } = node.attributes;
        if (id === chapter?.id && node.children.length === 0 && !joined.has(id))
          return tag("div", { id }, selfLink(id));
        const pages = Array.from({ length: joined.get(id) ?? 0 }, (_, n) =>
          tag("div", { class: "included-page", id: n === 0 && id }, tag("a", { href: `#${id}` }, "\u00a0")),
        );
        return pages.length > 0 ? pages.join("") : undefined;
      },
    },
  });
  return html.render(
    hyphenated(withoutEmptyPages(nodes), chapter?.lessons[0]?.metadata.lang?.toString() ?? settings.lang),
  );
}
