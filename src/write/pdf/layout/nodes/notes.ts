import { openedWith, span, text } from "../../../../model/nodes.ts";
import type { Note } from "../../../../model/tree.ts";
import { tag } from "../../../../text/markup.ts";
import { encodeFragment } from "../../../../text/url.ts";
import type { Renderer } from "../../../html/profile.ts";
import { hintAttributes } from "../../file/tags/hints.ts";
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
