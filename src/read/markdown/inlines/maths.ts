/** Maths between dollars, between `\(` and `\)` or `\[` and `\]`, and in amsmath's environments. */
import { attributes, span } from "../../../model/nodes.ts";
import type { Formula, Node } from "../../../model/tree.ts";
import { argumentAt, equationsOf } from "../../../text/tex.ts";
import { readAttributes } from "../attributes.ts";
import { matchAt, type Source, slice, trimmed } from "../lines.ts";
import type { Inline, Reader, Spot } from "../reader.ts";

export const mathsEnvironments =
  /^(equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math|array|cases|[pbvBV]?matrix|aligned|split|subequations)\*?$/;

/** A formula with one label takes it as its id. Where each row may have a number, the labels stay in their rows. */
function labelled(written: string, display: boolean, position: Formula["position"]): Formula {
  // bookdown writes a label as (\#eq:sum).
  const tex = written.trim().replace(/\(\\#([\w:-]+)\)/g, "\\label{$1}");
  const node: Formula = { kind: "formula", tex, display, attributes: attributes(), position };
  const [label, another] = display ? tex.matchAll(/\\label\{([^{}]+)\}/g) : [];
  if (!label || another || (equationsOf(tex)?.rows.length ?? 0) > 1) return node;
  return { ...node, tex: tex.replace(label[0], ""), attributes: attributes({ id: label[1] }) };
}

/** `$\eqref{eq:sum}$` is no formula: people write it so for MathJax. */
function bareReference({ tex, display, position }: Formula): Node | undefined {
  const [, command, label] = /^\\(eqref|ref)\{([^{}]+)\}$/.exec(tex) ?? [];
  if (display || !label) return undefined;
  return { kind: "crossReference", label, form: command === "eqref" ? "bracketed" : "number", position };
}

function attributesAfter(at: Spot, after: number): ReturnType<typeof readAttributes> {
  const gap = matchAt(/[ \n]?(?=\{\s*#)/y, at.text, after);
  return gap ? readAttributes(at.text, after + gap[0].length) : undefined;
}

export function formula(at: Spot, written: string, display: boolean, after: number): Inline {
  const marks = attributesAfter(at, after);
  const node = labelled(written, display, at.source.at(at.offset));
  if (!marks) return { end: after, make: () => bareReference(node) ?? node };
  // A `\label` inside it is then a second name for the same number.
  const inner =
    node.attributes.id && node.attributes.id !== marks.attributes.id ? `\\label{${node.attributes.id}}` : "";
  return { end: marks.end, make: () => ({ ...node, tex: node.tex + inner, attributes: marks.attributes }) };
}

const prose = (source: Source, reader: Reader): Node[] => reader.inlines(trimmed(source), { inTex: true });

/** The words of `\intertext` are prose, which must wrap and may cite, so the alignment is divided round them. */
function withIntertext(source: Source, reader: Reader): Node[] {
  const tex = source.text;
  const [begin, name] = /^\\begin\{([a-z]+\*?)\}(?:(?<=at\*?\})\{\d+\})?/.exec(tex) ?? [];
  const end = `\\end{${name}}`;
  if (!begin || !tex.endsWith(end)) return [labelled(tex, true, source.at(0))];
  const nodes: Node[] = [];
  let start = begin.length;
  const addRows = (until: number): void => {
    const rows = tex.slice(start, until).replace(/\\\\\s*$/, "");
    if (rows.trim()) nodes.push(labelled(begin + rows + end, true, source.at(start)));
  };
  for (const { 0: command, index } of tex.matchAll(/\\(?:short)?intertext\s*(?=\{)/g)) {
    const words = argumentAt(tex, index + command.length);
    if (!words || index < start) continue;
    addRows(index);
    nodes.push(...prose(slice(source, index + command.length + 1, words.end - 1), reader));
    start = words.end;
  }
  addRows(tex.length - end.length);
  return nodes;
}

/** `subequations` holds displayed formulas, perhaps with prose between them. A label at its start names them all. */
function subequations(inside: Source, id: string | undefined, reader: Reader): Node[] {
  const [head = "", label = id] = /^\s*\\label\{([^{}]+)\}/.exec(inside.text) ?? [];
  const nodes = prose(slice(inside, head.length), reader);
  const first = nodes.find((node) => node.kind === "formula" && node.display);
  if (!first) return label ? [span(nodes, { id: label })] : nodes;
  return nodes.map((node) => {
    if (node.kind !== "formula" || !node.display) return node;
    return { ...node, subequations: node === first ? { isFirst: true, label } : { isFirst: false } };
  });
}

/** The formula from `start` to `close`, whose closing sign ends at `after`. */
function displayed(at: Spot, reader: Reader, start: number, close: number, after: number): Inline {
  const source = trimmed(slice(at.source, start, close));
  const [, opening, inside] = /^(\\begin\{subequations\})(.*)\\end\{subequations\}$/s.exec(source.text) ?? [];
  if (opening && inside?.includes("\\begin")) {
    const marks = attributesAfter(at, after);
    const contents = slice(source, opening.length, opening.length + inside.length);
    return { end: marks?.end ?? after, make: () => subequations(contents, marks?.attributes.id, reader) };
  }
  if (/\\(short)?intertext\b/.test(source.text) && !attributesAfter(at, after)) {
    return { end: after, make: () => withIntertext(source, reader) };
  }
  return formula(at, source.text, true, after);
}

/** No space just inside single dollars, and no digit after the closing one: "$5 or $6" is prose. */
export function dollarMaths(at: Spot, reader: Reader): Inline | undefined {
  const { text, offset } = at;
  if (text[offset + 1] === "$") {
    const close = at.find("$$", offset + 3);
    return close < 0 ? undefined : displayed(at, reader, offset + 2, close, close + 2);
  }
  const match = matchAt(
    /\$(?!\s)((?:\\(?:text|mbox)\{(?:[^{}]|\{[^{}]{0,99}\}){0,200}\}|\\[\s\S]|[^$\\]){1,3000}?)(?<!\s)\$(?!\d)/y,
    text,
    offset,
  );
  return match ? formula(at, match[1] ?? "", false, offset + match[0].length) : undefined;
}

export function backslashMaths(at: Spot, reader: Reader): Inline | undefined {
  const [opening = "", slashes = "", bracket] = matchAt(/(\\\\?)([([])/y, at.text, at.offset) ?? [];
  const single = reader.has("tex_math_single_backslash") || at.inTex;
  if (!bracket || !(slashes.length === 1 ? single : reader.has("tex_math_double_backslash"))) return undefined;
  const start = at.offset + opening.length;
  const close = at.find(slashes + (bracket === "(" ? ")" : "]"), start);
  if (close < 0) return undefined;
  const after = close + opening.length;
  return bracket === "["
    ? displayed(at, reader, start, close, after)
    : formula(at, at.text.slice(start, close), false, after);
}

export function mathsEnvironment(at: Spot, reader: Reader): Inline | undefined {
  const name = matchAt(/\\begin\{([a-zA-Z]+\*?)\}/y, at.text, at.offset)?.[1];
  const close = name && mathsEnvironments.test(name) ? at.find(`\\end{${name}}`, at.offset) : -1;
  if (close < 0) return undefined;
  const end = close + `\\end{${name}}`.length;
  return name === "math"
    ? formula(at, at.text.slice(at.offset, end), false, end)
    : displayed(at, reader, at.offset, end, end);
}
