/** `lessonpress import`: converts a file, and writes the lesson without replacing any of the author's. */
import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { CourseFiles } from "../model/context.ts";
import { createSink, Stop, stop } from "../model/report.ts";
import { createFiles } from "../read/course/files.ts";
import { convertToLesson } from "../read/import/index.ts";
import { readStyle } from "../resolve/citations/styles.ts";
import { isTaken } from "./file-identity.ts";
import { asMessage, type BuildResult, fails } from "./index.ts";
import { publishFiles } from "./publish.ts";

export interface ImportOptions {
  output?: string;
  /** Replace files that exist. */
  force?: boolean;
  strict?: boolean;
}

function isStyle(name: string, files: CourseFiles): boolean {
  try {
    readStyle({ name, position: { file: "" } }, files);
    return true;
  } catch (fault) {
    if (fault instanceof Stop) return false;
    throw fault;
  }
}

export async function importLesson(file: string, { output, force, strict }: ImportOptions): Promise<BuildResult> {
  const sink = createSink();
  const source = resolve(file);
  const target = resolve(output ?? file.replace(/(\.\w+)?$/, ".md"));
  const refuseIfThere = (path: string): void => {
    if (isTaken(path) && (!force || path === source)) stop("file-exists", undefined, { path });
  };
  try {
    if (!statSync(source, { throwIfNoEntry: false })?.isFile()) stop("no-input", undefined, { name: file });
    refuseIfThere(target);
    const beside = createFiles(realpathSync(dirname(source)), sink.report);
    beside.admit(source);
    const files = await convertToLesson({
      source,
      target,
      beside,
      report: sink.report,
      hasStyle: (name) => isStyle(name, beside),
    });
    for (const path of files.keys()) refuseIfThere(path);
    if (fails(sink, strict)) return { ok: false, messages: sink.messages, written: [] };
    publishFiles(files, beside.inputs);
    return {
      ok: true,
      messages: sink.messages,
      written: [...files.keys()].map((path) => ({ format: "lesson", path, files: 1 })),
    };
  } catch (fault) {
    return { ok: false, messages: [...sink.messages, asMessage(fault)], written: [] };
  }
}
