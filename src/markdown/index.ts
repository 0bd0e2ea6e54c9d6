import type { CourseFile, CourseFiles } from "../model/context.ts";
import { paragraph, text } from "../model/nodes.ts";
import type { Report } from "../model/report.ts";
import type { Declared, Metadata, Project } from "../model/settings.ts";
import type { Node, Position } from "../model/tree.ts";

export interface ParseOptions {
  /** The course's `from`, with any switches. When absent, the dialect follows the project and the file. */
  from?: string;
  project: Project;
  /** The course's settings, for variables that the lesson's own metadata does not give. */
  variables: Metadata;
  /** Files of link definitions that every lesson may use. */
  sharedLinks: CourseFile[];
  files: CourseFiles;
  report: Report;
}

export interface ParsedLesson extends Declared {
  body: Node[];
  /** The paths of the files that it includes, at any depth. */
  includes: string[];
}

export function parseLesson(file: CourseFile, options: ParseOptions): ParsedLesson {
  return { metadata: {}, positions: {}, body: [paragraph([text(options.files.readText(file))])], includes: [] };
}

/** Reads a metadata value, which is Markdown on one line. */
export function parseInline(source: string, position: Position | undefined, _report: Report): Node[] {
  return [{ ...text(source), position }];
}
