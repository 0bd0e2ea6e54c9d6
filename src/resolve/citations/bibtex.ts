/** Splits a BibTeX file into entries, so that one bad entry costs only itself and uncited ones cost almost nothing. */
import type { Report } from "../../model/report.ts";
import type { Position } from "../../model/tree.ts";
import type { BibtexEntry, Source } from "./job.ts";

interface Span {
  type: string;
  /** Between its outer brackets. */
  body: string;
  closed: boolean;
  position: Position;
}

/** An entry that is never closed ends where the next one opens a line. */
function spans(text: string, file: string): Span[] {
  const found: Span[] = [];
  const opening = /^[ \t]*%.*|@[ \t]*([a-zA-Z]+)\s*([{(])/gm;
  const signs = /\\[{}\\]|[{})]|\n(?=[ \t]*@[a-zA-Z]+[ \t]*[{(][^\s,{}]*\s*,)/g;
  let [line, counted] = [1, 0];
  for (let head = opening.exec(text); head; head = opening.exec(text)) {
    const type = head[1]?.toLowerCase();
    if (!type) continue;
    for (let at = text.indexOf("\n", counted); at >= 0 && at < head.index; at = text.indexOf("\n", counted))
      [line, counted] = [line + 1, at + 1];
    let [depth, end, closed] = [0, text.length, false];
    signs.lastIndex = opening.lastIndex;
    for (let sign = signs.exec(text); sign; sign = signs.exec(text)) {
      closed =
        depth === 0 &&
        sign[0] === (head[2] === "{" ? "}" : ")") &&
        (head[2] === "{" || /^\s*(@|$)/m.test(text.slice(signs.lastIndex, signs.lastIndex + 2)));
      if (closed || (sign[0] === "\n" && type !== "comment")) {
        end = sign.index;
        break;
      }
      depth += sign[0] === "{" ? 1 : sign[0] === "}" ? -1 : 0;
    }
    found.push({ type, body: text.slice(opening.lastIndex, end), closed, position: { file, line } });
    if (end < text.length || type !== "comment") opening.lastIndex = end;
  }
  return found;
}

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

class Fault extends Error {
  offset = 0;
}

/** `name = {braced} # "quoted" # macro`, with commas between. */
function readFields(body: string, start: number, macro: (name: string) => string): Record<string, string> {
  const fields = new Map<string, string>();
  let offset = start;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = offset;
    const match = pattern.exec(body);
    if (match) offset = pattern.lastIndex;
    return match ? (match[1] ?? match[0]) : undefined;
  };
  const fail = (reason: string): never => {
    throw Object.assign(new Fault(reason), { offset });
  };
  const piece = (name: string): string => {
    const open = take(/\s*([{"])/y);
    if (!open) {
      const word = take(/\s*([^\s,#{}"=]+)/y) ?? "";
      if (word.includes("://")) fail(`the value of "${name}" has no braces round it`);
      return /^[\d-]*$/.test(word) ? word : macro(word);
    }
    const from = offset;
    for (let depth = 0, sign = take(/\\.|[{}"]/gs); sign; sign = take(/\\.|[{}"]/gs)) {
      if (depth === 0 && sign === (open === "{" ? "}" : '"')) return body.slice(from, offset - 1);
      depth += sign === "{" ? 1 : sign === "}" ? -1 : 0;
    }
    offset = from;
    return fail(`the value of "${name}" is never closed`);
  };
  while (take(/(?:[\s,]|%.*)*/y) !== undefined && offset < body.length) {
    const name =
      take(/([^\s=,{}"]+)\s*=/y)?.toLowerCase() ??
      fail(`"${body.slice(offset, offset + 25).split("\n")[0]}" is no field`);
    let value = piece(name);
    while (take(/\s*#/y) && value.length < 1_000_000) value += piece(name);
    if (!fields.has(name)) fields.set(name, value.replace(/\s+/g, " ").trim());
  }
  return Object.fromEntries(fields);
}

/** `strings` and `entries` are shared by the course's files, since one may use what another defines. */
export interface Shared {
  strings: Map<string, string>;
  entries: Map<string, () => BibtexEntry | undefined>;
}

export function bibtexSources(text: string, file: string, { strings, entries }: Shared, report: Report): Source[] {
  const parse = ({ body, position, closed }: Span, key: string, start: number): Record<string, string> | undefined => {
    const macro = (name: string): string => {
      const month = months.indexOf(name.toLowerCase().slice(0, 3)) + 1;
      const value = strings.get(name.toLowerCase()) ?? (month && name.length < 10 ? String(month) : undefined);
      if (value === undefined) report("undefined-string", position, { name, key });
      return value ?? name;
    };
    try {
      const fields = readFields(body, start, macro);
      if (!closed) report("unclosed-entry", position, { key });
      return fields;
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      const line = (position.line ?? 1) + body.slice(0, fault.offset).split("\n").length - 1;
      return void report("bad-entry", { file, line }, { key, reason: fault.message });
    }
  };
  return spans(text, file).flatMap((span): Source | Source[] => {
    const { type, body, position } = span;
    if (type === "comment" || type === "preamble") return [];
    if (type === "string") {
      for (const [name, value] of Object.entries(parse(span, "@string", 0) ?? {})) strings.set(name, value);
      return [];
    }
    const [head = "", key = ""] = /^\s*([^\s,={}]+)\s*(?:,|$|\n)/.exec(body) ?? [];
    if (!key) {
      report("bad-entry", position, { key: `@${type}`, reason: "it has no key, or a space in its key" });
      return [];
    }
    const entry = (): BibtexEntry | undefined => {
      const properties = parse(span, key, head.length);
      return properties && { type, label: key, properties };
    };
    if (!entries.has(key.toLowerCase())) entries.set(key.toLowerCase(), entry);
    const read: Source["read"] = () => {
      const own = entry();
      const family = own ? [own] : [];
      for (const { properties } of family) {
        for (const name of `${properties.crossref ?? ""},${properties.xdata ?? ""}`.split(/\s*,\s*/).filter(Boolean)) {
          const parent = entries.get(name.toLowerCase())?.();
          if (!parent) report("missing-crossref", position, { key, parent: name });
          else if (family.length < 20 && !family.some(({ label }) => label === parent.label)) family.push(parent);
        }
      }
      return own && { format: /\.bibtex$/i.test(file) ? "bibtex" : "biblatex", entry: own, parents: family.slice(1) };
    };
    return type === "xdata" || type === "set" ? [] : { key, position, read };
  });
}
