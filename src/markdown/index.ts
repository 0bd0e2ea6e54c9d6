/** Text to tree. Nothing after this folder knows which dialect a lesson was in. */
import type { CourseFile, CourseFiles } from "../model/context.ts";
import { limits } from "../model/limits.ts";
import { div, paragraph } from "../model/nodes.ts";
import type { Report } from "../model/report.ts";
import type { Declared, Metadata, Project } from "../model/settings.ts";
import type { Node, Position } from "../model/tree.ts";
import { asText, asTexts } from "../model/values.ts";
import { replaceNodes } from "../model/walk.ts";
import { nameHeadings } from "./blocks/heading.ts";
import { createReader } from "./create-reader.ts";
import { projectDialect, readDialect } from "./dialect.ts";
import { type FrontMatter, readFrontMatter } from "./front-matter.ts";
import { pageBody, pageMetadata } from "./html/page.ts";
import { expandIncludes } from "./includes.ts";
import { withDefinedTerms } from "./inlines/multimarkdown.ts";
import { standingAt, toLines } from "./lines.ts";
import { withoutLiquid } from "./liquid.ts";
import type { Reader, Reference } from "./reader.ts";

export interface ParseOptions {
  /** The course's `from`, with any switches. When absent, the dialect follows the project and the file. */
  from?: string;
  fromPosition?: Position;
  project: Project;
  /** The course's settings, for variables that the lesson's own metadata does not give. */
  variables: Metadata;
  /** Link definitions from elsewhere in the course. The lesson's own win. */
  shared?: ReadonlyMap<string, Reference>;
  files: CourseFiles;
  report: Report;
}

export interface ParsedLesson extends Declared {
  body: Node[];
  /** The `title` of its front matter. */
  title?: Node[];
  /** The paths of the files that it includes, at any depth. */
  includes: string[];
  /** Its link definitions, and its headings as if they were such, by label. */
  references: Map<string, Reference>;
  /** Labels that it uses and does not define. */
  wanted: Set<string>;
}

const isPage = (file: CourseFile): boolean => /\.x?html?$/i.test(file.path);

/** A lesson's opening metadata, which is quick to read. */
export function frontMatterOf(
  file: CourseFile,
  { files, from, report }: Pick<ParseOptions, "files" | "from" | "report">,
): FrontMatter {
  const text = files.readText(file, limits.lessonBytes);
  return isPage(file)
    ? { metadata: pageMetadata(text), positions: {}, count: 0 }
    : readFrontMatter(text, file.path, from, report);
}

/** The old Carpentries lessons keep these lists in their front matter. */
function listedBox(type: string, reader: Reader): Node[] {
  const at = reader.positions[type] ?? { file: "" };
  const items = asTexts(reader.metadata[type]).map((each) => ({
    children: [paragraph(reader.inlines(standingAt(each, at)), true)],
  }));
  return items.length > 0 ? [div([{ kind: "list", items }], { classes: [type] })] : [];
}

export function parseLesson(file: CourseFile, options: ParseOptions): ParsedLesson {
  const { files, report, project, variables } = options;
  const { metadata, positions, count, multimarkdown } = frontMatterOf(file, options);
  const from = options.from ?? asText(metadata.from) ?? (multimarkdown ? "multimarkdown" : projectDialect(project));
  const dialect = readDialect(from, options.from ? options.fromPosition : positions.from, report);
  const reader = createReader({ dialect, project, report, variables, metadata, positions });
  const text = files.readText(file, limits.lessonBytes).replace(/[\0\uFDD0\uFDD1]/g, "\uFFFD");
  const start: Position = { file: file.path, line: 1 };
  const title = (): Node[] | undefined => {
    const written = asText(metadata.title);
    if (!written || isPage(file)) return written ? [{ kind: "text", text: written }] : undefined;
    return parseInline(written, positions.title ?? start, report);
  };
  const found = { metadata, positions, wanted: reader.wanted };
  if (isPage(file))
    return { ...found, title: title(), body: pageBody(text, file.path, reader), includes: [], references: new Map() };

  const margin = (key: string) =>
    asText(metadata[key]) ? toLines(`\n${asText(metadata[key])}\n`, positions[key] ?? start) : [];
  const whole = [
    ...margin("mmd-header"),
    ...toLines(text.replace(/\n$/, ""), start).slice(count),
    ...margin("mmd-footer"),
  ];
  const base = asText(metadata["transclude-base"]);
  const { lines, includes } = expandIncludes(whole, {
    files,
    report,
    lesson: file,
    multimarkdown: reader.has("mmd_references"),
    base,
  });
  const later = reader.blocks(project === "jekyll" ? withoutLiquid(lines, reader) : lines);
  const summary = asText(metadata.abstract) && reader.blocks(margin("abstract"));
  for (const [label, id] of nameHeadings(reader)) reader.references[label] ??= { href: `#${id}`, title: "" };
  const references = new Map(Object.entries(reader.references));
  for (const [label, reference] of options.shared ?? []) reader.references[label] ??= reference;
  let body = withDefinedTerms(later(), reader);
  for (const [key, { used, position }] of reader.defined) {
    if (!used && key.startsWith("^")) report("unused-note", position, { label: key.slice(1) });
  }
  if (summary) {
    const at = Number(body[0]?.kind === "heading");
    body = body.toSpliced(at, 0, div([{ kind: "blockQuote", children: summary() }], { classes: ["abstract"] }));
  }
  const shift = Number(asText(metadata["base-header-level"]) ?? 1) - 1;
  if (shift > 0) body = replaceNodes(body, "heading", (node) => ({ ...node, level: node.level + shift }));
  if (project === "jekyll") {
    body = [
      ...listedBox("questions", reader),
      ...listedBox("objectives", reader),
      ...body,
      ...listedBox("keypoints", reader),
    ];
  }
  return { ...found, title: title(), body, includes, references };
}

/** Reads a metadata value, which is Markdown on one line. */
export function parseInline(source: string, position: Position | undefined, report: Report): Node[] {
  const dialect = readDialect("markdown-citations", position, report);
  const reader = createReader({ dialect, project: "plain", report, variables: {}, metadata: {}, positions: {} });
  return reader.inlines(standingAt(source.replace(/[\uFDD0\uFDD1]/g, "").trim(), position ?? { file: "" }));
}
