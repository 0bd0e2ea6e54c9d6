/** Headers and footers, as the `content` of CSS's margin boxes. */

import type { Lesson } from "../../../model/course.ts";
import type { Report } from "../../../model/report.ts";
import type { Declared, Margins, Settings } from "../../../model/settings.ts";
import { valueNamed } from "../../../model/values.ts";
import { cssString } from "../../../text/css.ts";
import type { Side } from "../typesetter/jobs.ts";
import { placeholder } from "../typesetter/placeholders.ts";

export interface PageRule {
  selector: string;
  boxes: Record<string, string>;
}

export interface Slots {
  /** Plain text for `{lesson}`, `{title}` and the like. */
  known: Record<string, string | undefined>;
  lesson?: Declared & Pick<Lesson, "generated">;
  settings: Settings;
  roman?: boolean;
  report: Report;
}

/** A running head must fit on one line. */
export function shortened(title: string, most = 64): string {
  return title.length > most ? `${title.slice(0, most).replace(/\s+\S*$/, "")}…` : title;
}

function content(template: string | undefined, { known, lesson, settings, roman, report }: Slots): string {
  const pageNumber = roman ? "counter(page, lower-roman)" : "counter(page)";
  const counters = new Map([
    ["page", pageNumber],
    ["pages", "counter(pages)"],
    ["section", "string(section)"],
  ]);
  const textOf = (name: string): string | undefined =>
    (Object.hasOwn(known, name) ? known[name] : undefined) ??
    valueNamed(name, { metadata: lesson?.metadata ?? {}, variables: settings.metadata });
  const parts = (template ?? "").split(/\{([\w. -]+)\}/);
  const names = parts.filter((_, index) => index % 2 === 1);
  const lacking = names.filter((name) => !counters.has(name) && !Object.hasOwn(known, name) && !textOf(name));
  // The contents and the index have no front matter. Of "Week {week}, {page}" they keep only the page number.
  if (lacking.length > 0 && (!lesson || lesson.generated)) {
    return names.includes("page") ? pageNumber : "none";
  }
  const position =
    lesson?.positions.footer ?? lesson?.positions.header ?? settings.positions.footer ?? settings.positions.header;
  for (const name of lacking) report("unknown-variable", position, { name });
  const filled = parts.map((part, index) => {
    if (index % 2 === 0) return part && cssString(part);
    return counters.get(part) ?? cssString(textOf(part) ?? "");
  });
  return filled.filter(Boolean).join(" ") || "none";
}

export function band(edge: "top" | "bottom", margins: Margins, slots: Slots): Record<string, string> {
  return Object.fromEntries(
    (["left", "center", "right"] as const).map((side) => [`${edge}-${side}`, content(margins[side], slots)]),
  );
}

/** The logo takes the header's first free place, or else pushes its text to the middle. */
export function withLogo(top: Record<string, string>): Record<string, string> {
  const free = ["top-left", "top-right", "top-center"].find((box) => top[box] === "none");
  return free
    ? { ...top, [free]: "element(logo)" }
    : { ...top, "top-left": "element(logo)", "top-center": `${top["top-left"]} " · " ${top["top-center"]}` };
}

/**
 * The boxes of a page that may yet go on either side: those of both sides, of which only the right ones are printed.
 * No box may have one text on the left and another on the right.
 */
export function forEitherSide(left: PageRule["boxes"], right: PageRule["boxes"]): PageRule["boxes"] {
  // Any fixed width spares Vivliostyle from measuring them. The one that is printed gets the whole line.
  const onlyOn = (side: Side, content = ""): string =>
    `${content} "${placeholder({ kind: "side", side })}"; width: 50%`;
  const boxes: PageRule["boxes"] = {};
  for (const [box, content] of Object.entries(left)) {
    if (content === right[box]) boxes[box] = content;
    else boxes[box] = content === "none" ? onlyOn("right", right[box]) : onlyOn("left", content);
  }
  return boxes;
}

export function bare(selector: string, slots: Slots): PageRule {
  return { selector, boxes: { ...band("top", {}, slots), ...band("bottom", {}, slots) } };
}
