import { posix, relative, sep } from "node:path";
import type { Context } from "../../model/context.ts";
import type { Asset, Course } from "../../model/course.ts";
import type { Node } from "../../model/tree.ts";
import { walk } from "../../model/walk.ts";
import { mayPublish } from "../secret-files.ts";
import { neededFiles } from "./loaded-files.ts";

function openedKeys(node: Node): string[] {
  if (node.kind === "link") return node.asset ? [node.asset] : [];
  return node.kind === "element" ? Object.values(node.assets ?? {}) : [];
}

/** The assets that a browser opens as documents or stylesheets. A drawing that is only an image loads nothing. */
function openedAssets(course: Course): Set<Asset> {
  const opened = new Set([...course.assets.values()].filter(({ image }) => !image));
  for (const { body } of course.lessons) {
    walk(body, (node) => {
      for (const key of openedKeys(node)) {
        const asset = course.assets.get(key);
        if (asset) opened.add(asset);
      }
    });
  }
  return opened;
}

/** Adds the files that linked or embedded files need, each at the path where its owner will look for it. */
export function withNeededFiles(course: Course, context: Context): Course {
  const { files, report } = context;
  if (course.assets.size === 0) return course;
  const assets = new Map(course.assets);
  const pages = new Set(["index.html", ...course.lessons.map(({ slug }) => `${slug}.html`)]);
  const sources = new Set([
    ...course.omitted,
    ...course.lessons.flatMap(({ path, includes = [] }) => [path, ...includes]),
  ]);
  const owners = openedAssets(course);
  for (const owner of owners) {
    if (typeof owner.source !== "string") continue;
    const file = relative(course.folder, owner.source).split(sep).join("/").normalize("NFC");
    for (const name of neededFiles(owner)) {
      const path = posix.join(posix.dirname(owner.path), name);
      if (pages.has(path)) continue;
      const leaveOut = (reason: string): void => report("needed-file-left-out", owner.position, { file, name, reason });
      const { found } = files.find(name, { file }, { quiet: true });
      const taken = assets.get(path);
      if (!found) leaveOut("it is not in the course");
      else if (sources.has(found.path) || /\.(md|markdown|qmd|rmd)$/i.test(found.path))
        leaveOut("it is the source of a lesson");
      else if (/(^|\/)\./.test(path) || (taken && taken.source !== found.absolute))
        leaveOut("the site cannot have it at that path");
      else if (mayPublish(found, owner.position ?? { file }, course, context)) {
        const asset = taken ?? { path, source: found.absolute, position: owner.position };
        assets.set(path, asset);
        owners.add(asset);
      }
    }
  }
  return { ...course, assets };
}
