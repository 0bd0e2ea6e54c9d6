/** Writes what the file says of itself: its title, its colours, and the standards that it meets. */
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { type PDFDocument, PDFHexString, PDFName, PDFString } from "pdf-lib";
import { srgbName, srgbProfile } from "./srgb.ts";
import { type Claims, creator, type Description, xmpOf } from "./xmp.ts";

const key = PDFName.of;

function writeInfo(document: PDFDocument, { title, author, subject, keywords, lang, date }: Description): void {
  const { context } = document;
  document.setTitle(title, { showInWindowTitleBar: true });
  if (author) document.setAuthor(author);
  if (subject) document.setSubject(subject);
  if (keywords.length > 0) document.setKeywords([keywords.join(", ")]);
  document.setLanguage(lang);
  document.setCreator(creator);
  if (date) {
    document.setCreationDate(date);
    document.setModificationDate(date);
  }
  const identity = JSON.stringify([title, author, date, document.getPageCount()]);
  const id = PDFHexString.of(createHash("md5").update(identity).digest("hex"));
  context.trailerInfo.ID = context.obj([id, id]);
}

/** Says what the file's red, green and blue mean. */
function writeOutputIntent({ context, catalog }: PDFDocument): void {
  const profile = context.stream(deflateSync(srgbProfile()), { Filter: "FlateDecode", N: 3 });
  const intent = context.obj({
    Type: "OutputIntent",
    S: "GTS_PDFA1",
    OutputConditionIdentifier: PDFString.of(srgbName),
    Info: PDFString.of(srgbName),
    DestOutputProfile: context.register(profile),
  });
  catalog.set(key("OutputIntents"), context.obj([intent]));
}

export function describe(document: PDFDocument, description: Description, claims: Claims): void {
  const { context, catalog } = document;
  writeInfo(document, description);
  writeOutputIntent(document);
  // Not compressed, so that a program that knows nothing of PDF can find it.
  const xmp = context.stream(Buffer.from(xmpOf(description, claims)), { Type: "Metadata", Subtype: "XML" });
  catalog.set(key("Metadata"), context.register(xmp));
}
