/** The macros that authors define. They are expanded here, so that exports get formulas that stand alone. */
import { limits } from "../../model/limits.ts";
import { argumentAt, optionAt } from "../../text/tex.ts";

interface Macro {
  /** How many arguments it takes. */
  count: number;
  /** Makes the first argument optional. */
  fallback?: string;
  body: string;
}

/** By name, with the backslash. */
export type Macros = Map<string, Macro>;

export class ExpansionFault extends Error {}

const definers =
  "(?:re)?newcommand|providecommand|DeclareRobustCommand|g?def|let|DeclareMathOperator|DeclarePairedDelimiter";
const definition = String.raw`\\(${definers})(\*?)\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))((?:#\d)*)(?:\s*=)?`;

/** What follows the name in a definition. `parameters` are those of `\def`, such as "#1#2". */
function meaningAt(tex: string, offset: number, definer: string, parameters: string): [Macro, number] | undefined {
  const count = optionAt(tex, offset);
  const fallback = count && optionAt(tex, count.end);
  const body = argumentAt(tex, (fallback ?? count)?.end ?? offset);
  if (!body) return undefined;
  if (definer.startsWith("DeclareMathOperator")) {
    return [{ count: 0, body: `\\operatorname${definer.endsWith("*") ? "*" : ""}{${body.text}}` }, body.end];
  }
  if (definer === "DeclarePairedDelimiter") {
    const closing = argumentAt(tex, body.end);
    // The option is a size such as [\big], and here the brackets always fit their contents.
    return closing && [{ count: 2, fallback: "", body: `\\left${body.text} #2\\right${closing.text}` }, closing.end];
  }
  return [{ count: Number(count?.text ?? parameters.length / 2), fallback: fallback?.text, body: body.text }, body.end];
}

/** Takes the definitions out of some TeX, into `macros`. */
export function takeDefinitions(tex: string, macros: Macros): string {
  const pattern = new RegExp(definition, "g");
  let rest = "";
  let copied = 0;
  for (let match = pattern.exec(tex); match; match = pattern.exec(tex)) {
    const [, definer, star, braced, name = braced ?? "", parameters = ""] = match;
    const meaning = meaningAt(tex, pattern.lastIndex, `${definer}${star}`, parameters);
    if (!meaning) continue;
    const [macro, end] = meaning;
    if (definer !== "providecommand" || !macros.has(name)) macros.set(name, macro);
    rest += tex.slice(copied, match.index);
    copied = end;
    pattern.lastIndex = end;
  }
  return rest + tex.slice(copied);
}

function argumentsAt(tex: string, offset: number, { count, fallback }: Macro): { values: string[]; end: number } {
  const values: string[] = [];
  // A paired delimiter may have a star.
  let end = fallback === "" && tex[offset] === "*" ? offset + 1 : offset;
  for (let index = 0; index < Math.min(9, count); index++) {
    const isOptional = index === 0 && fallback !== undefined;
    const given = isOptional ? optionAt(tex, end) : argumentAt(tex, end);
    values.push(given?.text ?? (isOptional ? fallback : ""));
    end = given?.end ?? end;
  }
  return { values, end };
}

/** A letter after the name of a command would become part of the name. */
function joinTex(left: string, right: string): string {
  return /\\[a-zA-Z]+$/.test(left.slice(-40)) && /^[a-zA-Z]/.test(right) ? `${left} ${right}` : left + right;
}

const longestExpansion = 100_000;

export function expandMacros(written: string, macros: Macros): string {
  if (macros.size === 0) return written;
  const command = /\\(?:[a-zA-Z]+|.)/gs;
  let tex = written;
  let expansions = 0;
  for (let match = command.exec(tex); match; match = command.exec(tex)) {
    const macro = macros.get(match[0]);
    if (!macro) continue;
    const { values, end } = argumentsAt(tex, command.lastIndex, macro);
    const pieces = macro.body.split(/#(\d)/).map((piece, n) => (n % 2 ? (values[Number(piece) - 1] ?? "") : piece));
    // One step may repeat a long argument many times, so it is measured before it is made.
    const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
    expansions++;
    if (expansions > limits.macroExpansions || Math.max(length, tex.length) > longestExpansion) {
      throw new ExpansionFault(`${match[0]} expands without end`);
    }
    tex = [tex.slice(0, match.index), ...pieces, tex.slice(end)].reduce(joinTex);
    command.lastIndex = match.index;
  }
  return tex;
}
