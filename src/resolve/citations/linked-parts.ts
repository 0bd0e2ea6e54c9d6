/** Links each part of a citation to its work's entry. */
import { plainText, text } from "../../model/nodes.ts";
import type { Node } from "../../model/tree.ts";
import type { Reference } from "./job.ts";

export interface Linking {
  references: Map<string, Reference & { number: number }>;
  /** A link to a work's entry, which also records that the lesson cites it here. */
  link(key: string, children: Node[]): Node[];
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
export function linkedParts(nodes: Node[], keys: string[], linking: Linking): Node[] {
  const { references, link } = linking;
  const [only] = nodes;
  if (only?.kind === "styled" && nodes.length === 1 && only.style === "superscript") {
    return [{ ...only, children: linkedParts(only.children, keys, linking) }];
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
