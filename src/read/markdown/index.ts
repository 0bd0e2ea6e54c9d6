/** Text to tree. Nothing after this folder knows which dialect a lesson was in. */

import { className } from "../../model/class-names.ts";
import type { CourseFile, CourseFiles } from "../../model/context.ts";
import type { Edition } from "../../model/course.ts";
import { limits } from "../../model/limits.ts";
import { div, plainText, text } from "../../model/nodes.ts";
import type { Report } from "../../model/report.ts";
import type { Secrecy } from "../../model/secret-names.ts";
import type { Declared, Metadata } from "../../model/settings.ts";
import type { Node, Position } from "../../model/tree.ts";
import { asText } from "../../model/values.ts";
import { replaceNodes } from "../../model/walk.ts";
import { nameHeadings } from "./blocks/heading.ts";
import { createReader } from "./create-reader.ts";
import { withDefinedWords } from "./defined-words.ts";
import { readFlavour } from "./flavour.ts";
import { linesOfValue, readFrontMatter } from "./front-matter.ts";
import { pageBody, pageMetadata } from "./html/page.ts";
import { expandIncludes } from "./includes.ts";
import { type Line, standingAt, toLines } from "./lines.ts";
import type { FrontMatter, Reader, Reference, Screen, Syntax } from "./reader.ts";
import { findSecretBlocks } from "./secrets/blocks.ts";
import { withoutComments } from "./secrets/comments.ts";
import { defineWithheld, withoutWithheld } from "./secrets/definitions.ts";
import { hidesItsSolutions } from "./secrets/keys.ts";
import { reportBlocks, withoutBlocks } from "./secrets/lines.ts";
import { screenMetadata } from "./secrets/values.ts";
import { reportSlips } from "./slips/index.ts";

export interface ParseOptions {
  /** The course's `from`, with any switches. */
  from?: string;
  fromPosition?: Position;
  /** The flavour of a lesson whose own front matter does not tell, when the course has no `from`. */
  usualFrom?: string;
  syntax: Syntax;
  /** The course's settings, for variables that the lesson's own metadata does not give. */
  variables: Metadata;
  /** Link definitions from elsewhere in the course. The lesson's own win. */
  shared?: ReadonlyMap<string, Reference>;
  edition: Edition;
  secrecy: Secrecy;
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
  /** The text of what is for the instructor only. */
  secrets: string[];
}

const isPage = (file: CourseFile): boolean => /\.x?html?$/i.test(file.path);

/** A lesson's opening metadata as it is written, which is quick to read. */
export function frontMatterOf(
  file: CourseFile,
  options: Pick<ParseOptions, "files" | "from" | "syntax" | "report">,
): FrontMatter {
  const text = options.files.readText(file, limits.lessonBytes);
  return isPage(file)
    ? { metadata: pageMetadata(text), positions: {}, count: 0 }
    : readFrontMatter(text, file.path, options);
}

function createLessonReader(front: FrontMatter, options: ParseOptions, withholds: boolean, report: Report): Reader {
  const { syntax, variables } = options;
  const from = options.from ?? asText(front.metadata.from) ?? front.from ?? options.usualFrom ?? "markdown";
  const flavour = readFlavour(from, options.from ? options.fromPosition : front.positions.from, report);
  const screen: Screen = { secrecy: options.secrecy, withholds, found: [], report };
  const { metadata } = screenMetadata(front, screen);
  return createReader({ flavour, syntax, report, variables, metadata, positions: { ...front.positions }, screen });
}

/** The lesson's text, with what it includes and without its comments. */
function linesOf(
  file: CourseFile,
  text: string,
  front: FrontMatter,
  reader: Reader,
  files: CourseFiles,
): { lines: Line[]; includes: string[] } {
  const { syntax, report } = reader;
  let lines = toLines(text.replace(/\n$/, ""), { file: file.path, line: 1 }).slice(front.count);
  for (const change of syntax.beforeIncludes) lines = change(lines, reader);
  const expanded = expandIncludes(lines, file, files, reader);
  lines = withoutComments(expanded.lines, syntax.commentsInCode, report);
  for (const change of syntax.beforeParsing) lines = change(lines, reader);
  return { lines, includes: expanded.includes };
}

interface Body {
  body: Node[];
  references: Map<string, Reference>;
}

