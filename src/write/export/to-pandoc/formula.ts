import type { Formula } from "../../../model/tree.ts";
import { type Inline, words } from "../../../pandoc/ast.ts";
import { checkTex, escapeTex } from "../harmless-tex.ts";
import type { Converter } from "./converter.ts";
import { withoutFontSwitches } from "./font-switches.ts";
import { anchored, code } from "./inlines.ts";
import { placedInlines } from "./marks.ts";

function asSource({ tex, label }: Formula, convert: Converter): Inline[] {
  return [...code(tex, convert), ...words(label ? ` ${label}` : "")];
}

function formula(node: Formula, convert: Converter): Inline[] {
  if (!node.mathml) return asSource(node, convert);
  const checked = convert.to === "latex" ? checkTex(node.tex) : { tex: withoutFontSwitches(node.tex) };
  if (checked.refused !== undefined) {
    convert.refused(node, checked.refused);
    return asSource(node, convert);
  }
  const tex = node.label ? `${checked.tex}\\qquad\\text{${escapeTex(node.label)}}` : checked.tex;
  const content: Inline[] = [{ t: "Math", c: [{ t: node.display ? "DisplayMath" : "InlineMath" }, tex] }];
  if (convert.to !== "pptx") return content;
  return placedInlines({ tex: `${node.tex} ${node.label ?? ""}`.trim() }, convert, content);
}

/** In Word and OpenDocument a displayed formula has its own paragraph, and an anchor before it would get one too. */
export function anchoredFormula(node: Formula, convert: Converter): Inline[] {
  const { id } = node.attributes;
  const content = formula(node, convert);
  return convert.to === "latex" ? [...anchored(id), ...content] : anchored(id, content);
}
