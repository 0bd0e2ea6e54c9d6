import type { Context } from "../../model/context.ts";
import { type Course, mapBodies } from "../../model/course.ts";
import { span, text } from "../../model/nodes.ts";
import type { Declared } from "../../model/settings.ts";
import type { Formula, Node, Paragraph } from "../../model/tree.ts";
import { asTexts } from "../../model/values.ts";
import { collect, replaceNodes, rewrite } from "../../model/walk.ts";
import { expandMacros, type Macros, modernised, takeDefinitions } from "./macros.ts";

/** Formulas that have been tried, so that a second run of this pass takes only those that citations brought. */
const tried = new WeakSet<Formula>();

/** A stop or a comma after a formula must not open the next line. */
function withPunctuation(paragraph: Paragraph): Paragraph {
  if (!paragraph.children.some((node) => node.kind === "formula" && !tried.has(node))) return paragraph;
  const children: Node[] = [];
  for (const node of paragraph.children) {
    const last = children.at(-1);
    const sign = node.kind === "text" && last?.kind === "formula" ? /^[.,;:](?=\s|$)/.exec(node.text)?.[0] : undefined;
    if (sign && node.kind === "text" && last?.kind === "formula") {
      const joined = last.display
        ? { ...last, tex: `${last.tex}\\,${sign}` }
        : span([last, text(sign)], { classes: ["unbroken"] });
      children.splice(-1, 1, joined, { ...node, text: node.text.slice(1) });
    } else children.push(node);
  }
  return { ...paragraph, children };
}

/** TeX to MathML. A macro holds from where it is defined to the end of the course. */
export async function typesetMaths(course: Course, { report }: Context): Promise<Course> {
  if (!course.lessons.some(({ body }) => collect(body, "formula").some((node) => !tried.has(node)))) return course;
  const { default: temml } = await import("temml");
  const macros: Macros = new Map();
  const declare = ({ metadata }: Declared): void => {
    for (const tex of [...asTexts(metadata.macros), ...asTexts(metadata["header-includes"])])
      takeDefinitions(tex, macros);
  };
  const typeset = (node: Formula, written: string): Formula => {
    try {
      const expanded = modernised(expandMacros(written, macros));
      // Lines outside any environment need one to break in.
      const tex =
        node.display && /\\\\/.test(expanded) && !expanded.includes("\\begin")
          ? `\\begin{gathered}${expanded}\\end{gathered}`
          : expanded;
      const mathml = temml.renderToString(tex, {
        displayMode: node.display,
        throwOnError: true,
        xml: true,
        wrap: "tex",
        maxSize: [30, 400],
      });
      return { ...node, tex, mathml };
    } catch (fault) {
      const said = fault instanceof Error ? fault.message : String(fault);
      report("bad-formula", node.position, {
        reason: said
          .replace(/^\s*(ParseError:)?\s*|\s+at (position|end of input).*/gs, "")
          .replace(/^[A-Z]/, (first) => first.toLowerCase()),
      });
      return { ...node };
    }
  };
  declare(course.settings);
  return mapBodies(course, (body, lesson) => {
    declare(lesson);
    return rewrite(replaceNodes(body, "paragraph", withPunctuation), (node) => {
      if (node.kind === "macros") takeDefinitions(node.tex, macros);
      if (node.kind !== "formula" || tried.has(node) || node.mathml) return undefined;
      const written = takeDefinitions(node.tex, macros);
      if (!written.trim()) return node.attributes.id ? span([], node.attributes) : [];
      const formula = typeset(node, written);
      tried.add(formula);
      return formula;
    });
  });
}
