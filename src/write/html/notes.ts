import { attributes } from "../../model/nodes.ts";
import type { Node, Note } from "../../model/tree.ts";
import { escapeHtml, type HtmlAttributes, tag } from "../../text/markup.ts";
import { encodeFragment } from "../../text/url.ts";
import type { Renderer } from "./profile.ts";

/** The raised number that links to a note's text, which joins `html.notes`. */
export function noteCall(note: Note, html: Renderer, more: HtmlAttributes = {}): string {
  if (!note.ids) return "";
  if (!note.repeated) html.notes.push(note);
  html.noteLanguages.set(note, html.language);
  const own = { id: note.ids.call, class: "note-call", href: `#${encodeFragment(note.ids.note)}`, role: "doc-noteref" };
  return tag("a", { ...own, ...more }, `<sup>${note.number}</sup>`);
}

function withWayBack(note: Note, label: string): Node[] {
  const back: Node = {
    kind: "link",
    url: `#${encodeFragment(note.ids?.call ?? "")}`,
    // The selector asks for the arrow as text, not as an emoji.
    children: [{ kind: "text", text: "↩\uFE0E" }],
    attributes: attributes({ classes: ["note-back"], pairs: { role: "doc-backlink", "aria-label": label } }),
  };
  const last = note.children.at(-1);
  if (last?.kind !== "paragraph") return [...note.children, back];
  return [
    ...note.children.slice(0, -1),
    { ...last, children: [...last.children, { kind: "text", text: "\u00a0" }, back] },
  ];
}

/** The notes called so far, as a list to close the page with. */
export function renderNotes(html: Renderer): string {
  const { labels } = html.profile.course;
  const notes = html.notes.splice(0);
  const items = notes.map((note) => {
    const inner = html.render(withWayBack(note, labels["back-to-text"]));
    return tag("li", { id: note.ids?.note, value: note.number, ...html.noteLanguages.get(note) }, inner);
  });
  if (items.length === 0) return "";
  const open = `<section class="footnotes" role="doc-endnotes" aria-label="${escapeHtml(labels.notes)}">`;
  return `${open}\n<ol>\n${items.join("\n")}\n</ol>\n</section>\n`;
}
