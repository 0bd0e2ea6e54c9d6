/** A word processor gives every run of letters a language. A lesson names one, and marks only what differs from it. */
import { attr } from "../../pandoc/ast.ts";
import type { XmlElement, XmlNode } from "../../pandoc/xml.ts";
import { type Direction, directionOfSign } from "../../text/direction.ts";
import { baseLanguage, languageTag, writingDirection } from "../../text/language.ts";
import type { Signs } from "./signs.ts";

export interface Language {
  lang?: string;
  dir: Direction;
}

/** One child of a paragraph. */
export interface Run {
  node: XmlNode;
  /** Empty for code, which has no language. */
  text: string;
  /** The tags for its letters of each direction. */
  tags: Partial<Record<Direction, string>>;
  /** Whether the run itself has these tags, and not merely its paragraph or the document. */
  isOwn: boolean;
  /** If the file says so. Otherwise its letters tell. */
  dir?: Direction;
}

export interface TextParagraph {
  element: XmlElement;
  dir: Direction;
  /** All its children, after those that must stay first. */
  runs: Run[];
}

function lettersIn(text: string): number {
  return text.match(/\p{L}/gu)?.length ?? 0;
}

function languageOf({ text, tags, dir: given }: Run, around: Direction): Language {
  const dir = given ?? directionOfSign(/\p{L}/u.exec(text)?.[0] ?? "") ?? around;
  const tag = languageTag(tags[dir] ?? "");
  // Word calls all right-to-left text Arabic until it is told otherwise.
  if (/\p{sc=Hebrew}/u.test(text) && tag?.startsWith("ar")) return { lang: "he", dir };
  const fits = tag && !/^(zxx|und)\b/.test(tag) && writingDirection(tag) === dir;
  return { lang: fits ? tag : undefined, dir };
}

/** British and American runs often alternate for no reason, so only the language itself counts. */
function keyOf({ lang, dir }: Language): string {
  return `${baseLanguage(lang ?? "")} ${dir}`;
}

function commonest(runs: Run[], dir: Direction): Language {
  const counts = new Map<string, number>();
  for (const run of runs) {
    const own = languageOf(run, dir);
    if (own.dir === dir && own.lang) counts.set(own.lang, (counts.get(own.lang) ?? 0) + lettersIn(run.text));
  }
  const [most] = [...counts].filter(([, count]) => count > 0).sort((one, other) => other[1] - one[1]);
  return { lang: most?.[0], dir };
}

function attributesOf({ lang, dir }: Language, around: Language): ReturnType<typeof attr> {
  const pairs: Record<string, string> = lang ? { lang } : {};
  if (dir !== around.dir) pairs.dir = dir;
  return attr("", [], pairs);
}

/** Latin letters in a right-to-left paragraph are mostly names, which are left unmarked unless they have a language. */
function differs(run: Run, own: Language, around: Language): boolean {
  if (own.dir !== around.dir) return own.dir === "rtl" || (run.isOwn && own.lang !== undefined);
  return own.lang !== undefined && keyOf(own) !== keyOf(around);
}

interface Stretch {
  language: Language;
  first: number;
  last: number;
  letters: number;
}

function foreignStretches(runs: Run[], around: Language): Stretch[] {
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  for (const [index, run] of runs.entries()) {
    if (!run.text.trim()) continue;
    const language = languageOf(run, around.dir);
    if (!differs(run, language, around)) {
      open = undefined;
      continue;
    }
    if (!open || keyOf(open.language) !== keyOf(language)) {
      open = { language, first: index, last: index, letters: 0 };
      stretches.push(open);
    }
    open.last = index;
    open.letters += lettersIn(run.text);
  }
  return stretches.filter(({ letters }) => letters > 0);
}

/** A paragraph is foreign if it runs the other way, or has no words in the document's language. */
function languageOfParagraph({ runs, dir }: TextParagraph, main: Language): Language {
  const worded = runs.filter(({ text }) => lettersIn(text) > 0);
  const hasMain = worded.some(
    (run) => !differs(run, languageOf(run, dir), main) && languageOf(run, dir).dir === main.dir,
  );
  if (worded.length === 0 || (dir === main.dir && hasMain)) return main;
  const own = commonest(runs, dir);
  return dir === main.dir && !own.lang ? main : own;
}

/** Puts signs round the words in other languages, and gives the document's own. `asNode` makes a run of a sign. */
export function signLanguages(paragraphs: TextParagraph[], signs: Signs, asNode: (text: string) => XmlNode): Language {
  const letters = { ltr: 0, rtl: 0 };
  for (const { dir, runs } of paragraphs) for (const { text } of runs) letters[dir] += lettersIn(text);
  const main = commonest(
    paragraphs.flatMap(({ runs }) => runs),
    letters.rtl > letters.ltr ? "rtl" : "ltr",
  );
  for (const paragraph of paragraphs) {
    const { element, runs } = paragraph;
    const own = languageOfParagraph(paragraph, main);
    const nodes = runs.map(({ node }) => [node]);
    for (const { language, first, last } of foreignStretches(runs, own)) {
      nodes[first]?.unshift(asNode(signs.write({ kind: "spanStart", attributes: attributesOf(language, own) })));
      nodes[last]?.push(asNode(signs.write({ kind: "spanEnd" })));
    }
    if (keyOf(own) !== keyOf(main))
      nodes.push([asNode(signs.write({ kind: "language", attributes: attributesOf(own, main) }))]);
    element.children = [...element.children.slice(0, element.children.length - runs.length), ...nodes.flat()];
  }
  return main;
}
