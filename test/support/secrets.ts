import { unzipSync } from "fflate";
import { decodePDFRawStream, PDFHexString, PDFRawStream } from "pdf-lib";
import { Pdf } from "./readers.ts";

/** The pages' text, and every string and stream besides: bookmarks, tags, descriptions and metadata. */
async function pdfText(bytes) {
  const pdf = await Pdf.open(bytes);
  const objects = pdf.document.context.enumerateIndirectObjects().map(([, object]) => {
    const isPacked = object instanceof PDFRawStream && String(object.dict).includes("/FlateDecode");
    if (isPacked) return Buffer.from(decodePDFRawStream(object).decode()).toString("latin1");
    return String(object).replace(/<(FEFF[\dA-F]+)>/gi, (_, digits) => PDFHexString.of(digits).decodeText());
  });
  return [pdf.text, ...objects].join("\n");
}

/** Each file's name and content as text, with archives unpacked and PDFs read. */
export async function readable(files: Map<string, Uint8Array>) {
  const texts = new Map<string, string>();
  for (const [name, content] of files) {
    const bytes = Buffer.from(content);
    const start = bytes.toString("latin1", 0, 40);
    let text = bytes.toString("latin1");
    if (start.startsWith("PK\x03")) {
      const inner = Object.entries(unzipSync(bytes));
      text = inner.map(([path, each]) => `${path}\n${Buffer.from(each).toString("latin1")}`).join("\n");
    } else if (start.includes("%PDF-")) text = await pdfText(bytes.subarray(start.indexOf("%PDF-")));
    texts.set(name, `${name}\n${text}`);
  }
  return texts;
}
