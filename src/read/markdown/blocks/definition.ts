/** What is defined in one place and used in another: notes, links, and their kin in other dialects. */
import { attributes } from "../../../model/nodes.ts";
import type { Attributes } from "../../../model/tree.ts";
import { readAttributes, trailingAttributes } from "../attributes.ts";
import { labelKey, unescaped } from "../escapes.ts";
import { cut, isBlank, trimStart } from "../lines.ts";
import type { Block, Cursor, Reader } from "../reader.ts";
import { continued } from "./list.ts";

/** The key in `Reader.defined`, and the length of what names it. */
function opening(text: string, reader: Reader): { key: string; length: number } | undefined {
  const [whole = "", note, abbreviation] = /^ {0,3}(?:\[(\^[^\]]+)\]:|\*\[([^\]]+)\]:)/.exec(text) ?? [];
  if (note && reader.has("footnotes")) return { key: note, length: whole.length };
  if (abbreviation && reader.has("abbreviations")) return { key: `*${abbreviation}`, length: whole.length };
  for (const rule of reader.syntax.definitions) {
    const found = rule(text, reader);
    if (found) return found;
  }
  return undefined;
}

export function startsDefinition(at: Cursor, reader: Reader): boolean {
  return opening(at.first.text, reader) !== undefined;
}

export function definition(at: Cursor, reader: Reader): Block | undefined {
  const opened = opening(at.first.text, reader);
  if (!opened) return undefined;
  const { key, length } = opened;
  const ends = (text: string): boolean => !!opening(text, reader) || /^ {0,3}\[[^\]]+\]:/.test(text);
  const lines = continued(at, trimStart(cut(at.first, length)), 4, ends);
  const position = at.first.at;
  const earlier = reader.defined.get(key);
  if (earlier && key.startsWith("^"))
    reader.report("duplicate-note", earlier.position, { label: key.slice(1), line: position.line });
  reader.defined.set(key, { position, content: reader.blocks(lines) });
  return { count: lines.length };
}

const titled = /^(.*?)\s+(?:"(.*)"|'(.*)'|\((.*)\))$/s;
const mmdPairs = /(?:\s+[\w-]+=(?:"[^"]*"|[^\s"]+))+$/;

/** A longer target holds an image's own data, and is not searched for a title or attributes. */
const longestTarget = 3000;

/** A title or attributes, on a line of their own. */
function goesOnWithTarget(text: string): boolean {
  return /^\s*(["'(].*["')]|\{.*\}|[\w-]+=\S.*)\s*$/.test(text) && !text.startsWith("{:");
}

/** All that follows the label, which may run over several lines. */
function targetText(at: Cursor, first: string): { target: string; count: number } {
  let target = first.trim();
  let count = 1;
  if (!target && !isBlank(at.line(1)) && !/^\s*\[/.test(at.text(1))) {
    target = at.text(1).trim();
    count = 2;
  }
  while (count < 5 && goesOnWithTarget(at.text(count))) {
    target += ` ${at.text(count).trim()}`;
    count++;
  }
  return { target, count };
}

function splitAttributes(target: string, reader: Reader): { rest: string; marks: Attributes } {
  if (target.length >= longestTarget) return { rest: target, marks: attributes() };
  const braced = trailingAttributes(target);
  if (braced) return { rest: target.slice(0, braced.start).trim(), marks: braced.attributes };
  const pairs = reader.has("mmd_link_attributes") ? mmdPairs.exec(target) : null;
  if (!pairs) return { rest: target, marks: attributes() };
  return { rest: target.slice(0, pairs.index), marks: readAttributes(`{${pairs[0]}}`, 0)?.attributes ?? attributes() };
}

/** Unlike CommonMark, Pandoc allows spaces in the address, and attributes after it. */
export function linkDefinition(at: Cursor, reader: Reader): Block | undefined {
  const [, label, first = ""] =
    /^ {0,3}\[(?![@^])((?:\\.|[^[\]\\]|\[[^[\]]*\])+)\]:(.{0,100000})$/.exec(at.first.text) ?? [];
  if (!label) return undefined;
  const { target, count } = targetText(at, first);
  const { rest, marks } = splitAttributes(target, reader);
  const withTitle = rest.length < longestTarget ? titled.exec(rest) : null;
  const [, address = rest, ...titles] = withTitle ?? [];
  // A sentence after a bracketed word is prose, though Pandoc would swallow it as an address.
  if (/\s\[/.test(address) || address.split(/\s+/, 9).length > 8) return undefined;
  const href = unescaped(address.replace(/^<(.*)>$/, "$1"));
  reader.references[labelKey(label)] = { href, title: unescaped(titles.join("")), attributes: marks };
  return { count };
}
