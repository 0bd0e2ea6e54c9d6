/** Raw TeX in running text. What has a plain meaning gets it; of the rest, the text is kept and the author told. */

import { className } from "../../../model/class-names.ts";
import { attributes, div, heading, paragraph, span, text } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { literal } from "../inlines/text.ts";
import { matchAt, type Source, slice, splitSource, trimmed } from "../lines.ts";
import type { Inline, Item, Reader, Spot } from "../reader.ts";
import { type Arguments, readArguments } from "./arguments.ts";
import { environmentAt } from "./environment.ts";
import { indexTerm } from "./index-term.ts";
import { reportTex } from "./unknown.ts";
import { divisions, headingLevels, layout, styleCommands, styleSwitches, symbols, wrappers } from "./vocabulary.ts";

/** Groups, ties, comments and TeX's quotation marks, inside an argument or an environment only. */
export function texSigns(at: Spot, reader: Reader): Inline | undefined {
  const { source, offset } = at;
  if (!at.inTex && !matchAt(/\{\\(em|it|bf|sc|itshape|bfseries|small|[lL]arge|footnotesize)\b/y, at.text, offset))
    return undefined;
  const close = at.text[offset] === "{" ? at.closer(offset) : -1;
  if (close >= 0)
    return { end: close + 1, make: () => reader.inlineItems(slice(source, offset + 1, close), { inTex: true }) };
  const [sign] = matchAt(/``|''|~|(?<!\S)%.*/y, at.text, offset) ?? [];
  return sign ? literal(at, sign.length, { "``": "“", "''": "”", "~": "\u00a0" }[sign] ?? "") : undefined;
}

function macro(at: Spot, after: number): Inline {
  const { offset } = at;
  const named = matchAt(/\s*\\[a-zA-Z]+(?:#\d)*(?:\s*=?\s*\\[a-zA-Z]+)?/y, at.text, after);
  const { end } = readArguments(at, after + (named?.[0].length ?? 0), named ? 1 : 2);
  const node: Node = { kind: "macros", tex: at.text.slice(offset, end), position: at.source.at(offset) };
  return { end, make: () => node };
}

function citation(name: string, { options, groups }: Arguments, whole: string, reader: Reader): Node {
  const [before, after] = options.length > 1 ? options : [undefined, options[0]];
  const keys = groups[0]?.text.split(",") ?? [];
  const position = groups[0]?.at(0);
  const items = keys.map((key, index) => ({
    key: key.trim(),
    mode: index === 0 && /^(citet|textcite)$/.test(name) ? ("inText" as const) : ("normal" as const),
    prefix: before && index === 0 ? reader.inlines(before, { inTex: true }) : [],
    suffix: after?.text && index === keys.length - 1 ? [text(", "), ...reader.inlines(after, { inTex: true })] : [],
    position,
  }));
  return { kind: "citation", items, children: [text(whole)], position };
}

/** Commands of one argument. */
function withArgument(
  name: string,
  given: Arguments,
  whole: string,
  reader: Reader,
): (() => Item | Item[]) | undefined {
  const [source] = given.groups;
  if (!source) return undefined;
  const position = source.at(0);
  const word = source.text.trim();
  const inside = (): Node[] => reader.inlines(trimmed(source), { inTex: true });
  const style = styleCommands.get(name);
  const level = headingLevels.get(name);
  if (style) return () => ({ kind: "styled", style, children: inside(), position });
  if (level)
    return () => ({
      ...heading(level, inside(), { classes: whole.includes("*{") ? [className.unnumbered] : [] }),
      position,
    });
  if (/^(cite[pt]?|(paren|text|auto|foot)cite)$/.test(name)) return () => citation(name, given, whole, reader);
  if (/^(|eq|auto|[cC]|page)ref$/.test(name)) {
    const form = name === "ref" || name === "pageref" ? "number" : name === "eqref" ? "bracketed" : "named";
    return () => ({ kind: "crossReference", label: word, form, position });
  }
  const width = /width\s*=\s*([^,]+)/.exec(given.options[0]?.text ?? "")?.[1];
  const file = word.replace(/(\.pdf)?$/i, (given) => given || ".pdf");
  const makers: Record<string, () => Item | Item[]> = {
    index: () => indexTerm(source, reader),
    label: () => span([], { id: word }),
    texttt: () => ({ kind: "code", text: word.replace(/\\([_#$%&{}])/g, "$1"), attributes: attributes(), position }),
    url: () => ({ kind: "link", url: word, children: [text(word)], attributes: attributes(), position }),
    footnote: () => ({ kind: "note", children: reader.blocks(splitSource(source), { inTex: true })(), position }),
    enquote: () => ({ kind: "quoted", marks: "double", children: inside(), position }),
    centerline: () => div([paragraph(inside())], { classes: ["align-center"] }),
    caption: () => div(inside(), { classes: [className.caption] }),
    part: () => ({ kind: "division", opens: "part", children: inside(), position }),
    includegraphics: () => ({
      kind: "image",
      url: word,
      alt: "",
      attributes: attributes({ pairs: width ? { width } : {} }),
      position,
    }),
    includepdf: () => ({
      ...div(
        [
          paragraph([
            { kind: "link", url: file, children: [text(file.replace(/.*\//, ""))], attributes: attributes(), position },
          ]),
        ],
        { classes: [className.includePdf], pairs: { file } },
      ),
      position,
    }),
  };
  return Object.hasOwn(makers, name) ? makers[name] : undefined;
}

function withoutArgument(name: string, position: Node["position"]): Node | undefined {
  const symbol = symbols.get(name);
  const opens = divisions.get(name);
  if (symbol) return text(symbol);
  if (opens) return { kind: "division", opens, children: [], position };
  if (/^(newpage|clear(double)?page|pagebreak)$/.test(name)) return { kind: "pageBreak", position };
  if (/^listof(figures|tables)$/.test(name))
    return { kind: "listing", of: name === "listoftables" ? "tables" : "figures", position };
  return name === "newline" || name === "linebreak" ? { kind: "lineBreak" } : undefined;
}

export function texCommand(at: Spot, reader: Reader): Inline | undefined {
  const { source, offset } = at;
  const lineEnd = at.inTex && matchAt(/\\\\(\[[^\]]{0,20}\])?\s*/y, at.text, offset);
  if (lineEnd) return { end: offset + lineEnd[0].length, make: () => ({ kind: "lineBreak" }) };
  const [head, name = ""] = matchAt(/\\([a-zA-Z]+)(?:\*(?=[{[]))?/y, at.text, offset) ?? [];
  if (!head) return undefined;
  const after = offset + head.length;
  if (name === "begin") return environmentAt(at, reader) ?? literal(at, head.length, head);
  if (/^((re)?newcommand|providecommand|g?def|let|DeclareMathOperator)$/.test(name)) return macro(at, after);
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
  const { groups, end } = readArguments(at, after, name === "href" ? 2 : (wrappers.get(name) ?? 9));
  const first = groups[0];
  const last = groups.at(-1);
  const inside = (group: Source): Item[] => reader.inlineItems(group, { inTex: true });
  if (layout.test(name)) return { end, make: () => [] };
  if (last && wrappers.has(name)) return { end, make: () => inside(last) };
  if (first && last && name === "href") {
    const children = () => reader.inlines(last, { inTex: true, inLink: true });
    return {
      end,
      make: () => ({
        kind: "link",
        url: first.text,
        children: children(),
        attributes: attributes(),
        position: source.at(offset),
      }),
    };
  }
  const alone = /^\n?$/.test(at.text.charAt(offset - 1)) && /^[\n\\]?$/.test(at.text.charAt(end));
  const unknown = (): Item[] => {
    reportTex(head, source, offset, reader);
    // In the middle of a line it is more likely a path, such as C:\Users.
    if (groups.length === 0) return alone ? [] : [text(at.text.slice(offset, end))];
    return groups.flatMap((group, index) => [...(index ? [text(" ")] : []), ...inside(group)]);
  };
  return { end, make: unknown };
}
