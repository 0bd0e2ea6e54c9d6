import { english } from "../../src/model/labels.ts";
import { createSink } from "../../src/model/report.ts";
import { commonSyntax } from "../../src/read/dialects/index.ts";
import { parseLesson } from "../../src/read/markdown/index.ts";
import { createRenderer } from "../../src/write/html/render.ts";

/** One lesson as the parser alone gives it, with nothing resolved. */
export function parse(source: string, from?: string) {
  const { report, messages } = createSink();
  const files = { readText: () => source, find: () => ({ reason: "missing" }) };
  const { body, metadata } = parseLesson(
    { path: "a.md", absolute: "/a.md" },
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
  const nodes = {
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
