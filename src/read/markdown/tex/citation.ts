/** The citation commands of LaTeX, natbib and BibLaTeX. */
import { className } from "../../../model/class-names.ts";
import { isWorkPart, paragraph, span, text } from "../../../model/nodes.ts";
import type { Citation, CitationItem, Node } from "../../../model/tree.ts";
import { matchAt, type Source, slice, trimmed } from "../lines.ts";
import type { Inline, Reader, Spot } from "../reader.ts";
import { readArguments } from "./arguments.ts";

interface Meaning {
  mode?: CitationItem["mode"];
  form?: Citation["form"];
  /** It makes a footnote. */
  inNote?: boolean;
  /** It shows the whole reference. */
  inFull?: boolean;
  inBrackets?: boolean;
}

const meanings = new Map<string, Meaning>(
  Object.entries({
    cite: {},
    "cite*": { mode: "suppressAuthor", form: "bare" },
    nocite: { form: "listed" },
    citeauthor: { form: "author" },
    citeyear: { form: "year" },
    // natbib
    citep: {},
    citet: { mode: "inText" },
    citealp: { form: "bare" },
    citealt: { mode: "inText", form: "bare" },
    citenum: { form: "bare" },
    citeyearpar: { form: "year", inBrackets: true },
    citefullauthor: { form: "author" },
    // BibLaTeX
    autocite: {},
    "autocite*": { mode: "suppressAuthor" },
    parencite: {},
    "parencite*": { mode: "suppressAuthor" },
    textcite: { mode: "inText" },
    supercite: { form: "raised" },
    footcite: { form: "bare", inNote: true },
    footcitetext: { form: "bare", inNote: true },
    smartcite: { form: "bare", inNote: true },
    fullcite: { inFull: true },
    footfullcite: { inFull: true, inNote: true },
    citetitle: { form: "title" },
    citedate: { form: "year" },
    citeurl: { form: "url" },
  } satisfies Record<string, Meaning>),
);

/** BibLaTeX's commands that take a volume before their other arguments, and the command that each is otherwise. */
const withVolume = new Map(
  Object.entries({
    volcite: "cite",
    pvolcite: "parencite",
    avolcite: "autocite",
    tvolcite: "textcite",
    fvolcite: "footcite",
    svolcite: "smartcite",
  }),
);

/** What BibLaTeX has for use beside a page number. */
const pageWords = new Map(Object.entries({ pno: "p. ", ppno: "pp. ", nopp: "", psq: " f.", psqq: " ff." }));

/** The keys of one pair of braces, with the words before and after them. */
interface Group {
  keys: Source;
  before?: Source;
  after?: Source;
  volume?: Source;
}

/** The words for a whole citation stand round those for its groups. */
interface Written {
  groups: Group[];
  before?: Source;
  after?: Source;
  end: number;
}

/** One note follows the citation. Of two, the first precedes it. */
function beforeAndAfter([first, second]: Source[]): Pick<Group, "before" | "after"> {
  return second ? { before: first, after: second } : { after: first };
}

/** `[see][12]{a,b}` */
function readOne(at: Spot, from: number): Written {
  const { options, groups, end } = readArguments(at, from, 1);
  return { groups: groups.map((keys) => ({ keys, ...beforeAndAfter(options) })), end };
}

/** `[see]{2}[12]{a}` */
function readVolume(at: Spot, from: number): Written {
  const first = readArguments(at, from, 1);
  const { options, groups, end } = readArguments(at, first.end, 1);
  const around = { before: first.options[0], volume: first.groups[0], after: options[0] };
  return { groups: groups.map((keys) => ({ keys, ...around })), end };
}

