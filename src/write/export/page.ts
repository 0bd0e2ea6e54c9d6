/** The page of a manuscript. All lengths are in points. */
import type { Settings } from "../../model/settings.ts";
import type { Size } from "./places.ts";

export interface Page extends Size {
  margin: number;
}

const pointsPerUnit = new Map(
  Object.entries({ pt: 1, px: 0.75, pc: 12, in: 72, cm: 72 / 2.54, mm: 72 / 25.4, em: 12, rem: 12, ex: 6, ch: 6 }),
);

/** A length with its unit. A percentage is a share of `whole`. */
export function pointsOf(length: string | undefined, whole = 0): number | undefined {
  const [, amount, unit = ""] = /^(\d*\.?\d+)([a-z]+|%)$/.exec(length ?? "") ?? [];
  const factor = /^(%|vw|vh)$/.test(unit) ? whole / 100 : pointsPerUnit.get(unit);
  return factor === undefined ? undefined : Number(amount) * factor;
}

function usualPaper({ lang, page }: Settings): Size {
  const [short, long] = /-(US|CA|MX)$/.test(lang) ? [215.9, 279.4] : [210, 297];
  return page.orientation === "landscape" ? { width: long, height: short } : { width: short, height: long };
}

/** The author's paper, or else A4 or Letter, with margins of an inch where there is room for them. */
export function pageOf(settings: Settings): Page {
  const paper = settings.page.paper ?? usualPaper(settings);
  const width = (paper.width * 72) / 25.4;
  const height = (paper.height * 72) / 25.4;
  return { width, height, margin: Math.min(72, Math.round(Math.min(width, height) * 0.125)) };
}

export function roomOn({ width, height, margin }: Page): Size {
  return { width: width - 2 * margin, height: height - 2 * margin };
}
