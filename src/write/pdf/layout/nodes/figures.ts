import { plainText } from "../../../../model/nodes.ts";
import type { NodeOf } from "../../../../model/tree.ts";
import { collect } from "../../../../model/walk.ts";
import type { Renderer } from "../../../html/profile.ts";
import type { Scope } from "../printing.ts";
import { withClasses } from "./marked.ts";
import { withNotesAfter } from "./notes.ts";

type Figure = NodeOf<"figure">;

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

export function printFigure(figure: Figure, html: Renderer, scope: Scope): string {
  const marked = withClasses(figure, {
    long: isLong(figure),
    floats: mayFloat(figure, scope),
    wordy: plainText(figure.caption).length > 4 * scope.measure,
  });
  return withNotesAfter(scope, () => html.standard(marked));
}
