/** A macro whose whole meaning is `\ensuremath{…}` may stand in the text too, where it is a formula. */
import { attributes } from "../../../model/nodes.ts";
import type { Formula } from "../../../model/tree.ts";
import { asTexts } from "../../../model/values.ts";
import { argumentAt } from "../../../text/tex.ts";
import type { Reader, Spot } from "../reader.ts";

/** For each lesson, the names that it has defined so far. What they mean is settled with the other formulas. */
const known = new WeakMap<Reader, Set<string>>();

function namesIn(tex: string): string[] {
  const definitions = tex.matchAll(/\\([a-zA-Z]+)\}?(?:\[[^[\]]*\]|#\d)*\s*\{\s*\\ensuremath/g);
  return [...definitions].flatMap(({ 0: head, 1: name = "", index }) => {
    const end = argumentAt(tex, index + head.length)?.end ?? tex.length;
    return /^\s*(\\xspace\s*)?\}/.test(tex.slice(end)) ? name : [];
  });
}

function namesFor(reader: Reader): Set<string> {
  const declared = [reader.variables, reader.metadata].flatMap((each) => [each.macros, each["header-includes"]]);
  const names = known.get(reader) ?? new Set(declared.flatMap(asTexts).flatMap(namesIn));
  known.set(reader, names);
  return names;
}

export function noteMathsMacros(definition: string, reader: Reader): void {
  for (const name of namesIn(definition)) namesFor(reader).add(name);
}

/** The command at this spot, which ends at `end`, if it is such a macro or `\ensuremath` itself. */
export function mathsMacro(name: string, at: Spot, end: number, reader: Reader): Formula | undefined {
  if (name !== "ensuremath" && !namesFor(reader).has(name)) return undefined;
  const tex = at.text.slice(at.offset, end);
  return { kind: "formula", tex, display: false, attributes: attributes(), position: at.source.at(at.offset) };
}
