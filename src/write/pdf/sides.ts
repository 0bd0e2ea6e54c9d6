/**
 * Our own left and right pages differ only in their margins and running heads, so a chapter can change sides without
 * being laid out again. A course's own design may make them differ in more.
 */
import type { CourseFiles } from "../../model/context.ts";
import { printStyles } from "../theme/templates.ts";

const pageRule = /@page|\b(recto|verso)\b/i;
const sidedValue =
  /break-(before|after)\s*:\s*(left|right|recto|verso)|(float|clear|text-align)\s*:[^;}"]*(in|out)side/i;

/** For a chapter's markup, whose elements may have styles of their own. */
export function hasSidedStyle(markup: string): boolean {
  return sidedValue.test(markup);
}

export function hasSidedDesign(ownCss: string, files: CourseFiles): boolean {
  const overriding = (path: string): string[] => {
    const { found } = files.find(path, { file: "" }, { quiet: true });
    return found ? [files.readText(found)] : [];
  };
  const templates = ["base", "chapter", "page.css"].flatMap((name) => overriding(`_includes/print/${name}.njk`));
  if (templates.length > 0) return true;
  const names = ["base.css", "code.css", "maths.css", "book.css", ...printStyles];
  const sheets = [ownCss, ...names.flatMap((name) => overriding(`styles/${name}`))];
  return sheets.some((css) => pageRule.test(css) || sidedValue.test(css));
}
