/** What both the export and the import know of Word's XML. */
import { childAt, childrenOf, descendantsOf, element, textIn, type XmlElement } from "./xml.ts";

/** The `w:val` at the end of a path of children. */
export function valueAt(parent: XmlElement | undefined, ...path: string[]): string | undefined {
  return childAt(parent, ...path)?.attributes["w:val"];
}

export function valued(name: string, value: string): XmlElement {
  return element(name, { "w:val": value });
}

export function textElement(text: string): XmlElement {
  return element("w:t", { "xml:space": "preserve" }, [text]);
}

export function textRun(text: string): XmlElement {
  return element("w:r", {}, [textElement(text)]);
}

export function wordsIn(parent: XmlElement): string {
  return descendantsOf(parent, "w:t").map(textIn).join("");
}

/** Each style's name in lower case, by its id. Word translates the ids of its own styles, but never their names. */
export function styleNames(styles: XmlElement | undefined): Map<string, string> {
  return new Map(
    childrenOf(styles, "w:style").map((style) => [
      style.attributes["w:styleId"] ?? "",
      valueAt(style, "w:name")?.toLowerCase() ?? "",
    ]),
  );
}

const constructKinds = ["block", "code", "lines", "rule", "style"] as const;

/** A block that Word has no form for. Hidden bookmarks at its two ends let `import` make it again. */
export interface Construct {
  kind: (typeof constructKinds)[number];
  /** The block's class, the code's language, or the style's name. */
  name: string;
}

/** Word hides a bookmark whose name starts with an underscore, and allows 40 characters. */
export function constructBookmark(serial: number, { kind, name }: Construct): string {
  const start = `_lp${serial}_${kind}_`;
  const spelt = name.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0).toString(16)}_`);
  return start.length + spelt.length <= 40 ? start + spelt : start;
}

/** LibreOffice muddles a bookmark that spans paragraphs, so a construct's end has one of its own. */
export function closingBookmark(serial: number): string {
  return `_lp${serial}_end`;
}

export function serialOf(bookmark: string | undefined): number {
  return Number(/^_lp(\d+)_/.exec(bookmark ?? "")?.[1] ?? 0);
}

export function constructOf(bookmark: string): Construct | undefined {
  const [, written, spelt = ""] = /^_lp\d+_([a-z]+)_(\w*)$/.exec(bookmark) ?? [];
  const kind = constructKinds.find((each) => each === written);
  if (!kind) return undefined;
  const name = spelt.replace(/_([\da-f]+)_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  return { kind, name };
}
