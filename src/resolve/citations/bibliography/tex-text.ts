/** The TeX of a field, as the text of a CSL variable: Unicode, with a few tags for italics and their kin. */
import { argumentAt } from "../../../text/tex.ts";
import { verbatimAddress } from "./addresses.ts";
import { wordFor } from "./keys.ts";
import { accents, enclosures, formats, hidesArgument, logos, type Marks, signs, switches } from "./tex-commands.ts";
import { formulaAsText } from "./tex-maths.ts";

/** These stand round text whose case no one may change, until titles.ts makes tags of them. They never nest. */
export const keepOpen = "\uE110";
export const keepClose = "\uE111";
const keepMarks = /[\uE110\uE111]/g;

interface Cursor {
  tex: string;
  offset: number;
  /** How many groups are open round this text. */
  depth: number;
  /** The commands and formulas that were not understood. */
  unknown: string[];
}

const deepestGroup = 50;
/** Most fields have none of this, and are their own text. */
const anyTex = /[\\{}$~`"]|--|''|,,/;

const ligatures = new Map([
  ["---", "—"],
  ["--", "–"],
  ["``", "“"],
  ["''", "”"],
  [",,", "„"],
  ["`", "‘"],
  ["!`", "¡"],
  ["?`", "¿"],
  ["~", "\u00a0"],
]);

function kept(text: string): string {
  return text && keepOpen + text.replace(keepMarks, "") + keepClose;
}

function marked([before, after]: Marks, text: string): string {
  return text && before + text + after;
}

