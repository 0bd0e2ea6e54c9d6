/** Notes on files that look like lessons and are not in the course. */

import { posix } from "node:path";
import { type Lesson, pagesFolder } from "../../model/course.ts";
import type { Omission } from "../../model/messages/oversights.ts";
import type { Metadata } from "../../model/settings.ts";
import type { Node } from "../../model/tree.ts";
import { walk } from "../../model/walk.ts";
import { isExternal } from "../../text/url.ts";
import { type Entry, isOutputFolder } from "./entries.ts";
import type { CourseFolder } from "./files.ts";
import type { Layout, Search } from "./layout.ts";
import { lessonKind, type Neighbours, neighboursOf, stemOf } from "./lesson-like.ts";

export interface Choice {
  layout: Layout;
  /** The course's settings. */
  metadata: Metadata;
  /** With the drafts, and the pages of the other edition. */
  chosen: Entry[];
  lessons: Pick<Lesson, "path" | "body">[];
  /** The text that is for the instructor. A file that only it names is left out on purpose. */
  secrets: string[];
}

/** Folders of parts, drafts, secrets, libraries and other tools' output, wherever they are. */
const neverLessons =
  /^(\..*|node_modules|r?env|venv|site-packages|vendor|_?(drafts?|templates?)|_(includes?|layouts|partials|snippets|sass|data|extensions|static|site|book|build|output|freeze|bookdown_files|old|archive|private|instructors?|solutions?|answers?)|.*_(files|cache))$/i;

function isPassedOver(folder: string, { layout, metadata }: Choice, { files, out }: Search): boolean {
  if (neverLessons.test(posix.basename(folder)) || isOutputFolder(folder, files, out)) return true;
  if (folder === "styles" || (folder === pagesFolder && metadata.eleventy)) return true;
  const isAnotherCourse = files.list(folder).some(({ path }) => /\/course\.ya?ml$/i.test(path));
  if (isAnotherCourse && !files.roots.includes(folder)) return true;
  return layout.notLessons?.test(folder) ?? false;
}

function addressOf(node: Node): string | undefined {
  if (node.kind === "link") return node.url;
  return node.kind === "element" ? node.attributes.pairs.src : undefined;
}

function linkedFiles({ lessons }: Choice, files: CourseFolder): string[] {
  const paths: string[] = [];
  for (const lesson of lessons) {
    walk(lesson.body, (node) => {
      const url = addressOf(node);
      const name = url && !isExternal(url) && url.replace(/[?#].*/s, "");
      const found = name && files.findUrl(name, node.position ?? { file: lesson.path }, { quiet: true }).found;
      if (found) paths.push(found.path);
    });
  }
  return paths;
}

/** Files that the settings name, if only in a comment, and those that a draft or a chunk of R includes. */
function mentionedFiles(files: CourseFolder): string[] {
  const paths: string[] = [];
  for (const [absolute, text] of files.read) {
    const file = absolute.slice(files.folder.length + 1).replaceAll("\\", "/");
    const isSettings = /\.(ya?ml|toml)$|(^|\/)SUMMARY\.md$/i.test(file);
    const naming = isSettings
      ? [text]
      : (text.match(/(\{[{%][<#\s-]{0,9}include|child|readLines|knit).{1,300}/g) ?? []);
    const names = naming.flatMap((each) => each.split(/[\s"'()<>[\]{}=,:#]+/)).filter((word) => /\.\w+$/.test(word));
    for (const name of new Set(names)) {
      const found = files.find(name, { file }, { quiet: true }).found;
      if (found) paths.push(found.path);
    }
  }
  return paths;
}

function whyLeftOut(path: string, root: string, isListed: boolean, neighbours: Neighbours): Omission {
  const original = /^(.*)\.[a-z]{2}(-[a-z]+)?$/.exec(stemOf(path))?.[1];
  if (original && neighbours.stems.has(original)) return "translation";
  if (/(^|\/)_[^/]*\//.test(path) && !neighbours.folders.has(posix.dirname(path))) return "underscore";
  return root && !path.startsWith(`${root}/`) && !isListed ? "outside" : "unlisted";
}

/** One note for each folder and reason. Not for a build of lessons that the command line names. */
export function reportLeftOut(choice: Choice, search: Search): void {
  const { files, report } = search;
  const { layout, metadata, chosen } = choice;
  const lessonsFolder = files.roots[0] ?? "";
  const taken = new Set(chosen.map(({ file }) => file.path));
  const neighbours = neighboursOf([...taken]);
  const candidates = files
    .tree("", (folder) => isPassedOver(folder, choice, search))
    .filter(({ path, absolute }) => !taken.has(path) && !files.read.has(absolute))
    .flatMap((file) => {
      const kind = lessonKind(file, neighbours);
      return kind ? [{ path: file.path, kind }] : [];
    });
  if (candidates.length === 0) return;

  const used = new Set([...linkedFiles(choice, files), ...mentionedFiles(files)]);
  const groups = new Map<string, { reason: Omission; paths: string[] }>();
  const isSecret = (path: string): boolean => choice.secrets.some((text) => text.includes(posix.basename(path)));
  for (const { path, kind } of candidates.filter(({ path }) => !used.has(path) && !isSecret(path))) {
    const reason = kind === "markdown" ? whyLeftOut(path, lessonsFolder, Boolean(metadata.lessons), neighbours) : kind;
    const key = `${reason} ${posix.dirname(path)}`;
    const group = groups.get(key) ?? { reason, paths: [] };
    group.paths.push(path);
    groups.set(key, group);
  }
  const list = (!metadata.lessons && layout.listedIn) || '"lessons" in course.yaml';
  for (const { reason, paths } of groups.values())
    report("lesson-left-out", { file: paths[0] ?? "" }, { reason, paths, list, lessonsFolder });
}
