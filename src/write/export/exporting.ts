/** What every export through Pandoc needs: its images, its messages, and Pandoc itself. */
import type { Context } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { type Report, stop } from "../../model/report.ts";
import { BrokenArchive } from "../../pandoc/archive.ts";
import { type Pandoc, type Result, withPandoc } from "../../pandoc/process.ts";
import { contentOf, prepareImages } from "../shared/prepare-images.ts";
import { shownImages } from "../shared/shown-images.ts";
import type { Exporting, PandocFormat } from "./to-pandoc/converter.ts";

export interface ExportedImage {
  /** In `Course.assets`. */
  key: string;
  name: string;
  width: number;
  height: number;
  content: Uint8Array;
}

/** Numbered, since Pandoc takes files only by plain names. */
export async function exportedImages(course: Course, context: Context): Promise<ExportedImage[]> {
  const prepared = await prepareImages(shownImages(course), "office", context);
  return [...prepared].map(([key, image], index) => {
    const { width = 1, height = 1 } = course.assets.get(key)?.image ?? {};
    return { key, name: `${index + 1}.${image.type}`, width, height, content: contentOf(image) };
  });
}

export function exportingOf(
  to: PandocFormat,
  course: Course,
  images: ExportedImage[],
  report: Report,
): Omit<Exporting, "places" | "idOf"> {
  const byKey = new Map(images.map((image) => [image.key, image]));
  return {
    to,
    labels: course.labels,
    headingShift: course.settings.headingShift,
    image: (key) => byKey.get(key),
    refused: ({ position }, what) => report("formula-not-plain", position, { what }),
    lost: ({ tag, position }) => report("not-exported", position, { tag, to }),
  };
}

export function reportWarnings({ warnings }: Result, to: PandocFormat, report: Report): void {
  for (const { type, contents = "" } of warnings) {
    if (type === "CouldNotConvertTeXMath")
      report("formula-not-exported", undefined, { tex: contents.slice(0, 60), to });
  }
}

export async function withPandocFor<T>(to: PandocFormat, work: (pandoc: Pandoc) => Promise<T>): Promise<T> {
  const fail = (reason: string): never =>
    stop("pandoc-failed", undefined, { what: `the ${to} file could not be written`, reason });
  try {
    return await withPandoc(fail, work);
  } catch (fault) {
    if (fault instanceof BrokenArchive) fail(fault.message);
    throw fault;
  }
}