/** `whole` is the reading that had the secrets too, if this one has not. */
function readBody(lines: Line[], reader: Reader, options: ParseOptions, whole?: Reader): Body {
  const later = reader.blocks(lines);
  // Metadata may stand anywhere in the file.
  reader.metadata = screenMetadata(reader, reader.screen).metadata;
  const summary = asText(reader.metadata.abstract) && reader.blocks(linesOfValue("abstract", reader));
  for (const [label, id] of nameHeadings(reader)) reader.references[label] ??= { href: `#${id}`, title: "" };
  const references = new Map(Object.entries(reader.references));
  for (const [label, reference] of options.shared ?? []) reader.references[label] ??= reference;
  if (whole) defineWithheld(reader, whole);
  let body = withDefinedWords(later(), reader);
  for (const change of reader.syntax.afterParsing) body = change(body, reader);
  if (!whole) reportSlips(body, lines, reader);
  for (const [key, { used, position }] of reader.defined) {
    if (!used && key.startsWith("^")) reader.report("unused-note", position, { label: key.slice(1) });
  }
  if (summary) {
    // It goes under the title, which the first heading is only if the front matter names no other.
    const title = asText(reader.metadata.title);
    const [first] = body;
    const at = first?.kind === "heading" && (!title || title === plainText(first.children)) ? 1 : 0;
    body = body.toSpliced(at, 0, div([{ kind: "blockQuote", children: summary() }], { classes: [className.abstract] }));
  }
  const shift = Number(asText(reader.metadata["base-header-level"]) ?? 1) - 1;
  if (shift > 0) body = replaceNodes(body, "heading", (node) => ({ ...node, level: node.level + shift }));
  return { body: whole ? withoutWithheld(body) : body, references };
}

function parsedLesson(file: CourseFile, reader: Reader, { body, references }: Body, includes: string[]): ParsedLesson {
  const { metadata, positions, wanted, screen, report } = reader;
  const written = asText(metadata.title);
  const position = positions.title ?? { file: file.path, line: 1 };
  let title: Node[] | undefined;
  if (written) title = isPage(file) ? [text(written)] : parseInline(written, position, reader.syntax, report);
  return { metadata, positions, wanted, title, body, includes, references, secrets: screen.found };
}

function parsePage(file: CourseFile, source: string, reader: Reader, options: ParseOptions): ParsedLesson {
  const lines = withoutComments(toLines(source, { file: file.path }), options.syntax.commentsInCode, options.report);
  const body = pageBody(lines.map((line) => line.text).join("\n"), file.path, reader);
  return parsedLesson(file, reader, { body, references: new Map() }, []);
}

/**
 * A lesson is read whole, so that both editions get the same messages. If it has secrets, the learner's edition is
 * a second reading from which they are gone before any rule sees them.
 */
export function parseLesson(file: CourseFile, given: ParseOptions): ParsedLesson {
  const front = frontMatterOf(file, given);
  const hidesSolutions = given.secrecy.hidesSolutions || hidesItsSolutions(front, given.report);
  const options = { ...given, secrecy: { ...given.secrecy, hidesSolutions } };
  const { files, report, edition } = options;
  const source = files.readText(file, limits.lessonBytes).replace(/[\0\uFDD0\uFDD1]/g, "\uFFFD");
  const withholds = edition === "learner";
  if (isPage(file)) return parsePage(file, source, createLessonReader(front, options, withholds, report), options);

  const whole = createLessonReader(front, options, false, report);
  const { lines, includes } = linesOf(file, source, front, whole, files);
  const wholeBody = readBody(lines, whole, options);
  const blocks = findSecretBlocks(
    lines.map((line) => line.text),
    options.secrecy,
  );
  reportBlocks(blocks, lines, whole);
  for (const tell of whole.afterBlocks) tell();
  const parsed = parsedLesson(file, whole, wholeBody, includes);
  if (!withholds || (blocks.length === 0 && whole.screen.found.length === 0)) return parsed;

  const silent: Report = () => {};
  const learner = createLessonReader(front, options, true, silent);
  // Liquid and headers bring values of the front matter into the text, so the lines are made again.
  const again = linesOf(file, source, front, learner, files).lines;
  const open = withoutBlocks(again, whole, learner.screen);
  const lesson = parsedLesson(file, learner, readBody(open, learner, options, whole), includes);
  return { ...lesson, wanted: new Set([...whole.wanted, ...learner.wanted]) };
}

/** Pandoc breaks a title where it is written as a line block. */
function titleLines(source: string): string[] {
  const lines = source.split("\n");
  const isBlock = source.startsWith("| ") && lines.every((line) => /^(\|( |$)| )/.test(line));
  return isBlock ? source.slice(2).split(/\n\|(?: |$)/m) : [source];
}

/** Reads a metadata value, which is Markdown on one line. Its secrets are gone already, if they are to be. */
export function parseInline(source: string, position: Position | undefined, syntax: Syntax, report: Report): Node[] {
  const flavour = readFlavour("markdown-citations", position, report);
  const screen: Screen = { secrecy: { hidesSolutions: false, ownNames: [] }, withholds: false, found: [], report };
  const reader = createReader({
    flavour,
    syntax,
    report,
    screen,
    variables: {},
    metadata: {},
    positions: {},
  });
  return titleLines(source.replace(/[\uFDD0\uFDD1]/g, "").trim()).flatMap((line, index): Node[] => {
    const words = reader.inlines(standingAt(line.trim(), position ?? { file: "" }));
    return index === 0 ? words : [{ kind: "lineBreak" }, ...words];
  });
}
