/** Puts the engine's citations in the text, as notes if the style says so. */
import { className } from "../../model/class-names.ts";
import { hasClass, paragraph, plainText, span, text } from "../../model/nodes.ts";
import type { Citation, CitationItem, Node } from "../../model/tree.ts";
import { changeInside, rewrite } from "../../model/walk.ts";
import type { Gathered } from "./gather.ts";
import type { Answer, Reference } from "./job.ts";
import { fromEngine } from "./rich-text.ts";

export interface Citing {
  gathered: Gathered;
  answer: Answer;
  references: Map<string, Reference & { number: number }>;
  inNotes: boolean;
  afterPunctuation: boolean;
  /** A link to a work's entry, which also records that the lesson cites it here. */
  link(key: string, children: Node[]): Node[];
}

const unknown = (key: string): Node => ({ kind: "styled", style: "strong", children: [text(`${key}?`)] });

export const bracketed = (nodes: Node[]): Node[] => [text("("), ...nodes, text(")")];

/** The author's own words round each key are kept. */
export function unknownKeys(items: CitationItem[]): Node[] {
  return items.flatMap(({ key, prefix, suffix }, index) => [
    ...(index ? [text("; ")] : []),
    ...prefix,
    ...(prefix.length > 0 ? [text(" ")] : []),
    unknown(key),
    ...suffix,
  ]);
}

function splitText(nodes: Node[], sign: RegExp): Node[] {
  return nodes.flatMap((node): Node | Node[] =>
    node.kind === "text" ? node.text.split(sign).filter(Boolean).map(text) : node,
  );
}

function splitAtSemicolons(nodes: Node[]): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of splitText(nodes, /(; )/)) {
    if (node.kind === "text" && node.text === "; ") parts.push([]);
    else parts.at(-1)?.push(node);
  }
  return parts;
}

/** For a style that gathers one author's works, as in "Ash 2001, 2003". No link is better than one to another work. */
function firstNamedIn(words: string, works: Reference[]): Reference | undefined {
  const named = works.filter(({ name }) =>
    ` ${words} `
      .split(name)
      .slice(1)
      .some((after) => !/^\p{L}/u.test(after)),
  );
  return named.find(({ year }) => words.includes(year)) ?? named[0];
}

/** The engine does not say which words are whose, so the parts of a citation are told by number, place or name. */
function linkedParts(nodes: Node[], keys: string[], citing: Citing): Node[] {
  const { references, link } = citing;
  const [only] = nodes;
  if (only?.kind === "styled" && nodes.length === 1 && only.style === "superscript") {
    return [{ ...only, children: linkedParts(only.children, keys, citing) }];
  }
  const works = keys.flatMap((key) => references.get(key) ?? []);
  const numbered =
    /^[^\p{L}]*$/u.test(plainText(nodes)) &&
    works.some(({ number }) => plainText(nodes).match(/\d+/g)?.includes(String(number)));
  if (numbered && keys.length > 1) {
    return splitText(nodes, /(\d+)/).flatMap((node) => {
      const work = works.find(({ number }) => plainText([node]) === String(number));
      return work ? link(work.key, [node]) : node;
    });
  }
  const parts = keys.length > 1 ? splitAtSemicolons(nodes) : [nodes];
  const inOrder = parts.length === works.length;
  return parts.flatMap((part, index) => {
    const work = inOrder ? works[index] : firstNamedIn(plainText(part), works);
    const isLinked = work && plainText(part) && !part.some((node) => node.kind === "link");
    return [...(index ? [text("; ")] : []), ...(isLinked ? link(work.key, part) : part)];
  });
}

function changeEdge(nodes: Node[], edge: 0 | -1, change: (words: string) => string): Node[] {
  const node = nodes.at(edge);
  if (node?.kind === "text") return nodes.with(edge, { ...node, text: change(node.text) });
  return node && "children" in node
    ? nodes.with(edge, { ...node, children: changeEdge(node.children, edge, change) })
    : nodes;
}

const capitalised = (nodes: Node[]): Node[] =>
  changeEdge(nodes, 0, (words) => words.replace(/^\p{Ll}(?=\p{Ll}|\.)/u, (letter) => letter.toUpperCase()));

