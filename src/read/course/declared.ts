/** Settings files, and the ranking of one over another. */
import type { CourseFile, CourseFiles } from "../../model/context.ts";
import { limits } from "../../model/limits.ts";
import { type Report, stop } from "../../model/report.ts";
import type { Declared, Metadata } from "../../model/settings.ts";
import type { Position } from "../../model/tree.ts";
import { isMetadata } from "../../model/values.ts";
import { nearest } from "../../text/nearest.ts";
import { readYaml } from "../yaml/index.ts";

export const nothing: Declared = { metadata: {}, positions: {} };

export function readSettingsFile(file: CourseFile, files: CourseFiles): Declared {
  const yaml = readYaml(files.readText(file, limits.settingsBytes), { file: file.path, line: 1 });
  if (yaml.fault !== undefined) return stop("unreadable-settings", yaml.position, { reason: yaml.fault });
  if (yaml.value !== "" && !isMetadata(yaml.value)) {
    stop(
      "unreadable-settings",
      { file: file.path, line: 1 },
      { reason: 'each should be a name, a colon, a space and a value, as in "title: Ink"' },
    );
  }
  return { metadata: yaml.metadata, positions: yaml.positions };
}

/** Only course.yaml or a flag can have a program run, never a lesson or another tool's settings. */
export function mayNameProgram({ file }: Position): boolean {
  return /^$|(^|\/)course\.ya?ml$/i.test(file);
}

export function declaredAt(metadata: Metadata, position: Position): Declared {
  return { metadata, positions: Object.fromEntries(Object.keys(metadata).map((key) => [key, position])) };
}

export const synonyms: Record<string, string> = {
  authors: "author",
  language: "lang",
  "citation-style": "csl",
  "epub-cover-image": "cover-image",
  "table-of-contents": "toc",
  number_sections: "number-sections",
  numbersections: "number-sections",
  stylesheet: "epub-stylesheet",
};

/** The first that has a key wins. An empty value says nothing. */
export function ranked(...layers: Declared[]): Declared {
  const result: Declared = { metadata: {}, positions: {} };
  for (const { metadata, positions } of layers.toReversed()) {
    for (const [written, value] of Object.entries(metadata)) {
      const key = (Object.hasOwn(synonyms, written) && synonyms[written]) || written;
      if (value === undefined || value === "" || (key === "lang" && typeof value !== "string")) continue;
      result.metadata[key] = value;
      result.positions[key] = positions[written] ?? { file: "" };
    }
  }
  return result;
}

const words = (list: string): string[] => list.split(/\s+/);

/** What the first lesson's front matter may say for the whole course. */
const bookKeys =
  words(`title subtitle author creator contributor date version lang dir rights publisher identifier description
  keywords subject cover-image csl link-citations link-bibliography suppress-bibliography reference-section-title
  citation-abbreviations notes-after-punctuation figprefix tblprefix eqnprefix lstprefix secprefix`);

export const pageKeys: string[] =
  words(`papersize orientation columns logo header footer css fonts theme titlepage toc toc-depth
  links-as-notes crop-marks bleed append`);

export const knownKeys: string[] = [
  ...bookKeys,
  ...pageKeys,
  ...words(`url lessons appendices from bibliography references nocite number-sections solutions keep-links blocks labels
  variables transforms macros lof lot epub-stylesheet slide-level incremental reference-doc shift-heading-level-by
  base-header-level email abstract page-progression-direction line-numbers messages eleventy epub-drawings
  accessibilitysummary page-list`),
];

export function bookSettings(frontMatter: Declared): Declared {
  const { metadata, positions } = ranked(frontMatter);
  return {
    metadata: Object.fromEntries(Object.entries(metadata).filter(([key]) => bookKeys.includes(key))),
    positions,
  };
}

/** A key is the author's own if a header or a footer uses it. */
export function checkKeys({ metadata, positions }: Declared, report: Report): void {
  const margins = JSON.stringify([metadata.header, metadata.footer]).toLowerCase();
  for (const key of Object.keys(metadata).filter((each) => each === each.toLowerCase())) {
    if (knownKeys.includes(key) || Object.hasOwn(synonyms, key) || margins.includes(`{${key}}`)) continue;
    report("unknown-setting", positions[key], { key, nearest: nearest(key, knownKeys) });
  }
}
