/** `\eqref` and `\ref` inside a formula, as in `\overset{\eqref{eq:sum}}{=}`. MathML has no links, so they are text. */
import type { CrossReference, Formula } from "../../model/tree.ts";

/** In a macro's definition, the label is only a parameter. */
const reference = /\\(eq)?ref\{([^{}#]+)\}/g;

export function labelsCitedIn({ tex }: Formula): string[] {
  return Array.from(tex.matchAll(reference), ([, , label = ""]) => label);
}

export function withReferences(
  node: Formula,
  wordsFor: (label: string, form: CrossReference["form"]) => string,
): Formula {
  const tex = node.tex.replace(reference, (_, bracketed: string | undefined, label: string) => {
    const words = wordsFor(label, bracketed ? "bracketed" : "number");
    return `\\text{${words.replace(/[\\^~]/g, "").replace(/[{}$&#%_]/g, "\\$&")}}`;
  });
  return tex === node.tex ? node : { ...node, tex };
}
