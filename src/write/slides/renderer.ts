import { className } from "../../model/class-names.ts";
import type { Course } from "../../model/course.ts";
import { hasClass } from "../../model/nodes.ts";
import { isSlideAttribute } from "../../model/slide-attributes.ts";
import type { Div, Node } from "../../model/tree.ts";
import { tag } from "../../text/markup.ts";
import { encodeFragment } from "../../text/url.ts";
import { htmlAttributes } from "../html/attributes.ts";
import { list } from "../html/lists.ts";
import type { Profile, Renderer } from "../html/profile.ts";
import { createRenderer } from "../html/render.ts";
import { stepClass } from "./steps.ts";

/** The notes that have been called since `from`, as list items. */
export function takeNotes(html: Renderer, from = 0): string {
  return html.notes
    .splice(from)
    .map((note) => tag("li", { value: note.number }, html.render(note.children)))
    .join("");
}

/** A footnote that only the speaker's notes call is for the speaker too. */
function speakerNotes(nodes: Node[], html: Renderer): string {
  const calledBefore = html.notes.length;
  const words = html.render(nodes);
  const footnotes = takeNotes(html, calledBefore);
  return tag("aside", { class: "notes" }, words + (footnotes && tag("ol", {}, footnotes)));
}

/** The markup of a div that `planDeck` put round a list, or nothing for any other div. */
function plannedList(node: Div, html: Renderer): string | undefined {
  const [only, another] = node.children;
  const incremental = hasClass(node, className.incremental);
  if (another || !(incremental || hasClass(node, className.nonincremental))) return undefined;
  if (only?.kind === "list") return list(only, html, incremental ? stepClass : undefined);
  if (only?.kind !== "definitionList") return undefined;
  if (!incremental) return html.render([only]);
  return only.items.map((item) => tag("div", { class: stepClass }, html.render([{ ...only, items: [item] }]))).join("");
}

function deckDiv(node: Div, html: Renderer): string {
  if (hasClass(node, className.notes)) return speakerNotes(node.children, html);
  if (!hasClass(node, className.slide) && !hasClass(node, className.column))
    return plannedList(node, html) ?? html.standard(node);
  const { pairs } = node.attributes;
  const width = /^\d+(\.\d+)?%$/.exec(pairs.width ?? "")?.[0];
  const used = ["width", ...Object.keys(pairs).filter(isSlideAttribute)];
  const attributes = htmlAttributes(node.attributes, { style: width && `flex-basis: ${width}` }, used);
  return tag("div", attributes, html.render(node.children));
}

export function deckRenderer(course: Course, asset: Profile["asset"]): Renderer {
  return createRenderer({
    course,
    folds: true,
    href: ({ id }) => `#/${encodeFragment(id ?? "")}`,
    asset,
    nodes: {
      // A note stands at the foot of its slide, so its call needs no link.
      note(node, html) {
        if (!node.repeated) html.notes.push(node);
        return tag("sup", { class: "note-call" }, String(node.number));
      },
      div: deckDiv,
    },
  });
}
