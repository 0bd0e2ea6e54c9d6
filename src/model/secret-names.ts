/** Which names keep something from the learners, and which were surely meant to. Nothing else decides that. */

import { typos } from "../text/nearest.ts";
import { className } from "./class-names.ts";
import type { Settings } from "./settings.ts";
import type { Attributes } from "./tree.ts";

export interface Secrecy {
  /** `solutions: instructor`. */
  hidesSolutions: boolean;
  /** The course's own kinds of block. Their names are no slips. */
  ownNames: string[];
}

export interface Misspelling {
  written: string;
  meant: string;
}

/** Something for the instructor only. */
export interface Secret {
  misspelling?: Misspelling;
}

export function secrecyOf({ solutions, blocks }: Pick<Settings, "solutions" | "blocks">): Secrecy {
  return { hidesSolutions: solutions === "instructor", ownNames: Object.keys(blocks) };
}

/** Real words that are two slips away from one of ours. */
const otherWords =
  /^(instruct(ion|ed|ing|ive|s)?|instruc(ao|ão)|[cd]\w+structor|obstructor|solvation|sortition|solitons?|solutes?)$/;
/** What joins "instructor" in a name for notes, as in "instructor-only". An "instructor-photo" is for everyone. */
const asideWords = /only|for|notes?|guide|version|edition|view|key|solutions?|answers?|tips?|comments?|block|box/g;
const answerKeys = /^(answers?(key|only)|(model|sample|correct|suggested|worked)answers?|soln|ans)$/;

const lettersOf = (name: string): string => name.replace(/[^\p{L}]/gu, "");

function resembles(name: string, word: string): boolean {
  const apart = typos(name, word);
  if (otherWords.test(name)) return false;
  return apart <= 1 || (apart === 2 && word.length > 6 && name[0] === word[0]);
}

function resemblesInstructor(name: string): boolean {
  const letters = lettersOf(name);
  return resembles(letters, "instructor") || /^instructors?$/.test(letters.replace(asideWords, ""));
}

function solutionResembled(name: string): string | undefined {
  const letters = lettersOf(name);
  if (resembles(letters, "solution") || name.split(/[^\p{L}]+/u).some((word) => /^solutions?$/.test(word))) {
    return "solution";
  }
  return resembles(letters, "answer") || answerKeys.test(letters) ? "answer" : undefined;
}

export function judgeName(written: string, { hidesSolutions, ownNames }: Secrecy): Secret | undefined {
  const name = written.toLowerCase().replace(/^callout-/, "");
  if (name === "instructor" || name === "instructors") return {};
  if (hidesSolutions && (name === "solution" || name === "answer")) return {};
  if (ownNames.includes(written)) return undefined;
  if (resemblesInstructor(name)) return { misspelling: { written, meant: "instructor" } };
  const meant = hidesSolutions ? solutionResembled(name) : undefined;
  return meant ? { misspelling: { written, meant } } : undefined;
}

/** Quarto's `.content-visible when-profile=instructor` and its kin, which name an edition. */
function isHiddenByProfile({ classes, pairs }: Attributes): boolean {
  const namesLearner = (key: string): boolean | undefined =>
    pairs[key]
      ?.toLowerCase()
      .split(/[\s,]+/)
      .includes("learner");
  const when = namesLearner("when-profile");
  const unless = namesLearner("unless-profile");
  const applies = (when ?? true) && !unless;
  if (classes.includes(className.contentVisible)) return !applies;
  const byFormat = "when-format" in pairs || "unless-format" in pairs;
  return classes.includes(className.contentHidden) && applies && !byFormat;
}

const conditionWords = ["content-visible", "content-hidden", "when-profile", "unless-profile"];

function conditionWordFor(written: string): string {
  return conditionWords.find((word) => typos(written.toLowerCase(), word) <= 2) ?? written;
}

function profileNameFor(written: string): string {
  const isLearner = resembles(written.toLowerCase(), "learner") || /^(student|pupil)s?$/i.test(written);
  return isLearner ? "learner" : written;
}

/** The attributes as they were probably meant, and each slip that was corrected on the way. */
function correctProfile(attributes: Attributes): { corrected: Attributes; slips: Misspelling[] } {
  const slips: Misspelling[] = [];
  const classes: string[] = [];
  for (const written of attributes.classes) {
    const meant = conditionWordFor(written);
    if (meant !== written) slips.push({ written, meant });
    classes.push(meant);
  }
  const pairs: Attributes["pairs"] = {};
  for (const [writtenKey, writtenValue] of Object.entries(attributes.pairs)) {
    const key = conditionWordFor(writtenKey);
    const value = key.endsWith("-profile") ? profileNameFor(writtenValue) : writtenValue;
    if (key !== writtenKey) slips.push({ written: writtenKey, meant: key });
    if (value !== writtenValue) slips.push({ written: writtenValue, meant: value });
    pairs[key] = value;
  }
  const profileKey = Object.keys(pairs).find((key) => conditionWords.includes(key));
  if (profileKey && !classes.some((name) => conditionWords.includes(name))) {
    classes.push(className.contentVisible);
    slips.push({ written: profileKey, meant: `.content-visible ${profileKey}` });
  }
  return { corrected: { classes, pairs }, slips };
}

function judgeProfile(attributes: Attributes): Secret | undefined {
  if (isHiddenByProfile(attributes)) return {};
  const { corrected, slips } = correctProfile(attributes);
  const [misspelling] = slips;
  return misspelling && isHiddenByProfile(corrected) ? { misspelling } : undefined;
}

/** A name that is spelt rightly wins over one that is not, so that no message is given in vain. */
export function judgeAttributes(attributes: Attributes, secrecy: Secrecy): Secret | undefined {
  if (attributes.classes.length === 0 && Object.keys(attributes.pairs).length === 0) return undefined;
  const verdicts = [...attributes.classes.map((name) => judgeName(name, secrecy)), judgeProfile(attributes)];
  return verdicts.find((secret) => secret && !secret.misspelling) ?? verdicts.find(Boolean);
}

/** A block is also marked by its label, as in `::: {#sol-one}`. Headings are not: their ids come from their words. */
export function judgeBlock(attributes: Attributes, secrecy: Secrecy): Secret | undefined {
  const { id = "" } = attributes;
  if (secrecy.hidesSolutions && /^sol[-:]/.test(id)) return {};
  return judgeAttributes(attributes, secrecy);
}
