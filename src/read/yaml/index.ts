import { type Alias, type Document, isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import { limits } from "../../model/limits.ts";
import { stop } from "../../model/report.ts";
import type { Declared, Metadata, Value } from "../../model/settings.ts";
import type { Position } from "../../model/tree.ts";
import { withIndentedContinuations } from "./continuations.ts";

export type YamlResult = (Declared & { value: Value; fault?: undefined }) | { fault: string; position: Position };

/** Quotes the values that have one plain meaning though YAML refuses them, as in `title: Week 1: Ink`. */
function quoteBadValues(source: string, badLines: Set<number>): string {
  const mend = (line: string, index: number): string => {
    const untabbed = line
      .replace(/^\t+/, (tabs) => "  ".repeat(tabs.length))
      .replace(/^\u00a0+/, (s) => " ".repeat(s.length));
    const [, key, value = ""] = /^(\s*(?:- )?[\w-]+:)[ \t\u00a0]*(\S.*)$/.exec(untabbed) ?? [];
    if (!key || !badLines.has(index + 1) || untabbed !== line || /^[[{|>]/.test(value)) return untabbed;
    const unclosed = /^["']/.test(value) && !value.slice(1).includes(value.charAt(0));
    return unclosed ? untabbed : `${key} ${JSON.stringify(value.trim())}`;
  };
  return source.split("\n").map(mend).join("\n");
}

interface Parsed {
  document: Document;
  lineOf(offset: number): number;
}

function parse(source: string): Parsed {
  const lineCounter = new LineCounter();
  const document = parseDocument(source, { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter });
  // Jekyll and Pandoc let a comment follow a quotation mark or a bracket directly. Its meaning is not in doubt.
  document.errors = document.errors.filter(({ code, pos }) => code !== "MISSING_CHAR" || source[pos[0]] !== "#");
  return { document, lineOf: (offset) => lineCounter.linePos(offset).line };
}

/** A second try at YAML that is not strictly valid, but that Jekyll or Pandoc would read or that has one plain meaning. */
function parseLeniently(source: string): Parsed {
  const indented = withIndentedContinuations(source);
  const parsed = parse(indented);
  const badLines = new Set(parsed.document.errors.map((error) => parsed.lineOf(error.pos[0])));
  return badLines.size > 0 ? parse(quoteBadValues(indented, badLines)) : parsed;
}

/** What each alias stands for. The library's own look-up goes through the whole document for each one. */
function aliasTargets(document: Document): Map<Alias, unknown> {
  const anchors = new Map<string, unknown>();
  const targets = new Map<Alias, unknown>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

function toValue(document: Document, position: Position): Value {
  const targets = aliasTargets(document);
  let count = 0;
  const convert = (node: unknown, depth: number): Value => {
    count++;
    if (count > limits.yamlValues || depth > limits.nesting) {
      const limit = `${limits.yamlValues} values or ${limits.nesting} levels`;
      stop("limit-exceeded", position, { what: "this YAML", limit, remedy: "Look for an alias that repeats itself." });
    }
    if (isAlias(node)) return convert(targets.get(node), depth + 1);
    if (isSeq(node)) return node.items.map((item) => convert(item, depth + 1));
    if (isMap(node)) {
      const pairs = node.items.flatMap(({ key, value }): [string, Value | undefined][] => {
        const name = String(convert(key, depth + 1));
        const converted = convert(value, depth + 1);
        if (name !== "<<" || typeof converted !== "object") return [[name, converted]];
        // Of a list of maps to merge, the first that has a key wins.
        const maps = Array.isArray(converted) ? converted.toReversed() : [converted];
        return maps.flatMap((map) => (typeof map === "object" ? Object.entries(map) : []));
      });
      return Object.fromEntries(pairs);
    }
    if (!isScalar(node)) return "";
    const written = String(node.value ?? "");
    if (node.type !== "PLAIN") return written;
    if (/^(true|false)$/i.test(written)) return written.toLowerCase() === "true";
    return /^(~|null)$/.test(written) ? "" : written;
  };
  return convert(document.contents, 0);
}

/**
 * Reads YAML that starts at `start`. Scalars stay text, and `metadata` has the top-level keys, each also in lower case.
 * A file may have Pandoc's `---` lines round it.
 */
export function readYaml(text: string, start: Position): YamlResult {
  const at = (line: number): Position => ({ file: start.file, line: (start.line ?? 1) + line - 1 });
  const source = text.replace(/\n---[ \t\n]*$/, "\n");
  const strict = parse(source);
  const [error] = strict.document.errors;
  const { document, lineOf } = error ? parseLeniently(source) : strict;
  if (error && document.errors.length > 0) {
    const fault = error.message.replace(/^./, (initial) => initial.toLowerCase());
    return { fault, position: at(strict.lineOf(error.pos[0])) };
  }
  const value = toValue(document, start);
  const metadata: Metadata = {};
  const positions: Record<string, Position> = {};
  if (isMap(document.contents) && typeof value === "object" && !Array.isArray(value)) {
    const lines = new Map(
      document.contents.items.flatMap(({ key }) => (isScalar(key) ? [[String(key.value), key.range?.[0] ?? 0]] : [])),
    );
    for (const [key, item] of Object.entries(value)) {
      if (key === "__proto__") continue;
      for (const name of Object.hasOwn(value, key.toLowerCase()) ? [key] : [key, key.toLowerCase()]) {
        metadata[name] = item;
        positions[name] = at(lineOf(lines.get(key) ?? 0));
      }
    }
  }
  return { value, metadata, positions };
}
