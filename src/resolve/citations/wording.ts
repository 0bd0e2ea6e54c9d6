/** The words of one citation, fitted to the sentence that it stands in. */
import { isWorkPart, paragraph, plainText, span, text } from "../../model/nodes.ts";
import type { Citation, CitationItem, Node } from "../../model/tree.ts";
import type { Gathered } from "./gather.ts";
import type { Answer, FormattedCitation } from "./job.ts";
import { type Linking, linkedParts } from "./linked-parts.ts";
import { bracketed, capitalised, changeEdge, unbracketed, withSigns } from "./punctuation.ts";
import { fromEngine } from "./rich-text.ts";
import { endsSentence, leadsIn } from "./sentences.ts";

export interface Citing extends Linking {
  gathered: Gathered;
  answer: Answer;
  /** The style makes a note of each citation. */
  inNotes: boolean;
  /** The setting `notes-after-punctuation`, if it is given. */
  afterPunctuation?: boolean;
  /** A stop or a comma goes inside closing quotation marks. */
  inQuote: boolean;
  /** The word in the lesson's language. */
  and(): string;
}

/** Where a citation stands. */
export interface Place {
  /** The words of the paragraph before it, if that is in a note. */
  before?: string;
  /** The text that follows it. */
  after: string;
  /** Nothing else does, in its paragraph. */
  isLast: boolean;
  /** The "’s" of "@ash's", which belongs to the name. */
  possessive: string;
}

export interface Wording {
  /** What stands on the line. */
  words: Node[];
  /** The note, or the raised number, that follows them. */
  mark?: Node;
}

const unknown = (key: string): Node => ({ kind: "styled", style: "strong", children: [text(`${key}?`)] });
const isRaised = (node: Node | undefined): boolean => node?.kind === "styled" && node.style === "superscript";
const withAffixes = ({ prefix, suffix }: CitationItem, words: Node[]): Node[] =>
  prefix.length > 0 ? [...prefix, text(" "), ...words, ...suffix] : [...words, ...suffix];

/** The author's own words round each key are kept. */
export function unknownKeys(items: CitationItem[]): Node[] {
  return items.flatMap((item, index) => [...(index ? [text("; ")] : []), ...withAffixes(item, [unknown(item.key)])]);
}

function inRunningText(citation: Citation, author: Node[], { html, keys }: FormattedCitation, citing: Citing): Wording {
  const whole = (children: Node[]): Node => ({ ...citation, children });
  let words = fromEngine(html, citing.gathered.held);
  if (words.length === 0) return { words: author.length > 0 ? [whole(citing.link(keys[0] ?? "", author))] : [] };
  if (citation.form) words = unbracketed(words);
  if (citation.form === "raised") words = [{ kind: "styled", style: "superscript", children: words }];
  if (citation.capital && author.length === 0) words = withCapitalInBrackets(words);
  const linked = linkedParts(words, keys, citing);
  if (words.length === 1 && isRaised(words[0])) return { words: author, mark: whole(linked) };
  const gap = author.length > 0 && !isRaised(words[0]) ? [text(" ")] : [];
  return { words: [whole([...author, ...gap, ...linked])] };
}

