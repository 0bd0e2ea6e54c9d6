/** Blocks that change the room for what is in them. The indents are the stylesheet's, in ems. */
import { className } from "../../../../model/class-names.ts";
import { hasClass, plainText } from "../../../../model/nodes.ts";
import type { Node, NodeOf } from "../../../../model/tree.ts";
import { collect } from "../../../../model/walk.ts";
import type { Renderer } from "../../../html/profile.ts";
import { landscapeOf, measureOf } from "../geometry.ts";
import type { Scope } from "../printing.ts";
import { withClasses } from "./marked.ts";

function printIndented(node: Node, indent: number, html: Renderer, scope: Scope): string {
  const outer = scope.room;
  scope.room = outer - indent;
  const markup = html.standard(node);
  scope.room = outer;
  return markup;
}

export function printBox(node: NodeOf<"box">, html: Renderer, scope: Scope): string {
  const short = plainText([node]).length < 8 * scope.measure && collect([node], "image").length === 0;
  return printIndented(withClasses(node, { short }), 2, html, scope);
}

export function printList(node: NodeOf<"list">, html: Renderer, scope: Scope): string {
  return printIndented(node, 1.7, html, scope);
}

export function printBlockQuote(node: NodeOf<"blockQuote">, html: Renderer, scope: Scope): string {
  return printIndented(node, 3.4, html, scope);
}

export function printLandscape(node: NodeOf<"div">, html: Renderer, scope: Scope): string | undefined {
  if (!hasClass(node, className.landscape)) return undefined;
  return printIndented(node, scope.measure - measureOf(landscapeOf(scope.geometry)), html, scope);
}
