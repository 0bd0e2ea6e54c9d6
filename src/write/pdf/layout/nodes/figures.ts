import { plainText } from "../../../../model/nodes.ts";
import type { Node, NodeOf } from "../../../../model/tree.ts";
import { collect } from "../../../../model/walk.ts";
import type { Renderer } from "../../../html/profile.ts";
import { lettersOnPage } from "../geometry.ts";
import type { Scope } from "../printing.ts";
import { withClasses } from "./marked.ts";
import { withNotesAfter } from "./notes.ts";

type Figure = NodeOf<"figure">;

/** So many blocks tell how much text there is near a figure. */
const enoughNodes = 40;

/** It may need more than a page. */
function isLong({ children }: Figure): boolean {
  if (collect(children, "image").length > 4) return true;
  return collect(children, "codeBlock").length > 0 || collect(children, "table").length > 0;
}

function isTall({ children }: Figure, { course }: Scope): boolean {
  const heights = collect(children, "image").map(({ asset }) => course.assets.get(asset ?? "")?.image?.height ?? 0);
  return heights.some((height) => height > 250);
}

/** A tall figure that the text refers to by number may wait for a page with room, while the text goes on. */
function mayFloat(figure: Figure, scope: Scope): boolean {
  if (!scope.chapter || !figure.number) return false;
  if (isLong(figure) || collect([figure], "note").length > 0) return false;
  const isOutermost = scope.topNodes.some(
    (node) => node.kind === "figure" && node.attributes.id === figure.attributes.id,
  );
  return isOutermost && isTall(figure, scope);
}

function lengthOf(nodes: Node[]): number {
  return plainText(nodes.filter((node) => node.kind !== "figure")).length;
}

function hasNoteWithin(letters: number, nodes: Node[]): boolean {
  let passed = 0;
  for (const node of nodes) {
    if (passed > letters) break;
    if (collect([node], "note").length > 0) return true;
    passed += lengthOf([node]);
  }
  return false;
}

/**
 * When a second figure does not fit on a page, Vivliostyle ends the text there too, unless it is told to allow only
 * one, at the top. That will not do above a chapter's title, nor with too little text to fill the pages, nor on a page
 * with footnotes, one of which it may then print twice.
 */
function takesTopOfPage(figure: Figure, scope: Scope): boolean {
  const { topNodes } = scope;
  const at = topNodes.findIndex((node) => node.kind === "figure" && node.attributes.id === figure.attributes.id);
  const page = lettersOnPage(scope.geometry);
  if (lengthOf(topNodes.slice(0, Math.min(at, enoughNodes))) < 0.8 * page) return false;
  const following = topNodes.slice(at, at + enoughNodes);
  if (hasNoteWithin(page, topNodes.slice(0, at).reverse()) || hasNoteWithin(page, following)) return false;
  const figures = following.filter((node) => node.kind === "figure");
  return figures.length === 1 || lengthOf(following) > 0.25 * page * (figures.length - 1);
}

export function printFigure(figure: Figure, html: Renderer, scope: Scope): string {
  const floats = mayFloat(figure, scope);
  const marked = withClasses(figure, {
    long: isLong(figure),
    floats,
    "at-top": floats && takesTopOfPage(figure, scope),
    wordy: plainText(figure.caption).length > 4 * scope.measure,
  });
  return withNotesAfter(scope, () => html.standard(marked));
}