function withCapitalInBrackets(words: Node[]): Node[] {
  return changeEdge(words, 0, (start) => start.replace(/^[([]?\p{Ll}/u, (opening) => opening.toUpperCase()));
}

/** The engine cannot see into the author's marked-up words, and puts its stop after them whatever they end with. */
function asSentence(html: string, { gathered, inQuote }: Citing): Node[] {
  const words = fromEngine(html, gathered.held);
  return html.endsWith("\uE102.") ? withSigns(words.slice(0, -1), ".", inQuote) : words;
}

function asNote(citation: Citation, author: Node[], { html, staysLower }: FormattedCitation, citing: Citing): Wording {
  const words = asSentence(html, citing);
  if (words.length === 0) return { words: author };
  const children = staysLower ? words : capitalised(words);
  return { words: author, mark: { kind: "note", children: [paragraph([{ ...citation, children }])] } };
}

/** A note style's citation that makes no note: as a sentence of its own, as part of the author's, or in brackets. */
function inSentence(citation: Citation, author: Node[], made: FormattedCitation, place: Place, citing: Citing): Node[] {
  const { before, after, isLast } = place;
  const unstopped = fromEngine(made.unstopped ?? made.html, citing.gathered.held);
  const opens = before !== undefined && (before === "" || endsSentence(before));
  const isNeeded = opens || author.length > 0 || citation.form === "bare" || leadsIn(before ?? "");
  if (!isNeeded) return bracketed(unstopped);
  const startsAnother = opens && author.length === 0 && /^\s+\p{Lu}/u.test(after);
  const ends = before !== undefined && (isLast || startsAnother);
  const words = ends ? asSentence(made.html, citing) : unstopped;
  if (author.length === 0) return (opens || citation.capital) && !made.staysLower ? capitalised(words) : words;
  if (words.length === 0) return author;
  return [...author, text(plainText(words).startsWith("(") ? " " : ", "), ...words];
}

function known(citation: Citation, made: FormattedCitation, place: Place, citing: Citing): Wording {
  const { form, capital, items } = citation;
  const possessive = place.possessive ? [text(place.possessive)] : [];
  const cased = (words: Node[]): Node[] => (capital ? capitalised(words) : words);
  if (isWorkPart(form)) {
    const part = fromEngine(made.html);
    const words = [...(form === "year" ? citing.link(made.keys[0] ?? "", part) : part), ...possessive];
    return { words: [{ ...citation, children: cased(items.flatMap((item) => withAffixes(item, words))) }] };
  }
  const author = cased([...fromEngine(made.author ?? ""), ...possessive]);
  if (!citing.inNotes) return inRunningText(citation, author, made, citing);
  if (made.unstopped === undefined) return asNote(citation, author, made, citing);
  return { words: [{ ...citation, children: inSentence(citation, author, made, place, citing) }] };
}

function listed({ items }: Citation, { references, link }: Citing): Wording {
  const keys = items.flatMap(({ key }) => (key === "*" ? [...references.keys()] : key));
  for (const key of keys) if (references.has(key)) link(key, []);
  return { words: [] };
}

export function wordingOf(citation: Citation, place: Place, citing: Citing): Wording {
  const { gathered, answer, references } = citing;
  if (citation.form === "listed") return listed(citation, citing);
  const missing = unknownKeys(citation.items.filter(({ key }) => !references.has(key)));
  const made = answer.citations[gathered.places.get(citation.items) ?? -1];
  if (!made) {
    const joinsSentence = citation.items[0]?.mode === "inText" || citation.form;
    return { words: joinsSentence ? missing : bracketed(missing) };
  }
  for (const key of made.keys) citing.link(key, []);
  const { words, mark } = known(citation, made, place, citing);
  return { words: missing.length > 0 ? [...words, text(" "), ...bracketed(missing)] : words, mark };
}

/** For `[@key]{.full}`. */
export function inFull(citation: Citation, { references, link }: Citing): Node[] {
  return citation.items.flatMap(({ key, prefix, suffix }, index) => {
    const work = references.get(key);
    const html = (work?.alone ?? work?.html)?.replace(/<div class="csl-left-margin">.*?<\/div>/s, "");
    link(key, []);
    const gap = index > 0 ? [text(" ")] : [];
    if (html === undefined) return [...gap, unknown(key)];
    const lead = plainText(prefix) ? [...prefix, text(" ")] : [];
    const more = changeEdge(suffix, 0, (words) => words.replace(/^,?\s*/, " "));
    return [...gap, ...lead, span([...fromEngine(html), ...more], { classes: ["full-reference"] })];
  });
}
