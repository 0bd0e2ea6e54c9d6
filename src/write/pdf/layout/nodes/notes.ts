import { openedWith, plainText, span, text } from "../../../../model/nodes.ts";
import type { Node, Note } from "../../../../model/tree.ts";
import { collect, walk } from "../../../../model/walk.ts";
import { tag } from "../../../../text/markup.ts";
import { encodeFragment } from "../../../../text/url.ts";
import type { Renderer } from "../../../html/profile.ts";
import { hintAttributes } from "../../file/tags/hints.ts";
import { lettersOnPage } from "../geometry.ts";
import type { Scope } from "../printing.ts";

/** The call, and straight after it the note, which the stylesheet floats to the foot of the page. */
export function printNote({ ids, number, children, repeated }: Note, html: Renderer, scope: Scope): string {
  const href = `#${encodeFragment(ids?.note ?? "")}`;
  const callHint = hintAttributes({ role: "Reference", description: String(number) });
  const call = tag("a", { class: "note-call", href, ...callHint }, `<sup>${number}</sup>`);
  if (repeated) return call;
  const lead = [span([text(String(number))], { classes: ["note-number"] }), text(" ")];
  const noteHint = hintAttributes({ role: "Note", name: ids?.note, lang: html.language.lang });
  const classes = scope.keptAtCall.has(ids?.note) && !scope.lateNotes ? "footnote at-call" : "footnote";
  const note = tag("div", { class: classes, id: ids?.note, ...noteHint }, html.render(openedWith(lead, children)));
  if (!scope.lateNotes) return call + note;
  scope.lateNotes.push(note);
  return call;
}

/**
 * Puts a block's footnotes after it, since Vivliostyle has lost or doubled those inside tables and floats
 * (vivliostyle.js#438, #1657). Of nested blocks, the outermost takes them all.
 */
export function withNotesAfter(scope: Scope, render: () => string): string {
  if (scope.lateNotes) return render();
  const notes: string[] = [];
  scope.lateNotes = notes;
  const markup = render();
  scope.lateNotes = undefined;
  if (notes.length === 0) return markup;
  return markup + tag("div", { class: "late-notes" }, notes.join(""));
}

function hasLineBreak(nodes: Node[]): boolean {
  let found = false;
  walk(nodes, (node) => {
    found ||= node.kind === "lineBreak" || node.kind === "lineBlock" || (node.kind === "element" && node.tag === "br");
  });
  return found;
}

/** Shares of a page. */
const mostBeforeShortNote = 0.3;
const mostBeforeLongNote = 0.7;
const longNote = 0.12;

/**
 * The notes of a paragraph that can be made to start on the page of their call. Vivliostyle does that by moving the
 * whole paragraph, which is worth a large gap only for a long note. It never finishes if the paragraph has a line
 * break, or if the note does not fit even then (vivliostyle.js#2024).
 */
export function notesKeptAtCall(children: Node[], { geometry }: Scope): Note[] {
  if (collect(children, "note").length === 0 || hasLineBreak(children)) return [];
  const page = lettersOnPage(geometry);
  const kept: Note[] = [];
  let before = 0;
  for (const child of children) {
    before += plainText([child]).length / page;
    for (const note of collect([child], "note")) {
      const length = plainText(note.children).length / page;
      if (before < (length > longNote ? mostBeforeLongNote : mostBeforeShortNote)) kept.push(note);
      // Each paragraph of a note takes a line at least, and a picture may take the page.
      before += length + 0.03 * note.children.length + collect(note.children, "image").length;
    }
    if (collect([child], "image").length > 0 || (child.kind === "formula" && child.display)) before += 0.25;
  }
  return kept;
}
