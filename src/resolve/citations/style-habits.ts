/** What a style prints and how, as far as its file tells without running the engine. */
import type { CslElement, JsonObject } from "./job.ts";
import { child, citationElements, elementsOf } from "./styles.ts";

export interface Habits {
  /** The variables that it names anywhere. */
  variables: Set<string>;
  /** In a style of title case, the lesser titles that it prints as they come. */
  uncased: Set<string>;
  /** The dates that it marks when they are uncertain. */
  markedDates: Set<string>;
  /** It takes the stops out of some text, such as a journal's name. */
  stripsStops: boolean;
  /** It has words for an article's number, as in "Article 104321". */
  namesArticles: boolean;
}

function allElements(element: CslElement, found: CslElement[] = []): CslElement[] {
  found.push(element);
  for (const each of elementsOf(element)) allElements(each, found);
  return found;
}

const hasTitleCase = ({ attrs }: CslElement): boolean => attrs["text-case"] === "title";

/** Even a style of sentence case has title case for a few kinds of work, so a plain book decides which it is. */
function uncasedTitles(style: CslElement, texts: CslElement[]): Set<string> {
  const book = { type: "book", author: true, title: true, issued: true, publisher: true };
  const chapter = { ...book, type: "chapter", "container-title": true };
  if (!elementsPrinting(book, "title", style).some(hasTitleCase)) return new Set();
  const lesser = [
    ...elementsPrinting(chapter, "container-title", style),
    ...texts.filter(({ attrs }) => attrs.variable === "volume-title" || attrs.variable === "reviewed-title"),
  ];
  return new Set(lesser.filter((element) => !hasTitleCase(element)).flatMap(({ attrs }) => attrs.variable ?? []));
}

export function habitsOf(style: CslElement): Habits {
  const elements = allElements(style);
  const texts = elements.filter(({ name }) => name === "text");
  const valuesOf = (name: string): Set<string> =>
    new Set(elements.flatMap(({ attrs }) => attrs[name]?.split(" ") ?? []));
  return {
    variables: valuesOf("variable"),
    uncased: uncasedTitles(style, texts),
    markedDates: valuesOf("is-uncertain-date"),
    stripsStops: texts.some(({ attrs }) => attrs["strip-periods"] === "true"),
    namesArticles: texts.some(({ attrs }) => attrs.term === "article-locator" || /^article\b/i.test(attrs.value ?? "")),
  };
}

export function printsLocators(style: CslElement): boolean {
  return [...citationElements(style)].some(
    ({ name, attrs }) => attrs.variable === "locator" && (name === "text" || name === "number"),
  );
}

/** Whether a branch of a `choose` is taken. Nothing if that depends on more than the work's type and its fields. */
function isTaken({ name, attrs }: CslElement, item: JsonObject): boolean | undefined {
  if (name === "else") return true;
  const { match = "all", type, variable, ...others } = attrs;
  const tests = [
    ...(type?.split(" ").map((each) => each === item.type) ?? []),
    ...(variable?.split(" ").map((each) => Boolean(item[each])) ?? []),
  ];
  if (match === "all" && tests.includes(false)) return false;
  if (match !== "all" && tests.includes(true)) return match === "any";
  return Object.keys(others).length > 0 ? undefined : match !== "any";
}

function possibleBranches(choose: CslElement, item: JsonObject): CslElement[] {
  const branches = elementsOf(choose).filter((branch) => isTaken(branch, item) !== false);
  const certain = branches.findIndex((branch) => isTaken(branch, item));
  return certain < 0 ? branches : branches.slice(0, certain + 1);
}

/** The elements that may print a variable in this work's reference. */
function elementsPrinting(item: JsonObject, variable: string, style: CslElement): CslElement[] {
  const macros = elementsOf(style).filter(({ name }) => name === "macro");
  const reached = new Set(elementsOf(child(child(style, "bibliography") ?? child(style, "citation"), "layout")));
  // A set's loop also reaches what is added during it.
  for (const element of reached) {
    const { name, attrs } = element;
    const inner = name === "choose" ? possibleBranches(element, item) : elementsOf(element);
    const called = attrs.macro ? macros.filter((macro) => macro.attrs.name === attrs.macro) : [];
    for (const each of [...inner, ...called]) reached.add(each);
  }
  return [...reached].filter(
    ({ name, attrs }) => attrs.variable === variable && (name === "text" || name === "number"),
  );
}

export function printsFor(item: JsonObject, variable: string, style: CslElement): boolean {
  return elementsPrinting(item, variable, style).length > 0;
}
