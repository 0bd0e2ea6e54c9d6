/** Tables, formulas and lines are fitted before the browser sees them, so a course's CSS is read for their room. */
import type { Report } from "../../../model/report.ts";
import type { PageSettings } from "../../../model/settings.ts";
import { paperSize } from "../../../read/settings/page.ts";
import { type Declaration, printDeclarations } from "../../../text/css-rules.ts";
import { type Geometry, geometryOf, type Kind } from "./geometry.ts";

const millimetresPer: Record<string, number> = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72, pc: 25.4 / 6, px: 25.4 / 96 };

/** In points: what a size in ems refers to on the root. */
const browserSize = 12;

/** In the order of CSS's `margin`, on a right-hand page. */
const edges = [
  ["margin-top", "top"],
  ["margin-right", "outer"],
  ["margin-bottom", "bottom"],
  ["margin-left", "inner"],
] as const;

/** Rules for some of the chapters' pages, which may so differ in width. */
const somePages = /^@page ?(?=.)(body|landscape)?(:(left|right|recto|verso))?$/;
const setsWidth = /^(size|margin(-left|-right|-inside|-outside|-inline.*)?)$/;

function millimetres(length: string): number | undefined {
  if (length === "0") return 0;
  const [, amount, unit = ""] = /^(\d*\.?\d+)([a-z]{2})$/.exec(length) ?? [];
  const factor = millimetresPer[unit];
  return factor && Number(amount) * factor;
}

function withSize(page: PageSettings, size: string): PageSettings | undefined {
  const words = size.split(" ");
  const turn = words.find((word) => word === "landscape" || word === "portrait");
  const [first, second = first] = words.filter((word) => word !== turn);
  if (!first || !second) return undefined;
  const width = millimetres(first);
  const height = millimetres(second);
  const paper = width && height ? { width, height } : paperSize(first);
  if (!paper) return undefined;
  return { ...page, paper: turn === "landscape" ? { width: paper.height, height: paper.width } : paper };
}

function withMargins(geometry: Geometry, { property, value }: Declaration): Geometry | undefined {
  const [top, right = top, bottom = top, left = right] = value.split(" ");
  const lengths = [top, right, bottom, left];
  const changed = { ...geometry };
  for (const [index, [name, edge]] of edges.entries()) {
    if (property !== "margin" && property !== name) continue;
    const length = millimetres(lengths[index] ?? "");
    if (length === undefined) return undefined;
    changed[edge] = length;
  }
  return changed;
}

/** `em` and `rem` are the sizes that those units stand for. All are in points. */
function points(size: string, em: number, rem: number): number | undefined {
  const [, amount, unit] = /^(\d*\.?\d+)(r?em|%)$/.exec(size) ?? [];
  if (unit === "%") return (Number(amount) * em) / 100;
  if (unit) return Number(amount) * (unit === "em" ? em : rem);
  const length = millimetres(size);
  return length && (length * 72) / 25.4;
}

function textSizeOf(declarations: Declaration[], usual: number, unread: Declaration[]): number {
  const last = (property: string, selectors: string[]): Declaration | undefined =>
    declarations.findLast(
      (each) => each.property === property && each.selector.split(/ ?, ?/).some((one) => selectors.includes(one)),
    );
  const sizeOf = (declaration: Declaration | undefined, em: number, rem: number): number | undefined => {
    if (!declaration || declaration.value === "var(--font-size)") return undefined;
    const size = points(declaration.value, em, rem);
    if (!size) unread.push(declaration);
    return size || undefined;
  };
  // Our own rules are for `:root`, and so win over any for `html`.
  const onRoot = last("font-size", [":root"]) ?? last("--font-size", [":root"]);
  const root = sizeOf(onRoot, browserSize, browserSize) ?? usual;
  return sizeOf(last("font-size", ["body"]), root, root) ?? root;
}

/** The page that the settings give, with the size, margins and size of type that `css` sets for all pages. */
export function ownGeometry(css: string, page: PageSettings, kind: Kind, lang: string, report: Report): Geometry {
  const declarations = printDeclarations(css);
  const forAllPages = declarations.filter(({ selector }) => selector === "@page");
  const unread = declarations.filter(({ selector, property }) => somePages.test(selector) && setsWidth.test(property));

  const size = forAllPages.findLast(({ property }) => property === "size");
  const sized = size && withSize(page, size.value);
  if (size && !sized) unread.push(size);
  let geometry = geometryOf(sized ?? page, kind, lang);

  for (const declaration of forAllPages.filter(({ property }) => property.startsWith("margin"))) {
    const isKnown = declaration.property === "margin" || edges.some(([name]) => name === declaration.property);
    const changed = isKnown ? withMargins(geometry, declaration) : undefined;
    if (changed) geometry = changed;
    else unread.push(declaration);
  }

  const textSize = textSizeOf(declarations, geometry.fontSize, unread);
  for (const { selector, property, value } of unread) {
    report("page-rule-not-read", page.css[0]?.position, { written: `${selector} { ${property}: ${value} }` });
  }
  return { ...geometry, textSize };
}
