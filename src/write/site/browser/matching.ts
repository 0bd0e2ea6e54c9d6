/**
 * Search by scanning folded text. A course is small enough for that to be instant, and it needs no word breaks,
 * so Japanese, Chinese, Thai and German compounds are found like anything else.
 */

/** One section of a lesson, as the search index holds it. The heading is empty for a lesson's opening. */
export interface Section {
  url: string;
  lesson: string;
  heading: string;
  text: string;
  /** Present if this is no section, but the start of that page of the PDF. */
  page?: string;
}

export interface Piece {
  text: string;
  matched: boolean;
}

export interface Hit {
  section: Section;
  title: Piece[];
  excerpt: Piece[];
}

const plainLetters: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  ς: "σ",
  "’": "'",
  "‘": "'",
};
const special = new RegExp(`[${Object.keys(plainLetters).join("")}]`, "g");
/** Accents, Hebrew and Arabic vowel points, and what is invisible. Other marks, as in Hindi or kana, spell the word. */
const ignored = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1\u05c2]|[\u064b-\u065f]|\u0670|[\u0640\u00ad\u200b\u2060]/g;
const spacedLetter = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\d]/u;

function fold(text: string): string {
  const bare = text.normalize("NFKD").toLowerCase().replace(ignored, "");
  return bare.replace(special, (letter) => plainLetters[letter] ?? letter);
}

/** Words, and phrases in quotation marks. */
function termsOf(query: string): string[] {
  const terms = [...fold(query).matchAll(/["“„«]([^"“”»]+)["“”»]|[^\s"“”„«»]+/g)].map(([word, phrase]) =>
    phrase ? phrase.trim() : word.replace(/(?<=[\p{L}\p{N}])[?!,.;:。、]+$/u, ""),
  );
  return [...new Set(terms)].filter(Boolean);
}

function isInsideWord(text: string, at: number): boolean {
  return spacedLetter.test(text.charAt(at - 1)) && spacedLetter.test(text.charAt(at));
}

/** Where a term stands. A short one must open a word, or "ink" would find "think". */
function placesOf(term: string, text: string, most: number): number[] {
  const places: number[] = [];
  for (let at = text.indexOf(term); at >= 0 && places.length < most; at = text.indexOf(term, at + term.length)) {
    if (term.length > 3 || !isInsideWord(text, at)) places.push(at);
  }
  return places;
}

/** A whole word counts most, then the start of a word. */
function weightAt(at: number, term: string, text: string): number {
  if (isInsideWord(text, at)) return 0.2;
  return isInsideWord(text, at + term.length) ? 0.5 : 1;
}

/** From 0 to 1: whole words count most, and each repeat less than the last. */
function strength(term: string, text: string): number {
  const count = placesOf(term, text, 20).reduce((sum, at) => sum + weightAt(at, term, text), 0);
  return count / (count + 1 + text.length / 4000);
}

/** Cuts text into matched and unmatched pieces. Folding changes lengths, so places are mapped back. */
function mark(text: string, terms: string[]): Piece[] {
  const characters = [...text];
  const folded = characters.map((character) => (character < "\u0080" ? character.toLowerCase() : fold(character)));
  const owners = folded.flatMap((letters, index) => Array<number>(letters.length).fill(index));
  const joined = folded.join("");
  const matched = characters.map(() => false);
  for (const term of terms) {
    for (const at of placesOf(term, joined, 200)) matched.fill(true, owners[at], owners[at + term.length]);
  }
  const pieces: Piece[] = [];
  characters.forEach((character, index) => {
    const last = pieces.at(-1);
    if (last && last.matched === matched[index]) last.text += character;
    else pieces.push({ text: character, matched: matched[index] === true });
  });
  return pieces;
}

const lead = 50;
const excerptLength = 170;

function excerptOf(text: string, terms: string[]): Piece[] {
  const pieces = mark(text, terms);
  const [first] = pieces;
  if (first && pieces.length > 1 && !first.matched && first.text.length > lead) {
    const tail = [...first.text].slice(-lead).join("");
    first.text = `…${tail.replace(/^\S{0,15} /, "")}`;
  }
  let room = excerptLength;
  return pieces.flatMap((piece) => {
    if (room < 0) return [];
    const characters = [...piece.text];
    const kept = characters.slice(0, room).join("");
    room -= characters.length;
    return room >= 0 || piece.matched ? piece : { ...piece, text: `${kept.replace(/ \S{0,15}$/, "")}…` };
  });
}

/** For a title that is the query, or for terms that stand together. */
function phraseBonus(terms: string[], title: string, text: string): number {
  const phrase = terms.join(" ");
  if (title === phrase) return 2;
  return terms.length > 1 && `${title} ${text}`.includes(phrase) ? 1 : 0;
}

/** "41", "p. 41", or the course's own word for a page, whole or shortened: "Seite 41", "S. 41". */
function asksForPage(query: string, { page = "", heading }: Section): boolean {
  const asked = fold(query).trim();
  if (!asked.endsWith(page)) return false;
  const before = asked.slice(0, -page.length);
  if (before === "") return /^\d/.test(page);
  const word = before.replace(/\.?\s*$/, "");
  if (/\d/.test(word) || !word || (word === before && !/^\d/.test(page))) return false;
  return /^(p|pp|pg|page)$/.test(word) || fold(heading).startsWith(word);
}

/** Finds the sections that hold every term of a query, the best first. */
export function searcher(sections: Section[]): (query: string, most: number) => { count: number; hits: Hit[] } {
  const pages = sections.filter(({ page }) => page);
  const entries = sections
    .filter(({ page }) => !page)
    .map((section) => ({
      section,
      title: fold(section.heading || section.lesson),
      lesson: fold(section.lesson),
      text: fold(section.text),
    }));
  return (query, most) => {
    const terms = termsOf(query);
    const scored = entries.flatMap(({ section, title, lesson, text }) => {
      const own = terms.map((term) => 4 * strength(term, title) + strength(term, text));
      // A term may be in the lesson's title alone, so long as the section holds another.
      const scores = terms.map((term, index) => own[index] || 0.2 * strength(term, lesson));
      if (!own.some(Boolean) || !scores.every(Boolean)) return [];
      const together = phraseBonus(terms, title, text);
      return { section, score: scores.reduce((sum, score) => sum + score, together) };
    });
    for (const section of pages) {
      if (asksForPage(query, section)) scored.push({ section, score: Number.MAX_SAFE_INTEGER });
    }
    const hits = scored
      .sort((a, b) => b.score - a.score)
      .slice(0, most)
      .map(({ section }) => ({
        section,
        title: mark(section.heading || section.lesson, terms),
        excerpt: excerptOf(section.text, terms),
      }));
    return { count: scored.length, hits };
  };
}
