/**
 * Work that citeproc-js does for nothing. Each short cut gives what the engine itself would, which
 * test/resolve/citations/short-cuts.test.ts checks on random libraries. They know the engine's insides, so look at
 * them again when its pinned version changes.
 */
import type { Engine, Token } from "@citation-js/core";
import { citeproc } from "./citation-js.ts";
import { skippingEmptyGroups } from "./empty-groups.ts";
import type { CslElement, JsonObject } from "./job.ts";
import { useStandIns } from "./stand-ins.ts";
import { citationElements, isNumeric } from "./styles.ts";

/** Letters, digits and common punctuation: no tag, no quotation mark, and nothing to escape or raise. */
const plainText = /^[\w .,;:!?()[\]/–—-]*$/;

/** The engine's own makes a closure for each token that it runs. */
function runToken(this: Engine, token: Token, item: object, cite: object): number {
  let next = token.next;
  if (token.test) {
    const holds = token.test(item, cite);
    this.tmp.jump.replace(holds ? "succeed" : "fail");
    next = holds ? token.succeed : token.fail;
  }
  for (const exec of token.execs) next = exec.call(token, this, item, cite) || next;
  return next;
}

const original = {
  tokenExec: citeproc.tokenExec,
  parseParticles: citeproc.parseParticles,
  escape: citeproc.Output.Formats.html.text_escape,
  initials: citeproc.Util.Names.initializeWith,
};

function escapeText(text: string): string {
  return text && plainText.test(text) && !text.includes("  ") ? text : original.escape(text);
}

const isOneWord = (name: unknown): boolean => typeof name === "string" && /^\p{L}+$/u.test(name);

function parseParticles(name: JsonObject): void {
  const hasNone = isOneWord(name.family) && isOneWord(name.given) && /^\p{Lu}/u.test(String(name.given));
  if (!hasNone) original.parseParticles(name);
}

/** The engine works out each name's initials several times for each time that it prints the name. */
function rememberingInitials(): typeof original.initials {
  const known = new Map<string, string>();
  return (engine, name, ending, keepsNames) => {
    const key = `${name}\n${ending}\n${keepsNames}`;
    const initials = known.get(key) ?? original.initials.call(citeproc.Util.Names, engine, name, ending, keepsNames);
    known.set(key, initials);
    return initials;
  };
}

/** Each piece of text is searched for tags and quotation marks, with a pattern that is compiled anew. */
function skipPlainText({ fun: { flipflopper } }: Engine): void {
  const { processTags } = flipflopper;
  flipflopper.processTags = (blob) => {
    if (!plainText.test(blob.blobs)) processTags.call(flipflopper, blob);
  };
}

/** The engine renders a work's citation again to tell it from the others that look the same, even if there are none. */
function skipLoneWorks({ disambiguate, registry }: Engine): void {
  const { run } = disambiguate;
  disambiguate.run = (citation) => {
    if (registry.ambigcites[citation]?.length !== 1) run.call(disambiguate, citation);
  };
}

/** Some of them change citeproc-js itself, and so hold for the newest engine only. */
export function takeShortCuts(engine: Engine, style: CslElement): void {
  citeproc.tokenExec = skippingEmptyGroups(runToken);
  citeproc.parseParticles = parseParticles;
  citeproc.Output.Formats.html.text_escape = escapeText;
  citeproc.Util.Names.initializeWith = rememberingInitials();
  skipPlainText(engine);
  skipLoneWorks(engine);
  const tested = [...citationElements(style)].flatMap(({ attrs }) => attrs["is-numeric"]?.split(" ") ?? []);
  if (style.attrs.class !== "note" && !isNumeric(style)) useStandIns(engine, tested);
}

export function takeNoShortCuts(): void {
  citeproc.tokenExec = original.tokenExec;
  citeproc.parseParticles = original.parseParticles;
  citeproc.Output.Formats.html.text_escape = original.escape;
  citeproc.Util.Names.initializeWith = original.initials;
}
