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

/** A citation as the engine formatted it. */
interface Parts {
  keys: string[];
  /** The name that joins the author's sentence. */
  author: Node[];
  words: Node[];
  /** The keys that no source has, to follow it. */
  missing: Node[];
}

/** Where a citation stands. */
interface Place {
  inNote: boolean;
  /** It starts a sentence. */
  opens: boolean;
  /** The text after it. */
  next: string;
}

const isRaised = (node: Node | undefined): boolean => node?.kind === "styled" && node.style === "superscript";

function inRunningText({ keys, author, words, missing }: Parts, citing: Citing): Node[] {
  if (words.length === 0) {
    return [...citing.link(keys[0] ?? "", author), ...linkedParts(words, keys, citing), ...missing];
  }
  const gap = author.length > 0 && !isRaised(words[0]) ? [text(" ")] : [];
  return [...author, ...gap, ...linkedParts(words, keys, citing), ...missing];
}

function asNote(citation: Citation, { author, words, missing }: Parts): Node[] {
  if (words.length === 0) return [...author, ...missing];
  const note: Node = { kind: "note", children: [paragraph([{ ...citation, children: capitalised(words) }])] };
  return [...author, ...missing, note];
}

/** A note style's citation, in a note that the author wrote. */
function insideNote({ author, words, missing }: Parts, { opens, next }: Place): Node[] {
  const bare = changeEdge(words, -1, (last) => last.replace(/(?<!\b[Ii]bid|\bcit|\bff?)\.(?=[”’]?$)/, ""));
  if (author.length > 0) return [...author, ...(bare.length > 0 ? [text(", "), ...bare] : []), ...missing];
  if (!opens) return [...bracketed(bare), ...missing];
  const endsNote = next.trim() === "";
  return [...capitalised(endsNote ? words : bare), ...missing];
}

function shown(citation: Citation, place: Place, citing: Citing): Node[] {
  const { gathered, answer, references } = citing;
  const missing = unknownKeys(citation.items.filter(({ key }) => !references.has(key)));
  const result = answer.citations[gathered.places.get(citation.items) ?? -1];
  if (!result) return citation.items[0]?.mode === "inText" ? missing : bracketed(missing);
  for (const key of result.keys) citing.link(key, []);
  const parts: Parts = {
    keys: result.keys,
    author: fromEngine(result.author ?? ""),
    words: fromEngine(result.html, gathered.held),
    missing: missing.length > 0 ? [text(" "), ...bracketed(missing)] : [],
  };
  if (!citing.inNotes) return [{ ...citation, children: inRunningText(parts, citing) }];
  return place.inNote ? [{ ...citation, children: insideNote(parts, place) }] : asNote(citation, parts);
}

function isMark(node: Node | undefined): boolean {
  if (node?.kind === "citation") return node.children.length === 1 && isRaised(node.children[0]);
  return node?.kind === "note";
}

/** A note's mark, or a raised number, loses the space before it and goes after the punctuation that follows. */
function placeIn(nodes: Node[], citing: Citing, inNote: boolean, atStart: boolean): Node[] {
  const result: Node[] = [];
  /** How many characters of the next text the last citation has taken. */
  let taken = 0;
  for (const [index, node] of nodes.entries()) {
    if (node.kind !== "citation") {
      result.push(taken && node.kind === "text" ? { ...node, text: node.text.slice(taken) } : node);
      taken = 0;
      continue;
    }
    const before = result.at(-1);
    const after = nodes[index + 1];
    let next = after ? "x" : "";
    if (after?.kind === "text") next = after.text;
    const followsStop = before?.kind === "text" && /[.!?]\s+$|\b(see|see also|cf\.|compare)\s+$/i.test(before.text);
    const made = shown(node, { inNote, opens: (atStart && index === 0) || followsStop, next }, citing);
    if (made.length === 1 && isMark(made[0]) && before?.kind === "text") {
      result[result.length - 1] = { ...before, text: before.text.replace(/[ \n]+$/, "") };
    }
    const movesPast = made.at(-1)?.kind === "note" && citing.afterPunctuation;
    const signs = movesPast ? (/^[.,;:!?]+/.exec(next)?.[0] ?? "") : "";
    const isDoubled = signs === "." && /[.!?]$/.test(plainText([...result.slice(-1), ...made]));
    const sharesStop = inNote && next.startsWith(".") && plainText(made).endsWith(".");
    taken = signs.length || (sharesStop ? 1 : 0);
    result.push(...made.slice(0, -1));
    if (signs && !isDoubled) result.push(text(signs));
    result.push(...made.slice(-1));
  }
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
