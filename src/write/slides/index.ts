import type { OutputFile, Writer } from "../../model/context.ts";
import type { Course, Lesson } from "../../model/course.ts";
import type { SlideAttributes } from "../../model/slide-attributes.ts";
import { packageFile } from "../../package.ts";
import { escapeHtml } from "../../text/markup.ts";
import { encodePath, encodeUrl } from "../../text/url.ts";
import { fileUrl } from "../html/assets.ts";
import type { Profile } from "../html/profile.ts";
import { type Deck, lessonsWithDecks, planDeck } from "../shared/deck.ts";
import { lessonMetadata } from "../shared/metadata.ts";
import { selectFormat } from "../shared/select-format.ts";
import { type Bundle, createBundle, ownFolder } from "../theme/bundle.ts";
import { installedFile } from "../theme/fonts.ts";
import { hasMaths } from "../theme/maths.ts";
import { createTemplates, type Templates } from "../theme/templates.ts";
import { deckRenderer, takeNotes } from "./renderer.ts";
import { withSteps } from "./steps.ts";

function backgroundUrl(written: string, deck: Deck, profile: Profile): string | undefined {
  const file = deck.backgrounds.get(written);
  if (!file || (file.kind === "link" && file.target)) return undefined;
  const url = file.asset ? fileUrl(file.asset, file.kind, profile) : encodeUrl(file.url);
  // reveal.js takes a comma for the end of an address.
  return url?.replaceAll(",", "%2C");
}

/** As they stand in the slide's tag, each with a space before it. */
function attributeMarkup(attributes: SlideAttributes, deck: Deck, profile: Profile): string {
  let markup = "";
  for (const [name, written] of Object.entries(attributes)) {
    const value = /^background-(image|video|iframe)$/.test(name) ? backgroundUrl(written, deck, profile) : written;
    if (value !== undefined) markup += ` data-${name}="${escapeHtml(value)}"`;
  }
  return markup;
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
  const deck = planDeck(lesson, course);
  const html = deckRenderer(course, asset);
  const opening = {
    id: deck.title?.attributes.id,
    heading: deck.title && html.render(deck.title.children),
    notes: takeNotes(html),
    attributes: attributeMarkup(deck.titleAttributes, deck, html.profile),
  };
  const slides = deck.slides.map(({ nodes, divides, attributes }) => ({
    divides,
    content: html.render(withSteps(nodes)),
    notes: takeNotes(html),
    attributes: attributeMarkup(attributes, deck, html.profile),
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
  const lessons = lessonsWithDecks(course);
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
