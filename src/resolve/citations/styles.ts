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

function fromCollection({ name, position }: Named): CslElement {
  const { styles } = collection();
  // Zotero's address for a style ends with its name.
  const bare = name
    .toLowerCase()
    .replace(/^https?:.*\//, "")
    .replace(/\.csl$/, "");
  const whole = shortNames.get(bare) ?? bare;
  const packed = Object.hasOwn(styles, whole) ? unpack(styles[whole])[whole] : undefined;
  return packed
    ? expand(packed)
    : stop("unknown-style", position, { name, nearest: nearest(bare, [...shortNames.keys(), ...Object.keys(styles)]) });
}

function fromXml(text: string, file: string): CslElement {
  const { parseXml, XmlElement, XmlError, XmlText }: typeof import("@rgrove/parse-xml") = createRequire(
    import.meta.url,
  )("@rgrove/parse-xml");
  const convert = (element: InstanceType<typeof XmlElement>): CslElement => {
    const inner = element.children.filter((node) => node instanceof XmlElement).map(convert);
    const words = element.children.flatMap((node) => (node instanceof XmlText ? node.text : []));
    const holdsText = inner.length === 0 && /^(term|single|multiple)$/.test(element.name);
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

export function readStyle(named: Named | undefined, files: CourseFiles): CslElement {
  if (!named) return fromCollection({ name: "chicago-author-date", position: { file: "" } });
  const name = [named.name, `${named.name}.csl`].find(
    (each) => files.find(each, named.position, { quiet: true }).found,
  );
  const file = name && files.find(name, named.position).found;
  if (!file) return fromCollection(named);
  const style = fromXml(files.readText(file), file.path);
  // A journal's style is often just a pointer to a general one.
  const parent = elementsOf(child(style, "info")).find(({ attrs }) => attrs.rel === "independent-parent")?.attrs.href;
  return parent && !child(style, "citation") ? fromCollection({ name: parent, position: { file: file.path } }) : style;
}
