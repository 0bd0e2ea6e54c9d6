/** The attributes that a document can keep. */

import type { Attributes } from "../../../model/tree.ts";
import { sanitizeStyle } from "../../../text/css.ts";
import { languageTag } from "../../../text/language.ts";

const forBrowsersOnly =
  /^(on|aria-)|^(tabindex|hidden|translate|target|rel|download|hreflang|srcset|imagesrcset|sizes)$/;

/** Nothing if the attribute must go. */
function sanitizeValue(name: string, value: string): string | undefined {
  if (forBrowsersOnly.test(name)) return undefined;
  if (name === "role") return /^doc-(biblioref|backlink)$/.test(value) ? value : undefined;
  if (name === "dir") return /^(ltr|rtl|auto)$/.test(value) ? value : undefined;
  if (name === "style") return sanitizeStyle(value);
  if (name === "lang") return languageTag(value);
  return value;
}

export function sanitizeAttributes(given: Attributes): Attributes {
  const { id, classes, pairs } = given;
  if (Object.keys(pairs).length === 0) return given;
  const kept: [string, string][] = [];
  for (const [name, value] of Object.entries(pairs)) {
    const sanitized = sanitizeValue(name.toLowerCase(), value);
    if (sanitized) kept.push([name, sanitized]);
  }
  return { id, classes, pairs: Object.fromEntries(kept) };
}
