/**
 * A style tries every field that any kind of work might have, so half of an entry's steps are in groups that print
 * nothing. This remembers why a group was empty, and passes over it for each later work of which the same is true.
 */
import type { Engine, Token } from "@citation-js/core";
import type { JsonObject } from "./job.ts";

type RunToken = (this: Engine, token: Token, item: JsonObject, cite: object) => number;

/** A condition and whether it held, or a step that prints variables and whether the work has any of them. */
interface Finding {
  token: Token;
  holds: boolean;
}

interface EmptyRun {
  findings: Finding[];
  /** The place of the group's last step. */
  end: number;
  /** It asked for a variable, which the group round it must know. */
  askedForVariable: boolean;
}

interface Memory {
  /** By the group's first step. */
  emptyRuns: Map<Token, EmptyRun[]>;
  /** Those of the entry so far. */
  findings: Finding[];
  /** Each open group's first step, and where its findings start. Nothing for one that is not to be remembered. */
  open: ({ start: Token; from: number } | undefined)[];
}

const tokenType = { start: 0, end: 1 };
const mostRuns = 8;
/** These come from the engine or from other fields, and not from the field of that name. */
const derived = /^(year-suffix|citation-(number|label)|hereinafter|locator.*)$/;

function hasVariable({ variables_real: names = [] }: Token, item: JsonObject): boolean {
  return names.some((name) => item[name] !== undefined || item[`${name}-short`] !== undefined || derived.test(name));
}

/** Until the author's place is filled, even an empty group has a part in choosing a substitute or a dash. */
function isPastAuthor({ tmp, bibliography }: Engine): boolean {
  const mayDash = tmp.subsequent_author_substitute_ok && "subsequent-author-substitute" in bibliography.opt;
  return !mayDash && !tmp.can_block_substitute && !tmp.can_substitute.value();
}

function holdsAgain({ findings }: EmptyRun, item: JsonObject, cite: object, { tmp }: Engine): boolean {
  // The condition `disambiguate` counts how often it has held.
  const count = tmp.disambiguate_count;
  const isSame = findings.every(
    ({ token, holds }) => holds === (token.test ? Boolean(token.test(item, cite)) : hasVariable(token, item)),
  );
  if (!isSame) tmp.disambiguate_count = count;
  return isSame;
}

/** Gives the place of the group's last step, if it is known to be empty. */
function openGroup(start: Token, item: JsonObject, cite: object, engine: Engine, memory: Memory): number | undefined {
  const group = engine.tmp.group_context.tip;
  const maySkip = isPastAuthor(engine) && !group.condition;
  const runs = maySkip ? memory.emptyRuns.get(start) : undefined;
  const known = runs?.find((run) => holdsAgain(run, item, cite, engine));
  memory.open.push(maySkip && !known ? { start, from: memory.findings.length } : undefined);
  if (!known) return undefined;
  memory.findings.push(...known.findings);
  group.variable_attempt = known.askedForVariable;
  return known.end;
}

function closeGroup(end: Token, engine: Engine, memory: Memory): void {
  const opened = memory.open.pop();
  const group = engine.tmp.group_context.tip;
  const prints = group.variable_success || (group.term_intended && !group.variable_attempt);
  if (opened && !prints) {
    const findings = memory.findings.slice(opened.from);
    const runs = memory.emptyRuns.get(opened.start) ?? [];
    const metNoField = findings.every(({ token, holds }) => token.test || !holds);
    if (metNoField && runs.length < mostRuns) {
      runs.push({ findings, end: end.next - 1, askedForVariable: group.variable_attempt });
      memory.emptyRuns.set(opened.start, runs);
    }
  }
  if (memory.open.length === 0) memory.findings = [];
}

export function skippingEmptyGroups(run: RunToken): RunToken {
  const memory: Memory = { emptyRuns: new Map(), findings: [], open: [] };
  return function (token, item, cite) {
    if (this.tmp.area !== "bibliography") return run.call(this, token, item, cite);
    if (token.realGroup && token.tokentype === tokenType.end) closeGroup(token, this, memory);
    if (!token.test && token.variables_real) memory.findings.push({ token, holds: hasVariable(token, item) });
    const next = run.call(this, token, item, cite);
    if (token.test) memory.findings.push({ token, holds: this.tmp.jump.value() === "succeed" });
    const opensGroup = token.realGroup && token.tokentype === tokenType.start;
    return (opensGroup ? openGroup(token, item, cite, this, memory) : undefined) ?? next;
  };
}
