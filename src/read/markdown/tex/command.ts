/** Raw TeX in running text. What has a plain meaning gets it; of the rest, the text is kept and the author told. */

import { attributes, text } from "../../../model/nodes.ts";
import type { Node, Position } from "../../../model/tree.ts";
import { literal } from "../inlines/text.ts";
import { matchAt, type Source, slice, trimmed } from "../lines.ts";
import type { Inline, Item, Reader, Spot } from "../reader.ts";
import { type Arguments, readArguments } from "./arguments.ts";
import { citationCommand } from "./citation.ts";
import { environmentAt } from "./environment.ts";
import { mathsMacro, noteMathsMacros } from "./maths-macros.ts";
import { withArgument } from "./one-argument.ts";
import { reportTex } from "./unknown.ts";
import { divisions, layout, styleSwitches, symbols, wrappers } from "./vocabulary.ts";

const shownSigns: Record<string, string> = { "``": "“", "''": "”", "~": "\u00a0" };

/** Groups, ties, comments and TeX's quotation marks, inside an argument or an environment only. */
export function texSigns(at: Spot, reader: Reader): Inline | undefined {
  const { source, offset } = at;
  // The tie in "Reed~\cite{key}" or "Fig.~\ref{map}" is no tilde, in Markdown either.
  if (matchAt(/~\\(?:[a-zA-Z]*[cC]ite|[a-zA-Z]*ref\*?\{|@ref\()/y, at.text, offset)) return literal(at, 1, "\u00a0");
  if (!at.inTex && !matchAt(/\{\\(em|it|bf|sc|itshape|bfseries|small|[lL]arge|footnotesize)\b/y, at.text, offset))
    return undefined;
  const close = at.text[offset] === "{" ? at.closer(offset) : -1;
  if (close >= 0)
    return { end: close + 1, make: () => reader.inlineItems(slice(source, offset + 1, close), { inTex: true }) };
  const [sign] = matchAt(/``|''|~|(?<!\S)%.*/y, at.text, offset) ?? [];
  // A comment shows nothing.
  return sign ? literal(at, sign.length, shownSigns[sign] ?? "") : undefined;
}

function macro(at: Spot, after: number, reader: Reader): Inline {
  const { offset } = at;
  const bodies = at.text.startsWith("\\DeclarePairedDelimiter", offset) ? 2 : 1;
  const named = matchAt(/\s*\\[a-zA-Z]+(?:#\d)*(?:\s*=?\s*\\[a-zA-Z]+)?/y, at.text, after);
  const { end } = readArguments(at, after + (named?.[0].length ?? 0), named ? bodies : bodies + 1);
  noteMathsMacros(at.text.slice(offset, end), reader);
  const node: Node = { kind: "macros", tex: at.text.slice(offset, end), position: at.source.at(offset) };
  return { end, make: () => node };
}

function withoutArgument(name: string, position: Node["position"]): Node | undefined {
  const symbol = symbols.get(name);
  const opens = divisions.get(name);
  if (symbol) return text(symbol);
  if (opens) return { kind: "division", opens, children: [], position };
  if (name === "cleardoublepage") return { kind: "pageBreak", toRecto: true, position };
  if (/^(newpage|clearpage|pagebreak)$/.test(name)) return { kind: "pageBreak", position };
  if (/^listof(figures|tables)$/.test(name))
    return { kind: "listing", of: name === "listoftables" ? "tables" : "figures", position };
  return name === "newline" || name === "linebreak" ? { kind: "lineBreak" } : undefined;
}

function hyperlink(url: Source, words: Source, position: Position, reader: Reader): Node {
  const children = reader.inlines(words, { inTex: true, inLink: true });
  return { kind: "link", url: url.text, children, attributes: attributes(), position };
}

/** Reports a command that has no meaning here, and keeps the text of its arguments. */
function unknownCommand(at: Spot, head: string, { groups, end }: Arguments, reader: Reader): Inline {
  const { source, offset } = at;
  const isAlone = /^\n?$/.test(at.text.charAt(offset - 1)) && /^[\n\\]?$/.test(at.text.charAt(end));
  const make = (): Item[] => {
    reportTex(head, source, offset, reader);
    // In the middle of a line it is more likely a path, such as C:\Users.
    if (groups.length === 0) return isAlone ? [] : [text(at.text.slice(offset, end))];
    return groups.flatMap((group, index) => {
      const items = reader.inlineItems(group, { inTex: true });
      return index === 0 ? items : [text(" "), ...items];
    });
  };
  return { end, make };
}

export function texCommand(at: Spot, reader: Reader): Inline | undefined {
  const { source, offset } = at;
  const lineEnd = at.inTex && matchAt(/\\\\(\[[^\]]{0,20}\])?\s*/y, at.text, offset);
  if (lineEnd) return { end: offset + lineEnd[0].length, make: () => ({ kind: "lineBreak" }) };
  const [head, name = ""] = matchAt(/\\([a-zA-Z]+)(?:\*(?=[{[]))?/y, at.text, offset) ?? [];
  if (!head) return undefined;
  const after = offset + head.length;
  if (name === "begin") return environmentAt(at, reader) ?? literal(at, head.length, head);
  if (/^((re)?newcommand|providecommand|g?def|let|Declare(MathOperator|PairedDelimiter|RobustCommand))$/.test(name))
    return macro(at, after, reader);
  const cited = citationCommand(at, reader);
  if (cited) return cited;
  const simple = withoutArgument(name, source.at(offset));
  if (simple) return { end: after + (at.text.startsWith("{}", after) ? 2 : 0), make: () => simple };
  const switched = styleSwitches.get(name);
  if (switched) {
    const children = () => reader.inlines(trimmed(slice(source, after)), { inTex: true });
    return { end: at.text.length, make: () => ({ kind: "styled", style: switched, children: children() }) };
  }
  const one = readArguments(at, after, 1);
  const make = withArgument(name, one, at.text.slice(offset, one.end), reader);
  if (make) return { end: one.end, make };
  const all = readArguments(at, after, name === "href" ? 2 : (wrappers.get(name) ?? 9));
  const { groups, end } = all;
  const first = groups[0];
  const last = groups.at(-1);
  const maths = mathsMacro(name, at, end, reader);
  if (maths) return { end, make: () => maths };
  if (layout.test(name)) return { end, make: () => [] };
  if (last && wrappers.has(name)) return { end, make: () => reader.inlineItems(last, { inTex: true }) };
  if (first && last && name === "href") return { end, make: () => hyperlink(first, last, source.at(offset), reader) };
  return unknownCommand(at, head, all, reader);
}
