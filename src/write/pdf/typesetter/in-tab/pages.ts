/** Takes the pages that Vivliostyle has laid out, as markup that can be printed without it. */
import { documentName, type LaidPage, type Layout, origin, type PageSize, placeName } from "../jobs.ts";
import { hasPlaceholder, placeholder, replacePlaceholders } from "../placeholders.ts";
import { picturesOn } from "./pictures.ts";

function all(root: ParentNode, name: string): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(`[data-vivliostyle-${name}]`)];
}

function pixels(length: string | undefined): number {
  return Number.parseFloat(length ?? "") || 0;
}

function textsWithPlaceholders(root: Node): Node[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const found: Node[] = [];
  while (walker.nextNode()) {
    if (hasPlaceholder(walker.currentNode.nodeValue ?? "")) found.push(walker.currentNode);
  }
  return found;
}

/** Vivliostyle writes a link within the document as its whole address, with each sign as ":" and four digits. */
function restoreLinks(page: HTMLElement): void {
  for (const link of page.querySelectorAll('a[href^="#viv-id-"]')) {
    const escaped = link.getAttribute("href") ?? "";
    const address = escaped.replace(/:([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    const id = /^#[^#]*#(.*)/s.exec(address)?.[1] ?? "";
    link.setAttribute("href", `${origin}${documentName}#${encodeURIComponent(id)}`);
  }
}

function addTargets(page: HTMLElement): void {
  for (const text of textsWithPlaceholders(page)) {
    const href = text.parentElement?.closest("a[href]")?.getAttribute("href") ?? "";
    text.nodeValue = replacePlaceholders(text.nodeValue ?? "", (meaning) =>
      placeholder(meaning.kind === "target" ? { kind: "target", href } : meaning),
    );
  }
}

/**
 * Chromium tells the position of an id only if something links to it, so each gets a hidden link. Vivliostyle puts an
 * anchor into each element with an id, but loses it from a table that it splits. Such an element is its own anchor.
 */
function addPlaces(page: HTMLElement, index: number, places: Layout["places"]): void {
  const links = document.createElement("div");
  links.style.display = "none";
  for (const element of page.querySelectorAll('[id]:not([id^="viv-id-"])')) {
    const { id } = element;
    const own = element.querySelector(':scope > a[id^="viv-id-"]');
    if (!own && (!(element instanceof HTMLElement) || places.some((place) => place.id === id))) continue;
    const anchor = own ?? element;
    anchor.id = placeName(places.length);
    places.push({ id, page: index });
    links.appendChild(document.createElement("a")).setAttribute("href", `#${anchor.id}`);
  }
  page.append(links);
}

/** A box for one side only was laid out beside that for the other. Alone, it has the whole width. */
function markSides(boxes: HTMLElement[], area: HTMLElement): void {
  for (const box of boxes) {
    for (const text of textsWithPlaceholders(box)) {
      text.nodeValue = replacePlaceholders(text.nodeValue ?? "", (meaning) => {
        if (meaning.kind !== "side") return placeholder(meaning);
        box.dataset.onlyOn = meaning.side;
        return "";
      });
    }
    if (!box.dataset.onlyOn) continue;
    box.style.left = area.style.left;
    box.style.width = area.style.width;
  }
}

/**
 * The browser writes lengths with six digits. A column that came out a hair smaller could break a line differently,
 * or push its last line out of sight.
 */
function keepExactSizes(page: HTMLElement): void {
  for (const column of page.querySelectorAll<HTMLElement>('[data-vivliostyle-column], [style*="column-"]')) {
    let style = column.style.cssText;
    for (const name of ["width", "height", "max-height", "inline-size", "block-size", "max-block-size"]) {
      const length = column.attributeStyleMap.get(name);
      if (length instanceof CSSUnitValue && length.unit === "px") style += ` ${name}: ${length.value}px;`;
    }
    column.setAttribute("style", style);
  }
}

function marginsOf(page: HTMLElement): LaidPage["margins"] {
  const [box] = all(page, "page-box");
  return { left: pixels(box?.style.paddingLeft), right: pixels(box?.style.paddingRight) };
}

function sizeOf(page: HTMLElement): PageSize {
  const [bleedBox] = all(page, "bleed-box");
  return {
    width: pixels(page.style.width),
    height: pixels(page.style.height),
    bleedOffset: pixels(bleedBox?.style.left),
    bleed: pixels(bleedBox?.style.paddingLeft),
  };
}

/** Leaves only the way from the page down to its text, and says whether that took a background away. */
function keepOnly(area: HTMLElement, page: HTMLElement): boolean {
  let hadBackground = false;
  for (let inner = area; inner !== page && inner.parentElement; inner = inner.parentElement) {
    const outer = inner.parentElement;
    for (const child of [...outer.children]) {
      if (child !== inner) child.remove();
    }
    hadBackground ||= Boolean(outer.style.backgroundColor || outer.style.backgroundImage);
    outer.style.background = "none";
  }
  return hadBackground;
}

function wordsIn(area: HTMLElement): string {
  const walker = document.createTreeWalker(area, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT, (node) =>
    node instanceof Element && node.matches(".footnote, .note-call, math, svg")
      ? NodeFilter.FILTER_REJECT
      : NodeFilter.FILTER_ACCEPT,
  );
  let words = "";
  while (walker.nextNode()) words += walker.currentNode.nodeValue ?? "";
  return replacePlaceholders(words, () => "")
    .replace(/[\u00ad\u2060]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function takePage(page: HTMLElement, index: number, number: number, places: Layout["places"]): LaidPage {
  const [area] = all(page, "page-area-container");
  if (!area) throw new Error("a page has no room for text");
  const serializer = new XMLSerializer();
  page.style.display = "block";
  page.style.visibility = "visible";
  keepExactSizes(page);
  const pictures = picturesOn(page, sizeOf(page).width);
  restoreLinks(page);
  addTargets(page);
  markSides(all(page, "page-margin-box"), area);

  const empty = document.createElement("div");
  area.replaceWith(empty);
  const frame = serializer.serializeToString(page);
  empty.replaceWith(area);

  const hasBackground = keepOnly(area, page);
  addPlaces(page, index, places);
  return {
    text: serializer.serializeToString(page),
    frame,
    words: wordsIn(area),
    hasBackground,
    size: sizeOf(page),
    side: page.dataset.vivliostylePageSide === "left" ? "left" : "right",
    margins: marginsOf(page),
    number,
    pictures,
  };
}

/** The pages are used up. */
export function takeLayout(viewport: HTMLElement, numbers: number[]): Layout {
  const places: Layout["places"] = [];
  const pages = all(viewport, "spread-container").flatMap((spread) => all(spread, "page-container"));
  const styles = document.querySelectorAll("head style:not(#vivliostyle-page-rules, #vivliostyle-viewport-screen-css)");
  return {
    css: Array.from(styles, (style) => style.textContent).join("\n"),
    rootStyle: viewport.style.cssText,
    pages: pages.map((page, index) => takePage(page, index, numbers[index] ?? 0, places)),
    places,
  };
}
