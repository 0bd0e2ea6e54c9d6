import type { NodeOf } from "../../../../model/tree.ts";
import { tag } from "../../../../text/markup.ts";
import type { Renderer } from "../../../html/profile.ts";
import { displayLines } from "../maths/pieces.ts";
import { formulaWidth } from "../maths/width.ts";
import type { Scope } from "../printing.ts";
import { fontSizeStyle } from "./marked.ts";
import { reportIfTiny } from "./tiny.ts";

/** What an equation's number takes of its line, in ems. */
const numberWidth = 4;

/** Widths are estimates, which may fall short by this factor. */
const safety = 1.05;

/** A displayed formula that would be smaller than this is set on several lines, if it has places to break. */
const smallestWhole = 0.85;

/** The gaps between a matrix's columns are in points, and would not shrink with the type. */
function withGapsInEms(mathml: string): string {
  return mathml.replace(/(?<=padding-(?:left|right):\s*)([\d.]+)pt/g, (_, points) => `${Number(points) / 10}em`);
}

/** A formula is made small enough for its line. One in the text has been cut into pieces already. */
export function printFormula(node: NodeOf<"formula">, html: Renderer, scope: Scope): string | undefined {
  const { mathml } = node;
  if (!mathml) return undefined;
  const room = (scope.room - (node.label ? numberWidth : 0)) / safety;
  const width = formulaWidth(mathml);
  if (width <= room) return undefined;
  const lines = node.display && room < smallestWhole * width ? displayLines(mathml, room) : [mathml];
  const scale = Math.min(1, room / Math.max(...lines.map(formulaWidth)));
  reportIfTiny("formula", scale, node.position, scope);
  const body = lines.length > 1 ? lines.map((line) => tag("span", { class: "formula-line" }, line)).join("") : mathml;
  return html.standard({ ...node, mathml: tag("span", { style: fontSizeStyle(scale) }, withGapsInEms(body)) });
}
