/** The transforms that a course's settings name. */
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import type { CourseFiles, Pass } from "../model/context.ts";
import type { Course } from "../model/course.ts";
import { stop } from "../model/report.ts";
import type { Named } from "../model/settings.ts";
import { asTexts } from "../model/values.ts";
import { mayNameProgram } from "../read/course/declared.ts";

function fail({ name, position }: Named, fault: unknown): never {
  return stop("bad-transform", position, { name, reason: fault instanceof Error ? fault.message : String(fault) });
}

async function loadTransform(named: Named, files: CourseFiles): Promise<Pass> {
  const file = files.find(named.name, named.position).found ?? fail(named, "there is no such file");
  // The query makes a server load the file again once it has changed.
  const url = `${pathToFileURL(file.absolute)}?${createHash("sha256").update(files.readText(file)).digest("hex")}`;
  const { default: transform }: { default?: Pass } = await import(url).catch((fault) => fail(named, fault));
  if (typeof transform !== "function") return fail(named, "its default export is not a function");
  return async (course, context) => {
    let changed: Course | undefined;
    try {
      changed = await transform(course, context);
    } catch (fault) {
      fail(named, fault);
    }
    return changed ?? fail(named, "it returned no course");
  };
}

export function ownTransforms({ settings }: Course, files: CourseFiles): Promise<Pass[]> {
  const position = settings.positions.transforms ?? { file: "" };
  const names = mayNameProgram(position) ? asTexts(settings.metadata.transforms) : [];
  return Promise.all(names.map((name) => loadTransform({ name, position }, files)));
}
