import { english } from "../../src/model/labels.ts";
import { createSink } from "../../src/model/report.ts";
import { commonSyntax } from "../../src/read/dialects/index.ts";
import { parseLesson } from "../../src/read/markdown/index.ts";
import { createRenderer } from "../../src/write/html/render.ts";

/** "ink / gall (its key to sort by), see dye". */
function indexTerm({ levels, see, seeAlso, range, main }, html): string {
  const entry = levels.map(({ sort, children }) => html.render(children) + (sort && ` (${sort})`)).join(" / ");
  const parts = [
    entry,
    see && `see ${html.render(see)}`,
    seeAlso && `see also ${html.render(seeAlso)}`,
    range,
    main && "main",
  ];
  return `<index>${parts.filter(Boolean).join(", ")}</index>`;
}

/** One lesson as the parser alone gives it, with nothing resolved. */
export function parse(source: string, from?: string) {
  return parseFile("a.md", source, from);
}

/** The same for a lesson that is an HTML file. */
export function parsePage(source: string) {
  return parseFile("a.html", source, undefined);
}

function parseFile(path: string, source: string, from: string | undefined) {
  const { report, messages } = createSink();
  const files = { readText: () => source, find: () => ({ reason: "missing" }) };
  const { body, metadata } = parseLesson(
    { path, absolute: `/${path}` },
    {
      from,
      syntax: commonSyntax,
      variables: {},
      files,
      report,
      edition: "instructor",
      secrecy: { hidesSolutions: false, ownNames: [] },
    },
  );
  const course = { lessons: [], labels: english, assets: new Map(), settings: { headingShift: 0 } };
  // What a later pass would resolve is shown in made-up tags.
  const nodes = {
    indexTerm,
    crossReference: ({ form, label }) => `<ref ${form}>${label}</ref>`,
    note: (node, html) => `<note>${html.render(node.children)}</note>`,
    formula: ({ tex, display, attributes }) =>
      `<${display ? "display" : "tex"}${attributes.id ? ` ${attributes.id}` : ""}>${tex}</>`,
    citation: ({ items }, html) =>
      `<cite>${items.map(({ prefix, mode, key, suffix }) => [html.render(prefix), mode, key, html.render(suffix)].join("|")).join(" + ")}</cite>`,
  };
  return {
    body,
    metadata,
    messages,
    html: createRenderer({ course, nodes, href: () => "", asset: () => "" }).render(body),
  };
}