/** `opens` is true for a citation that starts a note's sentence, and `next` is the text after it. */
function shown(citation: Citation, citing: Citing, inNote: boolean, opens: boolean, next: string): Node[] {
  const { gathered, answer, inNotes, references, link } = citing;
  const missing = unknownKeys(citation.items.filter(({ key }) => !references.has(key)));
  const result = answer.citations[gathered.places.get(citation.items) ?? -1];
  if (!result) return citation.items[0]?.mode === "inText" ? missing : bracketed(missing);
  const { keys } = result;
  const author = fromEngine(result.author ?? "");
  const words = fromEngine(result.html, gathered.held);
  const rest = missing.length > 0 ? [text(" "), ...bracketed(missing)] : [];
  const whole = (children: Node[]): Node => ({ ...citation, children });
  if (!inNotes) {
    const raised = words[0]?.kind === "styled" && words[0].style === "superscript";
    const gap = author.length > 0 && words.length > 0 && !raised ? [text(" ")] : [];
    const named = words.length === 0 ? link(keys[0] ?? "", author) : author;
    const linked = linkedParts(words, keys, citing);
    for (const key of keys) link(key, []);
    return [whole([...named, ...gap, ...linked, ...rest])];
  }
  for (const key of keys) link(key, []);
  if (!inNote) {
    const note: Node[] = words.length > 0 ? [{ kind: "note", children: [paragraph([whole(capitalised(words))])] }] : [];
    return [...author, ...rest, ...note];
  }
  const bare = changeEdge(words, -1, (last) => last.replace(/(?<!\b[Ii]bid|\bcit|\bff?)\.(?=[”’]?$)/, ""));
  if (author.length > 0) return [whole([...author, ...(bare.length > 0 ? [text(", "), ...bare] : []), ...rest])];
  return [whole([...(opens ? capitalised(/^\s*$/.test(next) ? words : bare) : bracketed(bare)), ...rest])];
}

/** A note's mark, or a raised number, loses the space before it and goes after the punctuation that follows. */
function placeIn(nodes: Node[], citing: Citing, inNote: boolean, atStart: boolean): Node[] {
  const result: Node[] = [];
  let moved = 0;
  nodes.forEach((node, index) => {
    if (node.kind !== "citation") {
      result.push(moved && node.kind === "text" ? { ...node, text: node.text.slice(moved) } : node);
      moved = 0;
      return;
    }
    const [before, after] = [result.at(-1), nodes[index + 1]];
    const next = after?.kind === "text" ? after.text : after ? "x" : "";
    const opens =
      (atStart && index === 0) ||
      (before?.kind === "text" && /[.!?]\s+$|\b(see|see also|cf\.|compare)\s+$/i.test(before.text));
    const made = shown(node, citing, inNote, opens, next);
    const last = made.at(-1);
    const inner = last?.kind === "citation" && last.children.length === 1 ? last.children[0] : undefined;
    const isMark = last?.kind === "note" || (inner?.kind === "styled" && inner.style === "superscript");
    if (isMark && made.length === 1 && before?.kind === "text")
      result[result.length - 1] = { ...before, text: before.text.replace(/[ \n]+$/, "") };
    const signs = last?.kind === "note" && citing.afterPunctuation ? (/^[.,;:!?]+/.exec(next)?.[0] ?? "") : "";
    const doubled = /^\.$/.test(signs) && /[.!?]$/.test(plainText([...result.slice(-1), ...made]));
    moved = signs.length || Number(inNote && next.startsWith(".") && /\.$/.test(plainText(made)));
    result.push(...made.slice(0, -1), ...(signs && !doubled ? [text(signs)] : []), ...made.slice(-1));
  });
  return result;
}

function inFull(citation: Citation, { references, link }: Citing): Node[] {
  return citation.items.flatMap(({ key, suffix }, index) => {
    const work = references.get(key);
    const html = (work?.alone ?? work?.html)?.replace(/<div class="csl-left-margin">.*?<\/div>/s, "");
    link(key, []);
    const more = changeEdge(suffix, 0, (words) => words.replace(/^,?\s*/, " "));
    return [
      ...(index ? [text(" ")] : []),
      html === undefined ? unknown(key) : span([...fromEngine(html), ...more], { classes: ["full-reference"] }),
    ];
  });
}

export function placeCitations(body: Node[], citing: Citing, inNote = false): Node[] {
  const visit = (nodes: Node[], atStart = false): Node[] => {
    const deep = nodes.map((node) => {
      if (node.kind === "text" || node.kind === "citation") return node;
      if (hasClass(node, className.full))
        return changeInside(node, (list) =>
          rewrite(list, (each) => (each.kind === "citation" ? inFull(each, citing) : undefined)),
        );
      return changeInside(node, (list) =>
        node.kind === "note" ? placeCitations(list, citing, true) : visit(list, node.kind === "paragraph"),
      );
    });
    if (deep.some((node) => node.kind === "citation")) return placeIn(deep, citing, inNote, atStart);
    return deep.every((node, index) => node === nodes[index]) ? nodes : deep;
  };
  return visit(body);
}
