/** A PowerPoint file for each lesson, with the slides of its deck. */
import type { OutputFile, Writer } from "../../../model/context.ts";
import type { Course, Lesson } from "../../../model/course.ts";
import { type SlideAttributes, titleSlideAttributes } from "../../../model/slide-attributes.ts";
import { openArchive } from "../../../pandoc/archive.ts";
import { type Block, type Document, metaInlines, serialise, words } from "../../../pandoc/ast.ts";
import { stampDate } from "../../../text/date.ts";
import { type Deck, lessonsWithDecks, planDeck } from "../../shared/deck.ts";
import { lessonMetadata } from "../../shared/metadata.ts";
import { sanitizeHtml } from "../../shared/sanitize/html.ts";
import { selectFormat } from "../../shared/select-format.ts";
import { createTemplates } from "../../theme/templates.ts";
import { exportedImages, exportingOf, reportWarnings, withPandocFor } from "../exporting.ts";
import type { Place } from "../places.ts";
import { readReference } from "../reference.ts";
import type { Converter } from "../to-pandoc/converter.ts";
import { createConverter } from "../to-pandoc/index.ts";
import { backgroundColour } from "./colour.ts";
import { reportDropped } from "./dropped.ts";
import { finishPowerPoint } from "./finish.ts";
import { type Page, pagesOf, slideLevel, sortNodes, speakerNotes, takeFootnotes } from "./slides.ts";

/** The frame of a slide's text, in points. */
const room = { width: 648, height: 267 };

function backgroundImage(attributes: SlideAttributes, deck: Deck, convert: Converter): string | undefined {
  const asset = deck.backgrounds.get(attributes["background-image"] ?? "")?.asset;
  return asset && convert.image(asset)?.name;
}

/** The opening slide has no frame for text, so a footnote of the title goes to the speaker's notes. */
function titleSlide(lesson: Lesson, course: Course, deck: Deck, spoken: Block[], convert: Converter): Document["meta"] {
  const { title, subtitle, authors, date, edition, lang } = lessonMetadata(course, lesson);
  const heading = takeFootnotes([{ t: "Plain", c: deck.title ? convert.inlines(deck.title.children) : words(title) }]);
  const meta: Document["meta"] = {
    lang: { t: "MetaString", c: lang },
    title: metaInlines(heading.text.flatMap((block) => (block.t === "Plain" ? block.c : []))),
  };
  const second = subtitle ?? (course.settings.title === title ? undefined : course.settings.title);
  if (second) meta.subtitle = metaInlines(words(second));
  const details = [authors, date, edition].filter(Boolean).join(" · ");
  if (details) meta.author = metaInlines(words(details));
  const notes = [...spoken, ...heading.footnotes];
  if (notes.length > 0) meta.notes = { t: "MetaBlocks", c: notes };
  const image = backgroundImage(deck.titleAttributes, deck, convert);
  if (image)
    meta["title-slide-attributes"] = { t: "MetaMap", c: { "data-background-image": { t: "MetaString", c: image } } };
  return meta;
}

/** `pages` starts with the opening slide, which has no blocks. */
function convertDeck(
  deck: Deck,
  lesson: Lesson,
  course: Course,
  convert: Converter,
): { meta: Document["meta"]; pages: Page[] } {
  const first = sortNodes(deck.slides[0]?.nodes ?? []);
  // Speaker's notes straight under the title are for the opening slide.
  const opensWithNotes = first.shown.length === 0;
  const meta = titleSlide(lesson, course, deck, opensWithNotes ? speakerNotes(first.spoken, convert) : [], convert);
  const opening: Page = { blocks: [], scale: 2, background: backgroundColour(deck.titleAttributes) };
  const pages = deck.slides
    .slice(opensWithNotes ? 1 : 0)
    .flatMap((slide) => pagesOf(slide, backgroundImage(slide.attributes, deck, convert), convert));
  return { meta, pages: [opening, ...pages] };
}

export const writePowerPoint: Writer = (whole, context) =>
  withPandocFor("pptx", async (pandoc) => {
    const { report } = context;
    const reference = readReference("pptx", whole.settings, context);
    const templates = reference ? undefined : createTemplates(context.files);
    const files: OutputFile[] = [];
    for (const given of lessonsWithDecks(whole)) {
      context.progress(`Writing ${given.slug}.pptx`);
      const course = sanitizeHtml(selectFormat(whole, "pptx", [given]), report);
      const [lesson = given] = course.lessons;
      const images = await exportedImages(course, context);
      const places: [Place] = [{ dir: lessonMetadata(course, lesson).dir === "rtl" ? "rtl" : "ltr", room }];
      // A link to a place in the deck stays plain text.
      const convert = createConverter({
        ...exportingOf("pptx", course, images, report),
        places,
        idOf: () => undefined,
      });
      const deck = planDeck(lesson, course);
      reportDropped(deck, titleSlideAttributes(lesson, course).position ?? deck.title?.position, report);
      const { meta, pages } = convertDeck(deck, lesson, course, convert);
      const result = await pandoc({
        options: {
          from: "json",
          to: "pptx",
          "slide-level": slideLevel,
          ...(reference && { "reference-doc": "reference.pptx" }),
        },
        input: serialise({ meta, blocks: pages.flatMap(({ blocks }) => blocks) }),
        files: {
          ...Object.fromEntries(images.map(({ name, content }) => [name, content])),
          ...(reference && { "reference.pptx": reference.bytes }),
        },
        time: stampDate(course.settings.date).getTime(),
      });
      reportWarnings(result, "pptx", report);
      const archive = openArchive(result.output);
      finishPowerPoint(archive, pages, places, templates);
      files.push({ path: `${lesson.slug}.pptx`, content: archive.pack() });
    }
    return { name: "pptx", folder: "export", files };
  });
