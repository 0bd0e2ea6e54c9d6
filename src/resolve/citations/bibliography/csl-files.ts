/** The sources of a CSL JSON or CSL YAML file, and of the `references` in front matter. */
import { parse } from "yaml";
import { type Report, stop } from "../../../model/report.ts";
import type { Position } from "../../../model/tree.ts";
import { unescaped } from "../../../read/markdown/escapes.ts";
import { isObject, type Json, type JsonObject, type Source } from "../job.ts";
import { remembered } from "./remembered.ts";

interface Origin {
  /** In YAML, Pandoc reads the fields as Markdown. */
  markdown: boolean;
  positionOf(id: string): Position;
}

function cslSource(item: JsonObject, { markdown, positionOf }: Origin, report: Report): Source[] {
  const id = unescaped(String(item.id ?? ""));
  const keys = [unescaped(String(item["citation-key"] ?? "")), id].filter(Boolean);
  if (keys.length === 0) {
    report("bad-entry", positionOf(""), { key: String(item.title ?? "").slice(0, 30), reason: 'it has no "id"' });
  }
  // Zotero's own ids are addresses, which nobody cites.
  const [key, ...aliases] = keys.filter((each) => !each.includes("://"));
  return key ? [{ key, aliases, position: positionOf(id), read: () => ({ format: "csl", item, markdown }) }] : [];
}

export function cslSources(list: Json | undefined, origin: Origin, report: Report): Source[] {
  const items = Array.isArray(list) ? list.filter(isObject) : [];
  return items.flatMap((item) => cslSource(item, origin, report));
}

const isJson = (file: string): boolean => /\.json$/i.test(file);

function parsed(text: string, file: string): Json {
  try {
    return isJson(file)
      ? JSON.parse(text)
      : parse(text.replace(/\n---\s*$/, ""), { schema: "failsafe", logLevel: "error" });
  } catch (fault) {
    const [reason = ""] = String(fault instanceof Error ? fault.message : fault).split("\n");
    return stop("unreadable-bibliography", { file }, { reason });
  }
}

function linesOfIds(text: string): Map<string, number> {
  const lines = new Map<string, number>();
  for (const [index, line] of text.split("\n").entries()) {
    const id = /\bid"?:\s*["']?([^"',\s]+)/.exec(line)?.[1];
    if (id) lines.set(id, index + 1);
  }
  return lines;
}

const contentOf = remembered((text, file) => ({ content: parsed(text, file), lines: linesOfIds(text) }));

export function cslFileSources(text: string, file: string, report: Report): Source[] {
  const { content, lines } = contentOf(text, file);
  const list = isObject(content) ? (content.references ?? content.items) : content;
  return cslSources(list, { markdown: !isJson(file), positionOf: (id) => ({ file, line: lines.get(id) }) }, report);
}
