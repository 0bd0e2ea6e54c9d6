import type { Node } from "../../src/model/tree.ts";
import { build } from "./build.ts";

const sources = String.raw`
@book{reed, author = {Reed, Ada}, title = {Marsh Paths}, publisher = {Pond Press}, year = 2012}
@article{pike, author = {Pike, Al and Quill, Ida}, title = {Oars}, journal = {Notes}, year = 2008}
@book{loon, author = {van Loon, Wim and Ash, A. and Bay, B. and Cole, C.}, title = {Dykes}, year = 2003, options = {useprefix=true}}
@book{salt, author = {{Salt \& Co} and Fenn, Oda}, title = {Salt}}
@book{one, ids = {first}, author = {Ash, Kit}, title = {One}, year = 2001}
@book{two, author = {Ash, Kit}, title = {Two}, year = 2001}`;

/** A note is shown in braces, raised text between carets, and italics between asterisks. */
function shown(nodes: Node[]): string {
  return nodes
    .map((node) => {
      if (node.kind === "text") return node.text;
      const inside = "children" in node ? shown(node.children) : "";
      if (node.kind === "note") return `{${inside}}`;
      if (node.kind !== "styled") return inside;
      return node.style === "superscript" ? `^${inside}^` : `*${inside}*`;
    })
    .join("");
}

export async function citing(settings: string, written: string[], more = {}) {
  const files = { "course.yaml": settings, "r.bib": sources, "a.md": `# A\n\n${written.join("\n\n")}`, ...more };
  const built = await build(files, { formats: ["site"] });
  const body = built.course?.lessons[0]?.body ?? [];
  const paragraphs = body.flatMap((node) => (node.kind === "paragraph" ? shown(node.children) : []));
  return { built, paragraphs };
}

/** Builds one lesson with a paragraph for each case. Gives the cases with what each became, to compare with the given. */
export async function outcomes(settings: string, cases: string[][]) {
  const { paragraphs } = await citing(
    settings,
    cases.map(([written = ""]) => written),
  );
  return cases.map(([written], index) => [written, paragraphs[index]]);
}
