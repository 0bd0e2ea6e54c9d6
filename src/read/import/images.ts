/** The images of an imported file, which go in a folder beside the lesson. */
import { readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { CourseFiles, OutputFile } from "../../model/context.ts";
import type { Report } from "../../model/report.ts";
import { dataBytes } from "../../text/addresses.ts";
import { imageType } from "../../text/image-types.ts";
import { encodePath, isExternal } from "../../text/url.ts";

export interface Images {
  /** Gives the address that an image has in the lesson, and adds it to `files`. */
  place(url: string): string;
  /** By their absolute paths. */
  files: Map<string, OutputFile>;
}

/** `media` are the files that were packed in the source. */
export function imagesBeside(
  source: string,
  target: string,
  media: Map<string, Uint8Array>,
  beside: CourseFiles,
  report: Report,
): Images {
  const position = { file: basename(source) };
  const folder = `${basename(target, extname(target))}-images`;
  const files = new Map<string, OutputFile>();
  const placed = new Map<string, string>();

  function contentOf(url: string): Uint8Array | undefined {
    const packed = [...media].find(([name]) => url.endsWith(name) || name.endsWith(url))?.[1] ?? dataBytes(url);
    if (packed) return packed;
    const { found } = beside.findUrl(url.replace(/[?#].*/, ""), position);
    return found && readFileSync(found.absolute);
  }

  function place(url: string): string {
    const known = placed.get(url);
    if (known) return known;
    if (isExternal(url) && !url.startsWith("data:")) return url;
    const content = contentOf(url);
    if (!content) {
      report("missing-image", position, { name: url });
      return url;
    }
    const extension = imageType(content) ?? extname(url).replace(/\W/g, "");
    const path = `${folder}/${placed.size + 1}.${extension}`;
    files.set(join(dirname(target), path), { path, content });
    placed.set(url, encodePath(path));
    return encodePath(path);
  }

  return { place, files };
}
