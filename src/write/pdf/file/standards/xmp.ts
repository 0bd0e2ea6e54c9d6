/** What a file says of itself in XMP, which is where repositories and validators look. */
import { escapeHtml, tag } from "../../../../text/markup.ts";

export interface Description {
  title: string;
  /** All authors, as one phrase. */
  author: string;
  authorNames: string[];
  subject?: string;
  keywords: string[];
  lang: string;
  /** None if it is not known. */
  date?: Date;
}

/** PDF/A's level U adds to level B that all text can be searched and copied. */
export type ArchiveLevel = "B" | "U";

export interface Claims {
  /** PDF/A-2. */
  archive: ArchiveLevel | undefined;
  /** PDF/UA-1. */
  isAccessible: boolean;
}

export const creator = "lessonpress, with Vivliostyle";

const namespaces = {
  "xmlns:dc": "http://purl.org/dc/elements/1.1/",
  "xmlns:xmp": "http://ns.adobe.com/xap/1.0/",
  "xmlns:pdf": "http://ns.adobe.com/pdf/1.3/",
};
const accessibleNamespace = "http://www.aiim.org/pdfua/ns/id/";

/** Nothing for a value that is empty. */
function property(name: string, value: string | undefined): string {
  return value ? tag(name, {}, escapeHtml(value)) : "";
}

/** A property that XMP defines as a list, or as a choice of languages. */
function listed(name: string, kind: "Alt" | "Seq" | "Bag", values: (string | undefined)[]): string {
  const attributes = { "xml:lang": kind === "Alt" && "x-default" };
  const items = values.flatMap((value) => (value ? tag("rdf:li", attributes, escapeHtml(value)) : []));
  return items.length > 0 ? tag(name, {}, tag(`rdf:${kind}`, {}, items.join(""))) : "";
}

function about(declarations: Record<string, string>, properties: string[]): string {
  return tag("rdf:Description", { "rdf:about": "", ...declarations }, `\n${properties.filter(Boolean).join("\n")}\n`);
}

function resource(properties: string[]): string {
  return tag("rdf:li", { "rdf:parseType": "Resource" }, properties.join(""));
}

/** PDF/A is older than PDF/UA, and allows its property only in a file that explains it. */
function accessibleSchema(): string {
  const part = resource([
    property("pdfaProperty:name", "part"),
    property("pdfaProperty:valueType", "Integer"),
    property("pdfaProperty:category", "internal"),
    property("pdfaProperty:description", "The part of ISO 14289 that the file follows"),
  ]);
  const schema = resource([
    property("pdfaSchema:schema", "PDF/UA identification"),
    property("pdfaSchema:namespaceURI", accessibleNamespace),
    property("pdfaSchema:prefix", "pdfuaid"),
    tag("pdfaSchema:property", {}, tag("rdf:Seq", {}, part)),
  ]);
  const declarations = {
    "xmlns:pdfaExtension": "http://www.aiim.org/pdfa/ns/extension/",
    "xmlns:pdfaSchema": "http://www.aiim.org/pdfa/ns/schema#",
    "xmlns:pdfaProperty": "http://www.aiim.org/pdfa/ns/property#",
  };
  return about(declarations, [tag("pdfaExtension:schemas", {}, tag("rdf:Bag", {}, schema))]);
}

export function xmpOf({ title, authorNames, subject, keywords, lang, date }: Description, claims: Claims): string {
  const time = date?.toISOString().replace(/\.\d+/, "");
  const parts = [
    about(namespaces, [
      property("dc:format", "application/pdf"),
      listed("dc:title", "Alt", [title]),
      listed("dc:creator", "Seq", authorNames),
      listed("dc:description", "Alt", [subject]),
      listed("dc:subject", "Bag", keywords),
      listed("dc:language", "Bag", [lang]),
      property("pdf:Keywords", keywords.join(", ")),
      property("xmp:CreatorTool", creator),
      property("xmp:CreateDate", time),
      property("xmp:ModifyDate", time),
    ]),
  ];
  if (claims.archive) {
    const level = [property("pdfaid:part", "2"), property("pdfaid:conformance", claims.archive)];
    parts.push(about({ "xmlns:pdfaid": "http://www.aiim.org/pdfa/ns/id/" }, level));
  }
  if (claims.isAccessible) {
    parts.push(about({ "xmlns:pdfuaid": accessibleNamespace }, [property("pdfuaid:part", "1")]), accessibleSchema());
  }
  const rdf = tag("rdf:RDF", { "xmlns:rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#" }, `\n${parts.join("\n")}\n`);
  const packet = tag("x:xmpmeta", { "xmlns:x": "adobe:ns:meta/" }, rdf);
  return `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n${packet}\n<?xpacket end="w"?>`;
}
