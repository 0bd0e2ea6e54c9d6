import { className } from "../../model/class-names.ts";
import type { OutputFile, Writer } from "../../model/context.ts";
import type { Course, Lesson } from "../../model/course.ts";
import { hasClass, idsOf, plainText } from "../../model/nodes.ts";
import type { Div, Node } from "../../model/tree.ts";
import { asBoolean, asText } from "../../model/values.ts";
import { packageFile } from "../../package.ts";
import { tag } from "../../text/markup.ts";
import { encodeFragment, encodePath } from "../../text/url.ts";
import { list } from "../html/lists.ts";
import type { Profile, Renderer } from "../html/profile.ts";
import { createRenderer } from "../html/render.ts";
import { lessonMetadata } from "../shared/metadata.ts";
import { selectFormat } from "../shared/select-format.ts";
import { type Bundle, createBundle, ownFolder } from "../theme/bundle.ts";
import { installedFile } from "../theme/fonts.ts";
import { hasMaths } from "../theme/maths.ts";
import { createTemplates, type Templates } from "../theme/templates.ts";
import { splitSlides } from "./split.ts";

/** What follows a pause appears at the next step. */
function withPauses(nodes: Node[], html: Renderer): string {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (node.kind === "paragraph" && plainText(node.children) === ". . .") runs.push([]);
    else runs.at(-1)?.push(node);
  }
  return runs
    .map((run, index) => (index ? tag("div", { class: "fragment" }, html.render(run)) : html.render(run)))
    .join("");
}

/** The notes that have been called since `from`, as list items. */
function takeNotes(html: Renderer, from = 0): string {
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

function deckDiv(node: Div, html: Renderer): string {
  if (hasClass(node, className.notes)) return speakerNotes(node.children, html);
  if (!hasClass(node, className.slide) && !hasClass(node, className.column)) return html.standard(node);
  const { id, classes, pairs } = node.attributes;
  const width = /^\d+%$/.exec(pairs.width ?? "")?.[0];
  const own = { id, class: classes.join(" "), style: width && `flex-basis: ${width}` };
  return tag("div", own, withPauses(node.children, html));
}

function deckRenderer(course: Course, lesson: Lesson, asset: Profile["asset"]): Renderer {
  let incremental = asBoolean(lesson.metadata.incremental ?? course.settings.metadata.incremental) ?? false;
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
      list: (node, html) => list(node, html, incremental ? "fragment" : undefined),
      div(node, html) {
        const outer = incremental;
        incremental =
          hasClass(node, className.incremental) ||
          (outer && !hasClass(node, className.nonincremental) && !hasClass(node, className.notes));
        const markup = deckDiv(node, html);
        incremental = outer;
        return markup;
      },
    },
  });
}

/** `folder` is given for a deck that `-o` names: it leads from that file to the bundle's files. */
function deckOf(whole: Course, given: Lesson, bundle: Bundle, templates: Templates, folder?: string): OutputFile {
  const path = `${given.slug}.html`;
  const root = folder === undefined ? "../".repeat(given.slug.split("/").length - 1) : encodePath(folder);
  const asset: Profile["asset"] = (key, use) => {
    if (folder === undefined) return bundle.asset(path, key, use);
    const url = bundle.asset("deck.html", key, use);
    return url && root + url;
  };
  const course = selectFormat(whole, "slides", [given]);
  const [lesson = given] = course.lessons;
  const [first] = lesson.body;
  const titled = first?.kind === "heading" && plainText(first.children) === lesson.title;
  const html = deckRenderer(course, lesson, asset);
  const own = Number(asText(lesson.metadata["slide-level"]) ?? Number.NaN);
  const level =
    Number.isInteger(own) && course.settings.positions["slide-level"]?.file !== "" ? own : course.settings.slideLevel;
  const opening = {
    id: titled ? idsOf(first)[0] : undefined,
    heading: titled ? html.render(first.children) : undefined,
    notes: takeNotes(html),
  };
  const slides = splitSlides(lesson.body.slice(titled ? 1 : 0), level).map(({ nodes, divides }) => ({
    divides,
    content: withPauses(nodes, html),
    notes: takeNotes(html),
  }));
  const values = {
    lesson: lessonMetadata(course, lesson),
    courseTitle: course.settings.title,
    opening,
    slides,
    root,
    stylesheets: bundle.stylesheets(hasMaths(course)),
  };
  return { path, content: templates.render("slides/deck.njk", values) };
}

export const writeSlides: Writer = async (course, context) => {
  context.progress("Making the slides");
  const templates = createTemplates(context.files);
  const bundle = await createBundle(course, context, ["slides.css"]);
  const lessons = course.lessons.filter(({ siteOnly, generated }) => !siteOnly && !generated);
  const decksWith = (folder?: string): OutputFile[] =>
    lessons.map((lesson) => deckOf(course, lesson, bundle, templates, folder));
  // Making the decks fills the bundle with what they need.
  const usualDecks = decksWith();
  const scripts = {
    "reveal.css": installedFile("reveal.js/reveal.css"),
    "reveal.js": installedFile("reveal.js"),
    "notes.js": installedFile("reveal.js/plugin/notes"),
    "slides.js": packageFile("dist/browser/slides.js"),
  };
  for (const [name, copyOf] of Object.entries(scripts)) bundle.files.set(`${ownFolder}/${name}`, { copyOf });
  const companions = [...bundle.files].map(([path, content]) => ({ path, content, companion: true }));
  if (!context.beside) return { name: "slides", folder: "slides", files: [...companions, ...usualDecks] };
  const folder = context.beside(companions);
  const moved = companions.map((file) => ({ ...file, path: folder + file.path }));
  return { name: "slides", folder: "slides", files: [...moved, ...decksWith(folder)] };
};
