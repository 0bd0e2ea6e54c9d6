/** Other PDF files that join ours, by `append` or `\includepdf`. */

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { PDFDocument } from "pdf-lib";
import { className } from "../../../model/class-names.ts";
import type { Context } from "../../../model/context.ts";
import { type Course, mapNodes } from "../../../model/course.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { Named } from "../../../model/settings.ts";
import { archiveLevelOf } from "./standards/archive-level.ts";
import type { ArchiveLevel } from "./standards/xmp.ts";

export interface Joined {
  /** The id of its place in the text. With none, it goes at the end. */
  id?: string;
  /** As the course names it. */
  named: Named;
  name: string;
  bytes: Uint8Array;
  pages: number;
  /** None if it is not PDF/A. */
  archive: ArchiveLevel | undefined;
}

async function open({ name, position }: Named, { files, report }: Context): Promise<Joined | undefined> {
  const lookup = files.find(/\.\w+$/.test(name) ? name : `${name}.pdf`, position);
  if (!lookup.found) {
    if (lookup.reason === "missing") report("missing-file", position, { what: "PDF", name, nearest: lookup.nearest });
    return undefined;
  }
  const bytes = readFileSync(lookup.found.absolute);
  try {
    const document = await PDFDocument.load(bytes, { updateMetadata: false });
    return {
      named: { name, position },
      name: document.getTitle() || basename(lookup.found.path, ".pdf"),
      bytes,
      pages: document.getPageCount(),
      archive: archiveLevelOf(document),
    };
  } catch (fault) {
    const reason = /encrypt/i.test(String(fault)) ? "it is locked" : "it is damaged, or no PDF";
    report("bad-pdf", position, { name, reason });
    return undefined;
  }
}

/** Gives each `\includepdf` an id, by which its pages are kept free and then found. */
export async function findJoined(
  given: Course,
  append: Named[],
  context: Context,
): Promise<{ course: Course; joined: Joined[] }> {
  const wanted: (Named & { id?: string })[] = [];
  const course = mapNodes(given, "div", (node, lesson) => {
    if (!hasClass(node, className.includePdf)) return node;
    const id = `joined-pdf-${wanted.length + 1}`;
    wanted.push({ id, name: node.attributes.pairs.file ?? "", position: node.position ?? { file: lesson.path } });
    return { ...node, children: [], attributes: { ...node.attributes, id } };
  });
  const joined: Joined[] = [];
  for (const named of [...wanted, ...append.map((each) => ({ ...each, id: undefined }))]) {
    const file = await open(named, context);
    if (file) joined.push({ ...file, id: named.id });
  }
  return { course, joined };
}
