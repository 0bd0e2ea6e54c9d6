import { className } from "../../model/class-names.ts";
import type { Context } from "../../model/context.ts";
import { type Course, mapBodies } from "../../model/course.ts";
import { span, text } from "../../model/nodes.ts";
import type { Declared } from "../../model/settings.ts";
import type { Formula, Node, Paragraph } from "../../model/tree.ts";
import { asTexts } from "../../model/values.ts";
import { collect, replaceNodes, rewrite } from "../../model/walk.ts";
import { expandMacros, type Macros, takeDefinitions } from "./macros.ts";
import { modernised } from "./older-tex.ts";

type Temml = Pick<typeof import("temml"), "renderToString">;

/** Formulas that have been tried, so that a second run of this pass takes only those that citations brought. */
const tried = new WeakSet<Formula>();

function withSign(formula: Formula, sign: string): Node {
  if (formula.display) return { ...formula, tex: `${formula.tex}\\,${sign}` };
  return span([formula, text(sign)], { classes: [className.unbroken] });
}

/** A stop or a comma after a formula must not open the next line. */
function withPunctuation(paragraph: Paragraph): Paragraph {
  if (!paragraph.children.some((node) => node.kind === "formula" && !tried.has(node))) return paragraph;
  const children: Node[] = [];
  for (const node of paragraph.children) {
    const last = children.at(-1);
    if (node.kind === "text" && last?.kind === "formula" && /^[.,;:](\s|$)/.test(node.text)) {
      children.splice(-1, 1, withSign(last, node.text.charAt(0)), { ...node, text: node.text.slice(1) });
    } else children.push(node);
  }
  return { ...paragraph, children };
}

/** Throws if the formula is bad. */
function typeset(node: Formula, written: string, macros: Macros, temml: Temml): Formula {
  const expanded = modernised(expandMacros(written, macros));
  // Lines outside any environment need one to break in.
  const hasBareLines = node.display && expanded.includes("\\\\") && !expanded.includes("\\begin");
  const tex = hasBareLines ? `\\begin{gathered}${expanded}\\end{gathered}` : expanded;
  const mathml = temml.renderToString(tex, {
    displayMode: node.display,
    throwOnError: true,
    xml: true,
    wrap: "tex",
    maxSize: [30, 400],
  });
  return { ...node, tex, mathml };
}

/** Temml's words, without the place in the expanded TeX, which the author never saw. */
function reasonOf(fault: unknown): string {
  const said = fault instanceof Error ? fault.message : String(fault);
  return said
    .replace(/^\s*(ParseError:)?\s*|\s+at (position|end of input).*/gs, "")
    .replace(/^[A-Z]/, (first) => first.toLowerCase());
}

function takeDeclared({ metadata }: Declared, macros: Macros): void {
  for (const tex of [...asTexts(metadata.macros), ...asTexts(metadata["header-includes"])]) {
    takeDefinitions(tex, macros);
  }
}

/** TeX to MathML. A macro holds from where it is defined to the end of the course. */
export async function typesetMaths(course: Course, { report }: Context): Promise<Course> {
  if (!course.lessons.some(({ body }) => collect(body, "formula").some((node) => !tried.has(node)))) return course;
  const { default: temml } = await import("temml");
  const macros: Macros = new Map();
  const attempt = (node: Formula, written: string): Formula => {
    try {
      return typeset(node, written, macros, temml);
    } catch (fault) {
      report("bad-formula", node.position, { reason: reasonOf(fault) });
      return { ...node };
    }
  };
  takeDeclared(course.settings, macros);
  return mapBodies(course, (body, lesson) => {
    takeDeclared(lesson, macros);
    return rewrite(replaceNodes(body, "paragraph", withPunctuation), (node) => {
      if (node.kind === "macros") takeDefinitions(node.tex, macros);
      if (node.kind !== "formula" || tried.has(node) || node.mathml) return undefined;
      const written = takeDefinitions(node.tex, macros);
      if (!written.trim()) return node.attributes.id ? span([], node.attributes) : [];
      const formula = attempt(node, written);
      tried.add(formula);
      return formula;
    });
  });
}
