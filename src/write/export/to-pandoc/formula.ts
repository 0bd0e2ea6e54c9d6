import type { Formula } from "../../../model/tree.ts";
import { type Inline, words } from "../../../pandoc/ast.ts";
import { checkTex, escapeTex } from "../harmless-tex.ts";
import type { Converter } from "./converter.ts";
import { code } from "./inlines.ts";

function asSource({ tex, label }: Formula): Inline[] {
  return [...code(tex), ...words(label ? ` ${label}` : "")];
}

export function formula(node: Formula, convert: Converter): Inline[] {
  if (!node.mathml) return asSource(node);
  const checked = convert.latex ? checkTex(node.tex) : { tex: node.tex };
  if (checked.refused !== undefined) {
    convert.refused(node, checked.refused);
    return asSource(node);
  }
  const tex = node.label ? `${checked.tex}\\qquad\\text{${escapeTex(node.label)}}` : checked.tex;
  return [{ t: "Math", c: [{ t: node.display ? "DisplayMath" : "InlineMath" }, tex] }];
}
