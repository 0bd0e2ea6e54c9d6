/** The author's reference document, which lends an export its styles and pages. */
import { readFileSync } from "node:fs";
import type { Context } from "../../model/context.ts";
import type { Settings } from "../../model/settings.ts";
import { type Archive, openArchive } from "../../pandoc/archive.ts";

const mainParts = { docx: "word/document.xml", odt: "content.xml", pptx: "ppt/presentation.xml" };

export interface Reference {
  bytes: Uint8Array;
  archive: Archive;
}

/** A course names one document for all its exports, so one of another kind is passed over. */
export function readReference(
  to: keyof typeof mainParts,
  settings: Settings,
  { files, report }: Context,
): Reference | undefined {
  const named = settings.referenceDoc;
  if (!named) return undefined;
  const { found } = files.find(named.name, named.position);
  if (!found) {
    report("missing-file", named.position, { what: "reference document", name: named.name });
    return undefined;
  }
  const bytes = readFileSync(found.absolute);
  const archive = openArchive(bytes, named.name);
  const names = archive.names();
  const isOtherKind = !names.includes(mainParts[to]) && Object.values(mainParts).some((part) => names.includes(part));
  if (!isOtherKind) return { bytes, archive };
  report("reference-doc-unused", named.position, { name: named.name, to });
  return undefined;
}
