/** The CSL styles and locales: the collection that is packed when lessonpress is built, or the course's own file. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { brotliDecompressSync } from "node:zlib";
import type { CourseFiles } from "../../model/context.ts";
import { stop } from "../../model/report.ts";
import type { Named } from "../../model/settings.ts";
import { packageFile } from "../../package.ts";
import { baseLanguage } from "../../text/language.ts";
import { nearest } from "../../text/nearest.ts";
import type { CslElement } from "./job.ts";

interface Packed {
  n: string;
  a?: Record<string, string>;
  c?: (Packed | string)[];
}

let index: { styles: Record<string, string>; locales: Record<string, string> } | undefined;

function collection(): NonNullable<typeof index> {
  const read = index ?? JSON.parse(readFileSync(packageFile("dist/csl/index.json"), "utf8"));
  index = read;
  return read;
}

const unpacked = new Map<string | undefined, Packed & Record<string, Packed>>();

/** A file holds one locale, or several styles by name. */
function unpack(file: string | undefined): Packed & Record<string, Packed> {
  const known =
    unpacked.get(file) ??
    JSON.parse(brotliDecompressSync(readFileSync(packageFile("dist/csl", `${file}.br`))).toString());
  unpacked.set(file, known);
  return known;
}

function expand({ n, a = {}, c = n === "term" ? [""] : [] }: Packed): CslElement {
  return { name: n, attrs: a, children: c.map((child) => (typeof child === "string" ? child : expand(child))) };
}

export function child(element: CslElement | undefined, name: string): CslElement | undefined {
  return elementsOf(element).find((each) => each.name === name);
}

export function elementsOf(element: CslElement | undefined): CslElement[] {
  return element?.children.filter((each) => typeof each !== "string") ?? [];
}

export function hasElement(element: CslElement | undefined, fits: (each: CslElement) => boolean): boolean {
  return element !== undefined && (fits(element) || elementsOf(element).some((each) => hasElement(each, fits)));
}

/** Every element that has a part in its citations, those of the macros that they call included. */
export function citationElements(style: CslElement): Set<CslElement> {
  const macros = elementsOf(style).filter(({ name }) => name === "macro");
  const found = new Set(elementsOf(child(child(style, "citation"), "layout")));
  // A set's loop also reaches what is added during it.
  for (const element of found) {
    const called = macros.filter(({ attrs }) => attrs.name === element.attrs.macro);
    for (const each of [...elementsOf(element), ...called]) found.add(each);
  }
  return found;
}

const numericStyles = new WeakMap<CslElement, boolean>();

/** Whether its citations are the numbers of the entries. */
export function isNumeric(style: CslElement): boolean {
  const numeric =
    numericStyles.get(style) ?? [...citationElements(style)].some(({ attrs }) => attrs.variable === "citation-number");
  numericStyles.set(style, numeric);
  return numeric;
}

/** Its title and its id, as far as it has them. */
export function styleName(style: CslElement): string {
  const info = child(style, "info");
  return ["title", "id"].flatMap((name) => child(info, name)?.children ?? []).join(" ");
}

/** Whether a stop or a comma goes inside the quotation marks before it, as in American English. */
export function hasPunctuationInQuote(style: CslElement, lang: string): boolean {
  const own = elementsOf(style).filter(({ name }) => name === "locale");
  const inLanguage = (tag?: string): CslElement[] => own.filter(({ attrs }) => attrs["xml:lang"] === tag);
  const locales = [...inLanguage(localeName(lang)), ...inLanguage(baseLanguage(lang)), ...inLanguage(), localeOf(lang)];
  const options = locales.map((locale) => child(locale, "style-options")?.attrs["punctuation-in-quote"]);
  return options.find(Boolean) === "true";
}

/** The name of the nearest locale that CSL has. */
export function localeName(lang: string): string {
  const names = Object.keys(collection().locales);
  const base = baseLanguage(lang);
  const irregular: Record<string, string> = { en: "en-US", zh: /Hant|HK/.test(lang) ? "zh-TW" : "zh-CN", no: "nb-NO" };
  const usual = irregular[base] ?? `${base}-${base.toUpperCase()}`;
  if (names.includes(lang)) return lang;
  if (names.includes(usual)) return usual;
  return names.find((name) => baseLanguage(name) === base) ?? "en-US";
}

export function localeOf(lang: string): CslElement {
  return expand(unpack(collection().locales[localeName(lang)]));
}

export function wordForAnd(lang: string): string {
  const terms = elementsOf(child(localeOf(lang), "terms"));
  const [word] = terms.find(({ attrs }) => attrs.name === "and" && !attrs.form)?.children ?? [];
  return typeof word === "string" ? word : "and";
}

const shortNames = new Map(
  Object.entries({
    chicago: "chicago-author-date",
    "chicago-note": "chicago-note-bibliography",
    "chicago-notes": "chicago-fullnote-bibliography",
    "chicago-fullnote": "chicago-fullnote-bibliography",
    "chicago-notes-bibliography": "chicago-fullnote-bibliography",
    "chicago-shortened-notes-bibliography": "chicago-note-bibliography",
    mla: "modern-language-association",
    mhra: "modern-humanities-research-association",
    "mhra-notes": "modern-humanities-research-association",
    "mhra-author-date": "modern-humanities-research-association-author-date",
    harvard: "harvard-cite-them-right",
    harvard1: "harvard-cite-them-right",
    turabian: "turabian-fullnote-bibliography",
    ama: "american-medical-association",
  }),
);

