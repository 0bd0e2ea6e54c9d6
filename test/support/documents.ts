/** Files that are no text, for courses to hold, and the text of the Word files that they give. */
import { strFromU8, unzipSync } from "fflate";
import { PDFDocument } from "pdf-lib";

export async function pdfSaying(words: string): Promise<Uint8Array> {
  const document = await PDFDocument.create();
  document.addPage().drawText(words, { x: 50, y: 500 });
  return document.save();
}

/** One XML file from inside a Word file. */
export function wordPart(docx: Uint8Array, name: string): string {
  const part = unzipSync(docx)[name];
  if (!part) throw new Error(`this Word file has no ${name}`);
  return strFromU8(part);
}

export function wordText(docx: Uint8Array): string {
  return wordPart(docx, "word/document.xml").replace(/<[^>]+>/g, "");
}
