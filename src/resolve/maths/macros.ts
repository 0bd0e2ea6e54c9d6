/** The macros that authors define, and the older TeX that Temml does not know. */
import { limits } from "../../model/limits.ts";

export type Macros = Map<string, { count: number; fallback?: string; body: string }>;

/** One token, or what is in the braces or brackets, at an offset. */
function argument(tex: string, from: number, open = "{"): { text: string; end: number } | undefined {
  const start = from + (/^\s*/.exec(tex.slice(from, from + 40))?.[0].length ?? 0);
  if (tex[start] !== open) {
    const token = open === "{" ? /^(?:\\[a-zA-Z]+|\\?[^}])/s.exec(tex.slice(start, start + 60))?.[0] : undefined;
    return token ? { text: token, end: start + token.length } : undefined;
  }
  for (let [at, depth] = [start + 1, 0]; at < tex.length; at++) {
    if (depth === 0 && tex[at] === (open === "{" ? "}" : "]")) return { text: tex.slice(start + 1, at), end: at + 1 };
    if (tex[at] === "\\") at++;
    else depth += tex[at] === "{" ? 1 : tex[at] === "}" ? -1 : 0;
  }
  return undefined;
}

/** Takes the definitions out of some TeX, into `macros`. */
export function takeDefinitions(tex: string, macros: Macros): string {
  const pattern =
    /\\((?:re)?newcommand|providecommand|g?def|let|DeclareMathOperator)(\*?)\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))((?:#\d)*)=?/g;
  let [rest, copied] = ["", 0];
  for (let match = pattern.exec(tex); match; match = pattern.exec(tex)) {
    const [, command, star, braced, name = braced ?? "", parameters = ""] = match;
    const count = argument(tex, pattern.lastIndex, "[");
    const fallback = count && argument(tex, count.end, "[");
    const body = argument(tex, (fallback ?? count)?.end ?? pattern.lastIndex);
    if (!body) continue;
    const meaning = command === "DeclareMathOperator" ? `\\operatorname${star}{${body.text}}` : body.text;
    macros.set(name, { count: Number(count?.text ?? parameters.length / 2), fallback: fallback?.text, body: meaning });
    rest += tex.slice(copied, match.index);
    copied = pattern.lastIndex = body.end;
  }
  return rest + tex.slice(copied);
}

const longestExpansion = 100_000;

/** Expanded here, so that exports get formulas that stand alone. */
export function expandMacros(written: string, macros: Macros): string {
  const command = /\\(?:[a-zA-Z]+|.)/gs;
  let [tex, expansions] = [written, 0];
  for (let match = macros.size > 0 ? command.exec(tex) : null; match; match = command.exec(tex)) {
    const macro = macros.get(match[0]);
    if (!macro) continue;
    if (++expansions > limits.macroExpansions || tex.length > longestExpansion)
      throw new Error(`${match[0]} expands without end`);
    let end = command.lastIndex;
    const values = Array.from({ length: Math.min(9, macro.count) }, (_, index) => {
      const given = argument(tex, end, index === 0 && macro.fallback !== undefined ? "[" : "{");
      end = given?.end ?? end;
      return given?.text ?? (index === 0 ? macro.fallback : "") ?? "";
    });
    const pieces = macro.body.split(/#(\d)/).map((piece, n) => (n % 2 ? (values[Number(piece) - 1] ?? "") : piece));
    // One step may repeat a long argument many times, so it is measured before it is made.
    const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
    if (length > longestExpansion) throw new Error(`${match[0]} expands without end`);
    const body = pieces.join("");
    const gap = (left: string, right: string): string =>
      /\\[a-zA-Z]+$/.test(left.slice(-40)) && /^[a-zA-Z]/.test(right) ? " " : "";
    const [before, after] = [tex.slice(0, match.index), tex.slice(end)];
    tex = before + gap(before, body) + body + gap(body, after) + after;
    command.lastIndex = match.index;
  }
  return tex;
}

/** Numbers are ours to give, so environments lose their own. */
export function modernised(tex: string): string {
  return tex
    .replace(
      /\\(begin|end)\{(equation\*?|displaymath|math|subequations)\}|\\(nonumber|notag|ensuremath|protect|noindent|displaybreak|allowdisplaybreaks)\b|\\label\{[^{}]*\}/g,
      "",
    )
    .replace(
      /\\begin\{eqnarray\*?\}(.*?)\\end\{eqnarray\*?\}/gs,
      (_, rows: string) =>
        `\\begin{aligned}${rows.replace(/&([^&\\]*(?:\\[a-zA-Z]+[^&\\]*)*)&/g, "&$1 ")}\\end{aligned}`,
    )
    .replace(/\\(begin|end)\{(?:fl)?align\*?\}/g, "\\$1{aligned}")
    .replace(/\\(begin|end)\{alignat\*?\}/g, "\\$1{alignedat}")
    .replace(/\\(begin|end)\{(?:gather|multline)\*?\}/g, "\\$1{gathered}")
    .replace(/\\(begin|end)\{split\}/g, "\\$1{aligned}")
    .replace(/\\(begin|end)\{tabular\}/g, "\\$1{array}")
    .replace(
      /\\(p?matrix|cases|eqalign)\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g,
      (_, name: string, rows: string) => {
        const environment = name === "eqalign" ? "aligned" : name;
        return `\\begin{${environment}}${rows.replace(/\\cr\b/g, "\\\\")}\\end{${environment}}`;
      },
    )
    .replace(/\\tag\*?\{([^{}]*)\}/g, "\\qquad\\text{($1)}")
    .replace(/\\(mbox|hbox|textnormal)\b/g, "\\text")
    .replace(/\\(mathds|mathbbm)\b/g, "\\mathbb")
    .replace(/\\(hfill|vspace\*?\{[^{}]*\})/g, " ")
    .replace(/\\\\\s*(?=\\end\{|$)/g, "")
    .trim();
}