/**
 * The collection lacks the thousands of journals' styles that only point to a general one. These are the general styles
 * of some publishers, by how their journals' names begin. A message suggests them, and they are never taken unasked.
 */
const families = Object.entries({
  acs: "american-chemical-society",
  bmc: "biomed-central",
  ieee: "ieee",
  jama: "american-medical-association",
  nature: "nature",
  "physical-review": "american-physics-society",
  plos: "plos",
  "the-lancet": "the-lancet",
  "trends-in": "trends-journals",
});

/** A style's name in the repository, from its address there, its file or its title. */
function repositoryName(written: string): string {
  const last = written.toLowerCase().replace(/^https?:.*\/(?=.)|\/$/g, "");
  return last.replace(/\.csl$/, "").replace(/\s+/g, "-");
}

/** The collection's MLA styles run a label and its number together, as in "chap.2". */
function withSpacedLocators(element: CslElement): CslElement {
  const inner = elementsOf(element);
  const isLocator =
    element.name === "group" && inner.length === 2 && inner.every(({ attrs }) => attrs.variable === "locator");
  if (isLocator && !inner[0]?.attrs.suffix) return { ...element, attrs: { delimiter: " ", ...element.attrs } };
  return inner.length > 0 ? { ...element, children: inner.map(withSpacedLocators) } : element;
}

function fromCollection(name: string): CslElement | undefined {
  const { styles } = collection();
  const id = shortNames.get(name) ?? name;
  const packed = Object.hasOwn(styles, id) ? unpack(styles[id])[id] : undefined;
  if (!packed) return undefined;
  // The collection has dropped the words of each style's <info>.
  const style = id.startsWith("modern-language-association") ? withSpacedLocators(expand(packed)) : expand(packed);
  const info: CslElement = { name: "info", attrs: {}, children: [{ name: "id", attrs: {}, children: [id] }] };
  return { ...style, children: [info, ...elementsOf(style).filter((each) => each.name !== "info")] };
}

function unknownStyle({ name, position }: Named): never {
  const id = repositoryName(name);
  const parent = families.find(([start]) => id.startsWith(`${start}-`))?.[1];
  const known = [...shortNames.keys(), ...Object.keys(collection().styles)];
  return stop("unknown-style", position, { name, id, parent, nearest: nearest(id, known) });
}

function fromXml(text: string, file: string): CslElement {
  const { parseXml, XmlElement, XmlError, XmlText }: typeof import("@rgrove/parse-xml") = createRequire(
    import.meta.url,
  )("@rgrove/parse-xml");
  const convert = (element: InstanceType<typeof XmlElement>): CslElement => {
    const inner = element.children.filter((node) => node instanceof XmlElement).map(convert);
    const words = element.children.flatMap((node) => (node instanceof XmlText ? node.text : []));
    const holdsText = inner.length === 0 && /^(term|single|multiple|title|id)$/.test(element.name);
    const children = holdsText ? [words.join("")] : inner;
    return { name: element.name.replace(/^cs:/, ""), attrs: { ...element.attributes }, children };
  };
  try {
    const { root } = parseXml(text.trimStart());
    return root?.name.endsWith("style")
      ? convert(root)
      : stop("bad-style", { file }, { reason: "it has no <style> element" });
  } catch (fault) {
    if (!(fault instanceof XmlError)) throw fault;
    return stop("bad-style", { file, line: fault.line }, { reason: "its XML is broken" });
  }
}

function fromCourse({ name, position }: Named, files: CourseFiles): { style: CslElement; file: string } | undefined {
  const present = [name, `${name}.csl`].find((each) => files.find(each, position, { quiet: true }).found);
  const file = present && files.find(present, position).found;
  return file ? { style: fromXml(files.readText(file), file.path), file: file.path } : undefined;
}

/** A journal's style is often just a pointer to a general one, and may give that another language. */
function withParent(style: CslElement, file: string, files: CourseFiles): CslElement {
  const address = elementsOf(child(style, "info")).find(({ attrs }) => attrs.rel === "independent-parent")?.attrs.href;
  if (!address || child(style, "citation")) return style;
  const name = repositoryName(address);
  const beside = fromCourse({ name: `${name}.csl`, position: { file } }, files);
  const parent = beside && beside.file !== file ? beside.style : fromCollection(name);
  if (!parent) return stop("missing-parent-style", { file }, { name });
  const locale = style.attrs["default-locale"];
  return locale ? { ...parent, attrs: { ...parent.attrs, "default-locale": locale } } : parent;
}

export function readStyle(given: Named | undefined, files: CourseFiles): CslElement {
  const named = given ?? { name: "chicago-author-date", position: { file: "" } };
  const own = given && fromCourse(given, files);
  if (own) return withParent(own.style, own.file, files);
  return fromCollection(repositoryName(named.name)) ?? unknownStyle(named);
}
