/** Small Word and OpenDocument files, and what `import` makes of them. */
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { importLesson } from "../../src/build/import.ts";
import { course, filesIn } from "./build.ts";

const namespace = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';

export const escaped = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
export const wordRun = (text: string, properties = "") =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
export const wordParagraph = (content: string, properties = "") => `<w:p><w:pPr>${properties}</w:pPr>${content}</w:p>`;

/** Word cuts a long instruction into several runs. */
export function wordField(instruction: string, shown: string): string {
  const sign = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const pieces = instruction
    .match(/.{1,90}/gs)
    .map((piece) => `<w:r><w:instrText xml:space="preserve">${escaped(piece)}</w:instrText></w:r>`);
  return sign("begin") + pieces.join("") + sign("separate") + shown + sign("end");
}

export function wordFile(body: string, { styles = "", notes = "", properties = "" } = {}): Uint8Array {
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument";
  const parts = {
    "_rels/.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="a" Type="${relation}" Target="word/document.xml"/></Relationships>`,
    "word/document.xml": `<w:document ${namespace}><w:body>${body}</w:body></w:document>`,
    "word/styles.xml": `<w:styles ${namespace}>${styles}</w:styles>`,
    "word/footnotes.xml": `<w:footnotes ${namespace}>${notes}</w:footnotes>`,
    "docProps/custom.xml": `<Properties>${properties}</Properties>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

/** Imports a file as `l.md` in a new course. */
export async function imported(name: string, content: string | Uint8Array) {
  const folder = join(course({ [name]: content }), "lessons");
  const { messages } = await importLesson(join(folder, "..", name), { output: join(folder, "l.md") });
  const files = filesIn(folder);
  return { folder, files, lesson: String(files.get("l.md")), said: messages.map(({ code }) => code) };
}
