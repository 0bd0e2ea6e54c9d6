/** A lesson as a deck, for the browser and for PowerPoint alike. */
import { className } from "../../model/class-names.ts";
import type { Course, Lesson } from "../../model/course.ts";
import { div, hasClass, plainText } from "../../model/nodes.ts";
import {
  isSlideAttribute,
  type SlideAttributes,
  slideAttributes,
  titleSlideAttributes,
  usualBackground,
} from "../../model/slide-attributes.ts";
import type { Heading, Image, Link, Node } from "../../model/tree.ts";
import { asBoolean, asText } from "../../model/values.ts";
import { changeInside, replaceNodes, rewrite, walk } from "../../model/walk.ts";
import { type Slide, splitSlides } from "./split-slides.ts";

export interface PlannedSlide extends Slide {
  attributes: SlideAttributes;
}

export interface Deck {
  /** The lesson's first heading, if it is the title. */
  title?: Heading;
  titleAttributes: SlideAttributes;
  /** A list that appears point by point stands alone in a div of the class `incremental`. */
  slides: PlannedSlide[];
  /** The files that the attributes name, by the address as it is written. One that is missing has been reported. */
  backgrounds: Map<string, Image | Link>;
}

export function lessonsWithDecks({ lessons }: Course): Lesson[] {
  return lessons.filter(({ siteOnly, generated }) => !siteOnly && !generated);
}

export function isPause(node: Node): boolean {
  return node.kind === "paragraph" && plainText(node.children) === ". . .";
}

function isList(node: Node | undefined): boolean {
  return node?.kind === "list" || node?.kind === "definitionList";
}

/** As in Pandoc, a list that stands alone in a quotation does the opposite of the lists around it. */
function markIncremental(nodes: Node[], incremental: boolean): Node[] {
  return rewrite(nodes, (node, inside) => {
    if (isList(node)) {
      const list = changeInside(node, inside);
      return div([list], { classes: [incremental ? className.incremental : className.nonincremental] });
    }
    if (node.kind === "note" || (node.kind === "div" && hasClass(node, className.notes))) return node;
    if (node.kind === "blockQuote" && node.children.length === 1 && isList(node.children[0])) {
      return markIncremental(node.children, !incremental);
    }
    const own = hasClass(node, className.incremental);
    if (node.kind !== "div" || !(own || hasClass(node, className.nonincremental))) return undefined;
    return { ...node, children: markIncremental(node.children, own) };
  });
}

function takeBackgrounds(body: Node[]): { text: Node[]; backgrounds: Deck["backgrounds"] } {
  const backgrounds: Deck["backgrounds"] = new Map();
  const list = body.filter((node) => hasClass(node, className.slideBackgrounds));
  walk(list, (node) => {
    if (node.kind === "image" || node.kind === "link") backgrounds.set(node.attributes.pairs.written ?? "", node);
  });
  return { text: body.filter((node) => !list.includes(node)), backgrounds };
}

/** Those of the heading or the `slide` block that opens it, and of the first heading in such a block. */
function ownAttributes([first]: Node[]): SlideAttributes {
  if (first?.kind === "heading") return slideAttributes(first.attributes.pairs);
  if (first?.kind !== "div" || !hasClass(first, className.slide)) return {};
  return { ...ownAttributes(first.children), ...slideAttributes(first.attributes.pairs) };
}

function withoutSlideAttributes(nodes: Node[]): Node[] {
  return replaceNodes(nodes, "heading", (node) => {
    const pairs = Object.entries(node.attributes.pairs).filter(([name]) => !isSlideAttribute(name));
    return { ...node, attributes: { ...node.attributes, pairs: Object.fromEntries(pairs) } };
  });
}

/** The flag beats the lesson's front matter, which beats the course's settings. */
function slideLevelOf(lesson: Lesson, { settings }: Course): number | undefined {
  const own = Number(asText(lesson.metadata["slide-level"]) ?? Number.NaN);
  const isFlag = settings.positions["slide-level"]?.file === "";
  return Number.isInteger(own) && !isFlag ? own : settings.slideLevel;
}

/** Takes a lesson of the result of `selectFormat`. */
export function planDeck(lesson: Lesson, course: Course): Deck {
  const { text, backgrounds } = takeBackgrounds(lesson.body);
  const [first] = text;
  const title = first?.kind === "heading" && plainText(first.children) === lesson.title ? first : undefined;
  const incremental = asBoolean(lesson.metadata.incremental ?? course.settings.metadata.incremental) ?? false;
  const usual = usualBackground(lesson, course).attributes;
  const withUsual = (own: SlideAttributes): SlideAttributes =>
    Object.keys(own).some((name) => /^background(-(image|color|gradient|video|iframe))?$/.test(name))
      ? own
      : { ...usual, ...own };
  const slides = splitSlides(text.slice(title ? 1 : 0), slideLevelOf(lesson, course)).map((slide) => ({
    ...slide,
    nodes: markIncremental(withoutSlideAttributes(slide.nodes), incremental),
    attributes: withUsual(ownAttributes(slide.nodes)),
  }));
  const titleAttributes = {
    ...ownAttributes(title ? [title] : []),
    ...titleSlideAttributes(lesson, course).attributes,
  };
  return { title, titleAttributes: withUsual(titleAttributes), slides, backgrounds };
}
