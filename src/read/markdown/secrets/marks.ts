/** Reading a mark for the instructor as it was meant, however it was typed. */
import { attributes } from "../../../model/nodes.ts";
import type { Report } from "../../../model/report.ts";
import { judgeBlock, judgeName, type Secrecy, type Secret } from "../../../model/secret-names.ts";
import type { Attributes, Position } from "../../../model/tree.ts";
import { kramdownAttributes, readAttributes } from "../attributes.ts";

export interface Mark extends Secret {
  /** How to write it, if the parser would not take it for a mark. */
  remedy?: string;
}

/** The classes and pairs of any text between braces. With `bare`, a word with no dot is a class too. */
export function looseAttributes(written: string, bare: boolean): Attributes {
  const found = attributes();
  const parts = /([\p{L}\p{N}_.-]+)\s*=\s*(?:["'“‘]([^"'”’]*)["'”’]?|([^\s,}]*))|([.#]?)([\p{L}\p{N}_:-]+)/gu;
  for (const [, key, quoted, unquoted = "", sign, word = ""] of written.matchAll(parts)) {
    const value = quoted ?? unquoted;
    if (key && /^\.?(class|classes|class[.-]\w+|attr[.-]\w+)$/.test(key)) {
      found.classes.push(...(value.match(/[\p{L}\p{N}_-]+/gu) ?? []));
    } else if (key) found.pairs[key] = value;
    else if (sign === "#") found.id = word;
    else if (sign === "." || bare) found.classes.push(word.replace(/^:+|:+$/g, ""));
  }
  return found;
}

/** The name to put in a remedy. */
export function nameOf(secret: Secret, written: string): string {
  const isSolution = /solution|answer/i.test(written) && !/instructor|profile|hidden/i.test(written);
  return secret.misspelling?.meant ?? (isSolution ? "solution" : "instructor");
}

/** Judges the braces that open at an offset. With `bare`, `{instructor}` counts too. */
export function markAt(
  text: string,
  offset: number,
  bare: boolean,
  secrecy: Secrecy,
): (Mark & { end: number }) | undefined {
  const sound = readAttributes(text, offset) ?? kramdownAttributes(text, offset);
  const soundSecret = sound && judgeBlock(sound.attributes, secrecy);
  if (sound && soundSecret) return { ...soundSecret, end: sound.end };
  const id = bare && sound?.attributes.classes.length === 0 ? sound.attributes.id : undefined;
  if (sound && !id) return undefined;
  const [written = ""] =
    /^\{(?![{%])(?:[^{}\n]{0,200}\}|\s*\.[\p{L}-]+[\])]?)/u.exec(text.slice(offset, offset + 205)) ?? [];
  const oneWord = /^\{\s*[#:,]?\s*([\p{L}_-]+)\s*\}$/u.exec(written)?.[1];
  const dotted = /^\{(.*[\s,:])?\.\p{L}|class\s*=/u.test(written);
  if (!dotted && !(bare && oneWord)) return undefined;
  const secret = oneWord ? judgeName(oneWord, secrecy) : judgeBlock(looseAttributes(written, false), secrecy);
  return secret && { remedy: `Write {.${nameOf(secret, written)}}.`, end: offset + written.length };
}

/** Judges an HTML tag that opens an element. */
export function judgeTag(tag: string, secrecy: Secrecy): Secret | undefined {
  const [, name = "", rest = ""] = /^<([\w-]+)(.*?)\/?>$/s.exec(tag) ?? [];
  return judgeName(name, secrecy) ?? judgeBlock(looseAttributes(rest, false), secrecy);
}

/** Warns of a mark that hides something only because its meaning was guessed. */
export function reportMark(mark: Mark, written: string, position: Position | undefined, report: Report): void {
  if (mark.remedy) report("malformed-secret", position, { written: written.slice(0, 60), remedy: mark.remedy });
  else if (mark.misspelling) report("misspelt-secret", position, mark.misspelling);
}
