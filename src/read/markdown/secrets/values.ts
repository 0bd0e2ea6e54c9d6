/** Secrets in what is kept as text: settings, front matter and the values of attributes. */

import type { Declared, Metadata, Value } from "../../../model/settings.ts";
import type { Position } from "../../../model/tree.ts";
import { standingAt } from "../lines.ts";
import type { Screen } from "../reader.ts";
import { findSecretBlocks } from "./blocks.ts";
import { withoutComments } from "./comments.ts";
import { reportMark } from "./marks.ts";
import { findSecretSpans, withoutMarks, withoutSpans } from "./spans.ts";

function withoutBlocks(text: string, { secrecy, found }: Screen): string {
  const lines = text.split("\n");
  const blocks = lines.length > 1 ? findSecretBlocks(lines, secrecy).filter(({ form }) => form !== "element") : [];
  const isSecret = (index: number): boolean => blocks.some(({ first, last }) => first <= index && index <= last);
  found.push(...lines.filter((_, index) => isSecret(index)));
  return lines.filter((_, index) => !isSecret(index)).join("\n");
}

/** A value without its secrets, or else without the marks round them. */
export function screenText(written: string, position: Position, screen: Screen): string {
  if (!/[{<]|::/.test(written)) return written;
  const { secrecy, withholds, found, report } = screen;
  const lines = written.split("\n").map((text) => ({ text, at: position }));
  const uncommented = withoutComments(lines, false, report)
    .map(({ text }) => text)
    .join("\n");
  const open = withoutBlocks(uncommented, screen);
  const spans = findSecretSpans(open, secrecy, true);
  for (const span of spans) {
    found.push(span.words);
    reportMark(span, span.written, position, report);
  }
  if (withholds) return withoutSpans(standingAt(open, position), spans).text;
  return open === uncommented ? withoutMarks(open, spans) : uncommented;
}

function screenValue(value: Value, position: Position, screen: Screen): Value {
  if (typeof value === "boolean") return value;
  if (typeof value === "string") return screenText(value, position, screen);
  if (Array.isArray(value)) return value.map((item) => screenValue(item, position, screen));
  return screenEntries(value, () => position, screen);
}

function screenEntries(metadata: Metadata, positionOf: (key: string) => Position, screen: Screen): Metadata {
  const entries = Object.entries(metadata).map(([key, value]) => [
    screenText(key, positionOf(key), screen),
    value === undefined ? value : screenValue(value, positionOf(key), screen),
  ]);
  return Object.fromEntries(entries);
}

/** Every value, at any depth, whether or not lessonpress knows its key: a template may show any. */
export function screenMetadata<T extends Declared>(declared: T, screen: Screen): T {
  const positionOf = (key: string): Position => declared.positions[key] ?? { file: "" };
  return { ...declared, metadata: screenEntries(declared.metadata, positionOf, screen) };
}