/** `(see)(and others)[12]{a}[3]{b}` */
function readSeveral(at: Spot, from: number): Written {
  const notes: Source[] = [];
  let end = from;
  while (notes.length < 2) {
    const [note] = matchAt(/\([^()]*\)/y, at.text, end) ?? [];
    if (!note) break;
    notes.push(slice(at.source, end + 1, end + note.length - 1));
    end += note.length;
  }
  const groups: Group[] = [];
  while (/[[{]/.test(at.text.charAt(end))) {
    const next = readOne(at, end);
    if (next.groups.length === 0) break;
    groups.push(...next.groups);
    end = next.end;
  }
  return { groups, end, ...beforeAndAfter(notes) };
}

function noteWords(note: Source | undefined, reader: Reader): Node[] {
  if (!note) return [];
  const words: Node[] = [];
  let from = 0;
  for (const match of note.text.matchAll(/\\(pp?no|nopp|psqq?)\b(?:\{\}|[~\s])*/g)) {
    words.push(...reader.inlines(trimmed(slice(note, from, match.index)), { inTex: true }));
    words.push(text(pageWords.get(match[1] ?? "") ?? ""));
    from = match.index + match[0].length;
  }
  return [...words, ...reader.inlines(trimmed(slice(note, from)), { inTex: true })];
}

function joined(parts: Node[][], gap: string): Node[] {
  return parts.filter((part) => part.length > 0).flatMap((part, index) => (index > 0 ? [text(gap), ...part] : part));
}

const afterComma = (words: Node[]): Node[] => (words.length > 0 ? [text(", "), ...words] : []);

function withNotes(items: CitationItem[], before: Node[], after: Node[]): CitationItem[] {
  return items.map((item, index) => ({
    ...item,
    prefix: index === 0 ? joined([before, item.prefix], " ") : item.prefix,
    suffix: index === items.length - 1 ? [...item.suffix, ...afterComma(after)] : item.suffix,
  }));
}

function itemsOf({ keys, before, after, volume }: Group, { mode = "normal" }: Meaning, reader: Reader): CitationItem[] {
  const items = [...keys.text.matchAll(/[^\s,]+/g)].map(
    (match): CitationItem => ({ key: match[0], mode, prefix: [], suffix: [], position: keys.at(match.index) }),
  );
  const inVolume = volume ? [text("vol. "), ...noteWords(volume, reader)] : [];
  return withNotes(items, noteWords(before, reader), joined([inVolume, noteWords(after, reader)], ", "));
}

/** Works that join the sentence, by name or by title, are each a citation of their own. */
function inSentence(citation: Citation): Node[] {
  const { items, form } = citation;
  const isNamed = items[0]?.mode === "inText";
  if (!isNamed && !isWorkPart(form)) return [citation];
  // Without brackets round the years, only a semicolon keeps the works apart.
  const gap = isNamed && form === "bare" ? "; " : ", ";
  return items.flatMap((item, index): Node[] => {
    if (index === 0) return [{ ...citation, items: [item] }];
    const later: Citation = { ...citation, items: [item], children: [], capital: false };
    const endsList = isNamed && !form && index === items.length - 1;
    return endsList ? [text(" "), { ...later, afterAnd: true }] : [text(gap), later];
  });
}

function toNodes(citation: Citation, { inFull, inNote, inBrackets }: Meaning): Node[] {
  if (inBrackets) return [text("("), ...inSentence(citation), text(")")];
  const words = inFull ? [span([citation], { classes: [className.full] })] : inSentence(citation);
  if (!inNote) return words;
  const sentence = inFull ? words : [{ ...citation, capital: true }, text(".")];
  return [{ kind: "note", children: [paragraph(sentence)], position: citation.position }];
}

/** A first capital asks for one in the text, and a last "s" for several groups. Most stars leave the style's choice. */
export function citationCommand(at: Spot, reader: Reader): Inline | undefined {
  const { offset, source } = at;
  const [head, written = "", star = ""] = matchAt(/\\([a-zA-Z]*[cC]ite[a-z]*)(\*?)/y, at.text, offset) ?? [];
  if (!head) return undefined;
  const from = offset + head.length;
  const name = written.toLowerCase();
  if (name === "citetext") return bracketedText(at, from, reader);
  const plain = withVolume.get(name) ?? name.replace(/cites$/, "cite");
  const usual = meanings.get(plain + star) ?? meanings.get(plain);
  if (!usual) return undefined;
  let read = readOne;
  if (withVolume.has(name)) read = readVolume;
  else if (name !== plain) read = readSeveral;
  const { groups, before, after, end } = read(at, from);
  // Only a whole citation has its page set as the style says.
  const hasPage = groups.some((group) => group.after?.text);
  const meaning: Meaning = usual.inBrackets && hasPage ? { mode: "suppressAuthor" } : usual;
  if (!groups.some(({ keys }) => /[^\s,]/.test(keys.text))) return undefined;

  const make = (): Node[] => {
    const cited = groups.flatMap((group) => itemsOf(group, meaning, reader));
    const citation: Citation = {
      kind: "citation",
      items: withNotes(cited, noteWords(before, reader), noteWords(after, reader)),
      form: meaning.form,
      capital: written !== name,
      children: [text(at.text.slice(offset, end))],
      position: source.at(offset),
    };
    return toNodes(citation, meaning);
  };
  return { end, make };
}

/** natbib's `\citetext`, which puts brackets round any words. */
function bracketedText(at: Spot, from: number, reader: Reader): Inline | undefined {
  const { groups, end } = readArguments(at, from, 1);
  if (groups.length === 0) return undefined;
  return { end, make: () => [text("("), ...noteWords(groups[0], reader), text(")")] };
}
