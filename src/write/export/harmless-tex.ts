/** A formula is a program once LaTeX reads it, so only one that is known to be plain mathematics is passed on. */
import { harmlessCommands, harmlessEnvironments, harmlessSymbols } from "./maths-vocabulary.ts";

export type CheckedTex = { tex: string; refused?: undefined } | { refused: string };

/** A comment would swallow the formula's closing sign, and a blank line would end its paragraph. */
function withoutComments(tex: string): string {
  return tex
    .replace(/\\.|%[^\n\r]*/gs, (found) => (found.startsWith("%") ? " " : found))
    .replace(/\s+/g, (space) => (/[\n\r]/.test(space) ? "\n" : space));
}

const tokens = /\\(?:begin|end)\s*\{([^{}]*)\}|\\([a-zA-Z]+)|\\.?|[{}$]/gs;
const harmlessSigns = /^\\[\\\s,;:!>{}|%$&#_'`^"~=./-]$/;
/** These switch between text and maths, which is in order only inside an argument such as that of `\text`. */
const modeSwitches = /^(\$|\\[()])$/;

function firstRefused(tex: string): string | undefined {
  // TeX reads "^^5c" as a backslash before it looks for commands.
  const unreadable = /\^\^|[^\P{Cc}\n\t]/u.exec(tex)?.[0];
  if (unreadable) return unreadable === "^^" ? unreadable : "a control character";
  let depth = 0;
  for (const [token, environment, command] of tex.matchAll(tokens)) {
    let isHarmless: boolean;
    if (environment !== undefined) isHarmless = harmlessEnvironments.has(environment);
    else if (command !== undefined) isHarmless = harmlessSymbols.has(command) || harmlessCommands.has(command);
    else if (token === "{" || token === "}") {
      depth += token === "{" ? 1 : -1;
      isHarmless = depth >= 0;
    } else isHarmless = modeSwitches.test(token) ? depth > 0 : harmlessSigns.test(token);
    if (!isHarmless) return token;
  }
  return depth > 0 ? "{" : undefined;
}

/** The formula as it may be exported, or the first thing in it that may not. */
export function checkTex(written: string): CheckedTex {
  const tex = withoutComments(written);
  const refused = firstRefused(tex);
  return refused === undefined ? { tex } : { refused };
}

const namedSigns: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};

/** Plain text as the argument of `\text`. */
export function escapeTex(text: string): string {
  return text.replace(/[\\^~{}$&#_%]/g, (sign) => namedSigns[sign] ?? `\\${sign}`);
}