function withLigatures(words: string): string {
  return (
    words
      .replace(/---?|``|''|,,|[!?]?`|~/g, (written) => ligatures.get(written) ?? written)
      // German TeX writes M"uller.
      .replace(/(?<=\p{L})"([aou])(?=\p{L})/gu, (_, vowel: string) => `${vowel}\u0308`)
  );
}

function take(cursor: Cursor, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = cursor.offset;
  const match = pattern.exec(cursor.tex);
  if (match) cursor.offset = pattern.lastIndex;
  return match;
}

function takeArgument(cursor: Cursor): string {
  const argument = argumentAt(cursor.tex, cursor.offset);
  cursor.offset = argument?.end ?? cursor.offset;
  // TeX skips the spaces after a command's name, as in `\'\i n`.
  if (/\\[a-zA-Z]+$/.test(cursor.tex.slice(Math.max(0, cursor.offset - 4), cursor.offset))) take(cursor, / +/y);
  return argument?.text ?? "";
}

function readInner(tex: string, { depth, unknown }: Cursor): string {
  return depth < deepestGroup ? readRest({ tex, offset: 0, depth: depth + 1, unknown }) : tex.replace(/[{}]/g, "");
}

function readAccent(name: string, mark: string, cursor: Cursor): string {
  const text = readInner(takeArgument(cursor), cursor).replace(keepMarks, "");
  // With nothing under it, as in `\~{}`, an accent is a sign of its own.
  if (!text && /\w/.test(name)) cursor.unknown.push(`\\${name}`);
  if (!text) return name;
  const [, letter = "", rest = ""] = /^(.\p{M}*)(.*)$/su.exec(text) ?? [];
  return letter.replace("ı", "i").replace("ȷ", "j") + mark + rest;
}

function readFormula(tex: string, cursor: Cursor): string {
  const text = formulaAsText(tex);
  if (text === undefined) cursor.unknown.push(`$${tex}$`);
  return kept(text ?? tex);
}

/** Its arguments are kept. One that has none is shown by its name, unless it opens a group as `\em` would. */
function readUnknown(name: string, opensGroup: boolean, cursor: Cursor): string {
  const gap = cursor.tex[cursor.offset - 1] === " " ? " " : "";
  const sign = formulaAsText(`\\${name}`);
  // Exports often leave the dollars off `\alpha`.
  if (sign?.length === 1) return kept(sign) + gap;
  cursor.unknown.push(`\\${name}`);
  const texts: string[] = [];
  while (!gap && cursor.tex[cursor.offset] === "{" && argumentAt(cursor.tex, cursor.offset)) {
    texts.push(readInner(takeArgument(cursor), cursor));
  }
  if (texts.some(Boolean)) return kept(texts.join(" "));
  return opensGroup && gap && cursor.offset < cursor.tex.length ? "" : kept(name) + gap;
}

/** Commands that read their argument in a way of their own. */
const specialCommands = new Map<string, (argument: string, cursor: Cursor) => string>([
  ["url", (address) => kept(verbatimAddress(address))],
  ["nolinkurl", (address) => kept(verbatimAddress(address))],
  ["path", (address) => kept(verbatimAddress(address))],
  ["doi", (doi) => kept(`https://doi.org/${verbatimAddress(doi)}`)],
  ["ensuremath", readFormula],
  ["bibstring", (key) => wordFor(key, "en") ?? key],
  ["MakeUppercase", (tex, cursor) => kept(withoutTags(readInner(tex, cursor)).toUpperCase())],
  ["uppercase", (tex, cursor) => kept(withoutTags(readInner(tex, cursor)).toUpperCase())],
  ["MakeLowercase", (tex, cursor) => kept(withoutTags(readInner(tex, cursor)).toLowerCase())],
]);

function readCommand(name: string, opensGroup: boolean, cursor: Cursor): string {
  const accent = accents.get(name);
  if (accent) return readAccent(name, accent, cursor);
  const sign = signs.get(name);
  if (sign !== undefined) return sign;
  if (!/^[a-zA-Z]/.test(name)) return name;
  const logo = logos.get(name);
  if (logo) return kept(logo);
  const change = switches.get(name);
  if (change) return marked(change, kept(readInner(take(cursor, /.*/sy)?.[0] ?? "", cursor)));
  const special = specialCommands.get(name);
  if (special) return special(takeArgument(cursor), cursor);
  if (hidesArgument.has(name)) takeArgument(cursor);
  const format = formats.get(name);
  if (format) return marked(format, kept(readInner(takeArgument(cursor), cursor)));
  const enclosure = enclosures.get(name);
  if (enclosure) return marked(enclosure, readInner(takeArgument(cursor), cursor));
  return hidesArgument.has(name) ? "" : readUnknown(name, opensGroup, cursor);
}

/** Braces keep the case of their text, unless they only hold a command for one letter or sign, such as an accent. */
function readGroup(cursor: Cursor): string {
  const group = argumentAt(cursor.tex, cursor.offset);
  // The fields' own syntax has balanced the braces, but a macro may not have.
  cursor.offset = group?.end ?? cursor.tex.length;
  const tex = group?.text ?? "";
  const text = readInner(tex, cursor);
  return tex.startsWith("\\") && /^(.\p{M}*)?$/u.test(text) ? text : kept(text);
}

/** The dollars of "$5 to $10" are money. */
const formula = /\$(?!\d[^$\\^_]*\$\d)((?:\\.|[^$\\])+)\$|\\\((.+?)\\\)/y;
const command = /\\(?:([a-zA-Z]+)\*? *|(.))/sy;
const bareAddress = /https?:\/\/(?:[^\s{}\\$]|\\[_%&#])+/y;
const words = /.(?:(?!https?:\/\/)[^\\{}$])*/sy;

function readPiece(cursor: Cursor): string {
  const opensGroup = cursor.offset === 0 && cursor.depth > 0;
  if (cursor.tex[cursor.offset] === "{") return readGroup(cursor);
  if (take(cursor, /\}/y)) return "";
  const maths = take(cursor, formula);
  if (maths) return readFormula(maths[1] ?? maths[2] ?? "", cursor);
  const named = take(cursor, command);
  if (named) return readCommand(named[1] ?? named[2] ?? "", opensGroup, cursor);
  const address = take(cursor, bareAddress);
  if (address) return kept(verbatimAddress(address[0]));
  return withLigatures(take(cursor, words)?.[0] ?? "");
}

function readRest(cursor: Cursor): string {
  let text = "";
  while (cursor.offset < cursor.tex.length) text += readPiece(cursor);
  return text;
}

function withoutTags(text: string): string {
  return text.replace(/<\/?(i|b|sup|sub|span)\b[^<>]*>/g, "");
}

/** With `keepOpen` and `keepClose`. */
export function markedTex(tex: string): string {
  if (!anyTex.test(tex)) return tex;
  const text = readRest({ tex, offset: 0, depth: 0, unknown: [] });
  // The engine pairs curly quotation marks only with curly ones.
  const paired = text.includes("‘") ? text.replaceAll("'", "’") : text;
  return paired.replace(/ {2,}/g, " ").trim().normalize("NFC");
}

/** For a variable whose case no style changes. */
export function plainTex(tex: string): string {
  return markedTex(tex).replace(keepMarks, "").trim();
}

/** The commands and formulas in a field that are not understood. */
export function unknownTex(tex: string): string[] {
  const unknown: string[] = [];
  if (/\\[a-zA-Z(]|\$/.test(tex)) readRest({ tex, offset: 0, depth: 0, unknown });
  return unknown;
}
