/** BibTeX's English titles are in title case and CSL's in sentence case, from which a style can make either. */
import { keepClose, keepOpen, markedTex } from "./tex-text.ts";

/** Words of four letters or more that title case may leave in lower case. */
const minorWords = new Set(
  `about above across after against along among amongst around before behind below beneath beside between beyond
  despite down during from inside into like near onto outside over past since than that their through throughout
  toward towards under until upon using versus with within without`.split(/\s+/),
);

/** Text whose case is kept, a tag, a word, or a sign after which a capital stays. */
const pieces = /\uE110[^\uE111]*\uE111|<[^<>]*>|[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*|[:.?!](?=[\s”’"]|$)/gu;

/** "Marsh", but not "DNA", "McKay" or the "D" of "Vitamin D". */
const isCapitalised = (word: string): boolean => /^\p{Lu}\p{Ll}[\p{Ll}\p{M}'’]*$/u.test(word);

/** In "A history of England" the capitals that are left belong to names. */
function isSentenceCase(title: string): boolean {
  const words = title.replace(/\uE110[^\uE111]*\uE111/g, "").match(/(?<=[^:.?!] )\p{L}{4,}/gu) ?? [];
  const major = words.filter((word) => !minorWords.has(word.toLowerCase()));
  const lower = major.filter((word) => word === word.toLowerCase()).length;
  return lower > 0 && lower >= major.filter(isCapitalised).length;
}

function toSentenceCase(title: string): string {
  if (isSentenceCase(title)) return title;
  let opensSentence = true;
  return title.replace(pieces, (piece, offset: number) => {
    if (piece.startsWith("<")) return piece;
    const isFirst = opensSentence || /[“‘]/.test(title[offset - 1] ?? "");
    opensSentence = /^[:.?!]$/.test(piece);
    const after = title.slice(offset + piece.length);
    const isArticle = piece === "A" && /^ (?!and |or |in |of )/.test(after);
    // The "Ca" of Ca²⁺ is a symbol.
    const isWord = isCapitalised(piece) && !/^\uE110?<su[bp]>/.test(after);
    return !isFirst && (isWord || isArticle) ? piece.toLowerCase() : piece;
  });
}

/** `{B}ayesian` keeps its whole word, or the engine would take "ayesian" for another. */
function keepingWholeWords(title: string): string {
  return title
    .replace(/\uE111([\p{L}\p{N}]+)/gu, `$1${keepClose}`)
    .replace(/(?<![\p{L}\p{N}])([\p{L}\p{N}]+)\uE110/gu, `${keepOpen}$1`)
    .replaceAll(keepClose + keepOpen, "");
}

/** In languages other than English, capitals are spelling, and `lowerCase` is false. */
export function titleText(tex: string, lowerCase: boolean): string {
  const written = markedTex(tex);
  const title = written.includes(keepOpen) ? keepingWholeWords(written) : written;
  return (lowerCase ? toSentenceCase(title) : title)
    .replaceAll(keepOpen, '<span class="nocase">')
    .replaceAll(keepClose, "</span>");
}

/** No sign is added after a title that ends in one of its own. */
export function joinTitles(first: string | undefined, sign: string, second: string | undefined): string | undefined {
  if (!first || !second) return first || second;
  const end = first.replace(/(<\/\w+>)+$/, "").at(-1) ?? "";
  return `${first}${/[:?!]/.test(end) || end === sign ? "" : sign} ${second}`;
}
