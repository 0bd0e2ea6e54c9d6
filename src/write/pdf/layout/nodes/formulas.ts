import type { NodeOf } from "../../../../model/tree.ts";
import { tag } from "../../../../text/markup.ts";
import type { Renderer } from "../../../html/profile.ts";
import { formulaWidth } from "../fit.ts";
import type { Scope } from "../printing.ts";
import { fontSizeStyle } from "./marked.ts";

/** What an equation's number takes of its line, in ems. */
const numberWidth = 4;

/** A formula that cannot wrap is made small enough for its line. */
export function printFormula(node: NodeOf<"formula">, html: Renderer, { room }: Scope): string | undefined {
  const { mathml } = node;
  if (!mathml) return undefined;
  const canWrap = !node.display && !mathml.includes("<mtable");
  if (canWrap) return undefined;
  const scale = (room - (node.label ? numberWidth : 0)) / formulaWidth(mathml);
  if (scale >= 1) return undefined;
  return html.standard({ ...node, mathml: tag("span", { style: fontSizeStyle(scale) }, mathml) });
}
