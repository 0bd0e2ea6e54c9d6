/** Reading what was built, as a reader's software would. */
import { posix } from "node:path";
import { PDFiumLibrary } from "@hyzyla/pdfium";
import { EpubCheck } from "@likecoin/epubcheck-ts";
import { parseXml } from "@rgrove/parse-xml";
import { unzipSync } from "fflate";
import { parse } from "parse5";
import { PDFArray, PDFDocument, PDFName } from "pdf-lib";
import { listAt, readBookmarks } from "../../src/write/pdf/file/outline.ts";

const attribute = (node, name) => node.attrs?.find((each) => each.name === name)?.value;
const elements = (node) => [node, ...(node.childNodes ?? []).flatMap(elements)].filter((each) => each.tagName);
const tidy = (text) => text.replace(/\s+/g, " ").trim();
const blocks = /^(p|div|li|td|th|dt|dd|br|pre|aside|section|summary|figcaption|caption|h\d)$/;

function textOf(node) {
  if (/^(head|script|style)$/.test(node.tagName) || /backlinks|note-back/.test(attribute(node, "class"))) return "";
  const inner = node.value ?? (node.childNodes ?? []).map(textOf).join("");
  return blocks.test(node.tagName) ? ` ${inner} ` : inner;
}

export class Pages {
  files: Map<string, Uint8Array>;
  constructor(files) {
    this.files = files;
  }
  get names() {
    return [...this.files.keys()].filter((name) => /\.x?html$/.test(name));
  }
  html(name) {
    if (!this.files.has(name)) throw new Error(`there is no ${name} among ${this.names}`);
    return Buffer.from(this.files.get(name)).toString();
  }
  /** Elements by tag, or by ".class". */
  select(selector, name?) {
    const matches = (node) =>
      selector[0] === "."
        ? attribute(node, "class")?.split(" ").includes(selector.slice(1))
        : node.tagName === selector;
    return (name ? [name] : this.names).flatMap((each) => elements(parse(this.html(each))).filter(matches));
  }
  texts(selector, name?) {
    return this.select(selector, name).map((node) => tidy(textOf(node)));
  }
  text(name?) {
    return this.texts("main", name).join(" ");
  }
  /** The address of the link with these words. */
  href(words, name?) {
    return attribute(this.select("a", name).find((node) => tidy(textOf(node)) === words) ?? {}, "href");
  }
  /** Ids used twice, and links or images that lead nowhere. */
  faults() {
    const nodes = new Map(
      this.names.filter((name) => name !== "404.html").map((name) => [name, elements(parse(this.html(name)))]),
    );
    const ids = new Map([...nodes].map(([name, list]) => [name, list.flatMap((node) => attribute(node, "id") ?? [])]));
    return [...nodes].flatMap(([name, list]) => [
      ...ids
        .get(name)
        .filter((id, index, own) => own.indexOf(id) !== index)
        .map((id) => `${name}: two of #${id}`),
      ...list
        .flatMap((node) => attribute(node, "href") ?? attribute(node, "src") ?? [])
        .flatMap((url) => {
          if (/^\w+:/.test(url)) return [];
          const [path, id] = url.split("#").map(decodeURIComponent);
          const target = path ? posix.join(posix.dirname(name), path) : name;
          return this.files.has(target) && (!id || !ids.has(target) || ids.get(target).includes(id))
            ? []
            : `${name}: dead ${url}`;
        }),
    ]);
  }
}

export class Epub extends Pages {
  bytes: Uint8Array;
  constructor(bytes) {
    super(new Map(Object.entries(unzipSync(bytes)).map(([name, content]) => [name.replace("OEBPS/", ""), content])));
    this.bytes = bytes;
  }
  /** Of the chapters, in order. */
  override text(name?) {
    return (name ? [name] : this.names.filter((each) => each.startsWith("ch")))
      .flatMap((each) => this.texts("body", each))
      .join(" ");
  }
  notes() {
    return this.texts("aside");
  }
  override faults() {
    for (const name of this.files.keys()) if (/\.(xhtml|opf|ncx|svg)$/.test(name)) parseXml(this.html(name));
    return super.faults();
  }
  async check() {
    const { messages } = await EpubCheck.validate(new Uint8Array(this.bytes));
    return messages
      .filter(({ severity }) => /fatal|error/i.test(severity))
      .map(({ id, message }) => `${id} ${message}`);
  }
}

const at = (dictionary, ...names) => names.reduce((inner, name) => inner?.lookup(PDFName.of(name)), dictionary);

export class Pdf {
  pages: string[];
  document: PDFDocument;
  static async open(bytes) {
    const pdfium = await PDFiumLibrary.init();
    const opened = await pdfium.loadDocument(new Uint8Array(bytes));
    const pages = Array.from(opened.pages(), (page) => tidy(page.getText().replace(/[\u2010\ufffe]\s*/g, "")));
    pdfium.destroy();
    return Object.assign(new Pdf(), { pages, document: await PDFDocument.load(bytes, { updateMetadata: false }) });
  }
  get text() {
    return this.pages.join(" ");
  }
  /** From 0. */
  sheetOf(words) {
    return this.pages.findIndex((page) => page.includes(words));
  }
  /** Each as "sheet > sheet" or "sheet > address". */
  get links() {
    const sheets = this.document.getPages().map(({ ref }) => ref);
    const end = (link) => at(link, "A", "URI") ?? sheets.indexOf(at(link, "Dest")?.get(0));
    return this.document
      .getPages()
      .flatMap(({ node }, sheet) => listAt(node, "Annots").map((link) => `${sheet} > ${end(link)}`));
  }
  /** For each sheet, the kinds of tag that its content leads to, and whether those lead back to it. */
  get tagged() {
    const keys = listAt(at(this.document.catalog, "StructTreeRoot", "ParentTree"), "Nums");
    return this.document.getPages().map(({ node, ref }) => {
      const found = keys[keys.findIndex((each) => String(each) === String(at(node, "StructParents"))) + 1];
      const tags = found instanceof PDFArray ? found.asArray().map((tag) => this.document.context.lookup(tag)) : [];
      return tags.map((tag) => `${at(tag, "S")} ${String(tag).includes(`/Pg ${ref}`)}`).join();
    });
  }
  /** Each as [title, sheet, inner bookmarks]. */
  get bookmarks() {
    const sheets = this.document.getPages().map(({ ref }) => ref);
    const shown = (list) =>
      list.map(({ title, place, children }) => [title, sheets.indexOf(place.get(0)), shown(children)]);
    return shown(readBookmarks(this.document, (place) => place));
  }
}
