/** Which of an entry's titles is the work's, and which is that of the book or journal that holds it. */
import type { BibtexEntry, JsonObject } from "../job.ts";
import type { Fields } from "./data-model.ts";
import { isPartOfBook } from "./entry-types.ts";
import { joinTitles, titleText } from "./titles.ts";

/** "Title: Subtitle. Addition". `prefix` is "" for the work's own, or "book", "main" and so on. */
function wholeTitle(fields: Fields, prefix: string, lowerCase: boolean): string | undefined {
  const part = (name: string): string | undefined => {
    const tex = fields[prefix + name];
    return tex && titleText(tex, lowerCase);
  };
  const addition = part("titleaddon");
  // An addition such as "of 1964" goes on with the sentence.
  const sign = /^\p{Ll}/u.test(addition ?? "") ? "" : ".";
  return joinTitles(joinTitles(part("title"), ":", part("subtitle")), sign, addition);
}

/** A short citation leaves out the subtitle. */
function shortTitle({ shorttitle, title, subtitle, titleaddon }: Fields, lowerCase: boolean): string | undefined {
  if (shorttitle) return titleText(shorttitle, lowerCase);
  if (!title || !(subtitle || titleaddon || title.includes(": "))) return undefined;
  const whole = titleText(title, lowerCase);
  const [main = ""] = whole.split(": ");
  const opened = main.match(/<\w|“/g)?.length ?? 0;
  const closed = main.match(/<\/|”/g)?.length ?? 0;
  if (opened === closed) return main;
  // Some exports put braces round the whole title.
  return opened === closed + 1 && /^<span class="nocase">[^<]*$/.test(main) ? `${main}</span>` : whole;
}

/** In BibTeX, the `title` of an `@inbook` is the book's, and its `chapter` may be a name. */
function inBiblatexTerms({ type, properties }: BibtexEntry): Fields {
  const { title, chapter, booktitle, maintitle } = properties;
  if (type !== "inbook" || !title || !chapter || booktitle || maintitle) return properties;
  const isNumber = /^(ch\w*\.?[ ~]?)?([\d.,–\s-]+[a-z]?|[ivxlc]+)$/i.test(chapter);
  return isNumber ? properties : { ...properties, title: chapter, booktitle: title };
}

/** A whole issue has the journal's name as its `title`, unless it gives a `journaltitle`. */
function periodicalTitles(fields: Fields, lowerCase: boolean): JsonObject {
  const issue = wholeTitle(fields, "issue", lowerCase);
  if (!fields.journaltitle) return { title: issue, "container-title": wholeTitle(fields, "", false) };
  const title = joinTitles(wholeTitle(fields, "", lowerCase), ".", issue);
  return {
    title,
    "title-short": shortTitle(fields, lowerCase),
    "container-title": wholeTitle(fields, "journal", false),
  };
}

/** `lowers` says whether the title that goes into a variable is put in sentence case. */
export function titleVariables(
  entry: BibtexEntry,
  lowers: (variable: string) => boolean,
  printsVolumeTitle: boolean,
): JsonObject {
  const fields = inBiblatexTerms(entry);
  const lowerCase = lowers("title");
  if (entry.type === "periodical") return periodicalTitles(fields, lowerCase);
  const title = wholeTitle(fields, "", lowerCase);
  const main = wholeTitle(fields, "main", lowers("container-title"));
  const book = wholeTitle(fields, "book", lowers("container-title"));
  // A journal's name is a proper name.
  const journal = wholeTitle(fields, "journal", false);
  const short = shortTitle(fields, lowerCase);
  /** A volume with a title of its own, in a work of several. Neither title may be lost. */
  const inVolume = (variable: string, prefix: string): JsonObject => {
    const whole = wholeTitle(fields, "main", lowers(variable));
    const volume = whole && printsVolumeTitle && wholeTitle(fields, prefix, lowers("volume-title"));
    if (volume) return { [variable]: whole, "volume-title": volume };
    return { [variable]: joinTitles(whole, ":", wholeTitle(fields, prefix, lowers(variable))) };
  };

  if (isPartOfBook(entry.type) && (main || book)) {
    return { title, "title-short": short, ...inVolume("container-title", "book") };
  }
  if (/^(mv)?(book|collection|proceedings|reference)$/.test(entry.type)) {
    const ownShort = main && !printsVolumeTitle ? (short ?? title) : short;
    return { ...inVolume("title", title ? "" : "book"), "title-short": ownShort };
  }
  return { title, "title-short": short, "container-title": journal ?? book ?? main };
}
