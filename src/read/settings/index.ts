import type { Report } from "../../model/report.ts";
import type { BlockKind, Creator, Declared, Metadata, Settings, Value } from "../../model/settings.ts";
import { asBoolean, asList, asMetadata, asText, asTexts, isMetadata } from "../../model/values.ts";
import { sourceDate } from "../../text/date.ts";
import { languageTag, writingDirection } from "../../text/language.ts";
import { mayNameProgram } from "../course/declared.ts";
import { readPageSettings } from "./page.ts";
import { type Values, valuesOf } from "./values.ts";

const relators: Record<string, string> = {
  author: "aut",
  editor: "edt",
  translator: "trl",
  illustrator: "ill",
  contributor: "ctb",
};

/** A role may be given by its name, or as a MARC relator code already. */
function relatorCode(role: string): string | undefined {
  if (Object.hasOwn(relators, role)) return relators[role];
  return /^[a-z]{3}$/.test(role) ? role : undefined;
}

export function people(value: Value | undefined, key: string, usual: string, values: Values): Creator[] {
  return asList(value).flatMap((person) => {
    const { text, name = text, role, "file-as": fileAs } = isMetadata(person) ? person : { text: person };
    const whole = isMetadata(name) ? (name.literal ?? asTexts([name.given ?? "", name.family ?? ""]).join(" ")) : name;
    const written = asText(role)?.toLowerCase() ?? usual;
    const shown = whole === undefined ? undefined : values.plain(key, whole);
    return shown ? { name: shown, role: relatorCode(written) ?? usual, fileAs: asText(fileAs) } : [];
  });
}

/** Pandoc's EPUB metadata may give a list of titles, each with a type. */
function titled(value: Value | undefined, type: string): Value {
  const entries = asList(value).map((entry) => (isMetadata(entry) ? entry : { text: entry }));
  return entries.find((entry) => (entry.type ?? "main") === type)?.text ?? "";
}

function blockKinds(value: Value): Record<string, BlockKind> | undefined {
  if (!isMetadata(value)) return undefined;
  const kinds = Object.entries(value).map(([name, given]): [string, BlockKind] => {
    const { title, color, colour, folded, numbered } = isMetadata(given) ? given : { title: given };
    return [
      name,
      {
        title: asText(title),
        color: asText(color ?? colour),
        folded: asBoolean(folded),
        numbered: asBoolean(numbered),
      },
    ];
  });
  const usable = kinds.every(
    ([name, { color = "red" }]) => /^[\p{L}\p{N}_-]+$/u.test(name) && /^(#\w+|[a-z]+(\([\w\s,.%/]*\))?)$/i.test(color),
  );
  return usable ? Object.fromEntries(kinds) : undefined;
}

function siteAddress(value: Value): string | undefined {
  const written = asText(value) ?? "";
  return /^https?:\/\/[^?#]+$/i.test(written) && URL.canParse(written)
    ? new URL(written).href.replace(/\/*$/, "/")
    : undefined;
}

/** Other tools' ways to ask for today's date give that of `SOURCE_DATE_EPOCH`, since the clock is never read. */
function dateOf(written: string | undefined): string | undefined {
  const meansToday = written !== undefined && /^(today|now|last-modified|\\today|`r .*`)$/s.test(written);
  return meansToday ? sourceDate()?.toISOString().slice(0, 10) : written;
}

function placeOfReferences(metadata: Metadata, values: Values): Settings["references"] {
  // In Pandoc, a list under this name holds the sources themselves.
  if (typeof metadata.references === "object") return "both";
  return values.oneOf("references", ["both", "lesson", "course"] as const) ?? "both";
}

export function readSettings(declared: Declared, report: Report): Settings {
  const { metadata } = declared;
  const values = valuesOf(declared, report);
  const lang =
    values.checked("lang", "a language tag such as en, de or pt-BR", (value) => languageTag(asText(value) ?? "")) ??
    "en";
  const rightToLeft = writingDirection(lang) === "rtl" || metadata["page-progression-direction"] === "rtl";
  const [identifier] = asList(metadata.identifier).map((entry) => (isMetadata(entry) ? entry : { text: entry }));
  const identifierText = asText(identifier?.text);

  const creators = [
    ...people(metadata.creator, "creator", "aut", values),
    ...people(metadata.author, "author", "aut", values),
  ];
  const shift = values.count("shift-heading-level-by", -5, 5) ?? (values.count("base-header-level", 1, 6) ?? 1) - 1;
  return {
    ...declared,
    title: values.plain("title", titled(metadata.title, "main")) ?? "",
    subtitle: values.plain("subtitle") ?? values.plain("title", titled(metadata.title, "subtitle")),
    creators: creators.filter((person, index) => creators.findIndex(({ name }) => name === person.name) === index),
    contributors: people(metadata.contributor, "contributor", "ctb", values),
    date: dateOf(asText(metadata.date)),
    version: asText(metadata.version),
    lang,
    dir: values.oneOf("dir", ["ltr", "rtl"] as const) ?? (rightToLeft ? "rtl" : "ltr"),
    rights: values.plain("rights"),
    publisher: values.plain("publisher"),
    identifier: identifierText ? { text: identifierText, scheme: asText(identifier?.scheme) } : undefined,
    description: values.plain("description") ?? values.plain("abstract"),
    keywords: asTexts(metadata.keywords ?? metadata.subject).flatMap((each) => each.split(/\s*,\s*/)),
    coverImage: values.files("cover-image")[0],
    url: values.checked("url", "the address of the site, such as https://example.org/course/", siteAddress),
    from: asText(metadata.from),
    bibliography: values.files("bibliography"),
    csl: values.files("csl")[0],
    references: placeOfReferences(metadata, values),
    numberSections: values.flag("number-sections") ?? false,
    headingShift: shift,
    solutions: values.oneOf("solutions", ["inline", "appendix", "instructor"] as const) ?? "inline",
    keepLinks: asTexts(metadata["keep-links"]),
    blocks:
      values.checked("blocks", "names, each with a title, a color, folded or numbered", (value) =>
        blockKinds(asMetadata(value)),
      ) ?? {},
    epubStylesheet: values.files("epub-stylesheet"),
    epubDrawings: values.oneOf("epub-drawings", ["svg", "png"] as const) ?? "svg",
    pageList: values.flag("page-list") ?? false,
    slideLevel: values.count("slide-level", 0, 6),
    referenceDoc: values.files("reference-doc")[0],
    eleventy: values.files("eleventy").find(({ position }) => mayNameProgram(position)),
    page: readPageSettings(declared, report),
  };
}
