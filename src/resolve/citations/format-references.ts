/** The engine's words for each work in the list of references. */
import type { Engine } from "@citation-js/core";
import { formatCluster } from "./format-cluster.ts";
import { yearOf } from "./format-parts.ts";
import type { JsonObject, Reference } from "./job.ts";
import { surnames, withEtAl } from "./names.ts";

/** Each work's entry by its key, in the style's order. Nothing if the style has no bibliography. */
function entries(engine: Engine, only?: string[]): Map<string, string> | undefined {
  const made = engine.makeBibliography(only && { include: only.map((value) => ({ field: "id", value })) });
  if (!made) return undefined;
  const [{ entry_ids: ids }, texts] = made;
  return new Map(ids.map(([key = ""], index) => [key, withEtAl(texts[index] ?? "", engine)]));
}

/** The entries that have a dash for the names of the entry before, again with their names. */
function entriesWithoutDash(listed: Map<string, string>, engine: Engine): Map<string, string> | undefined {
  const dash = engine.bibliography.opt["subsequent-author-substitute"];
  if (dash === undefined) return undefined;
  delete engine.bibliography.opt["subsequent-author-substitute"];
  const keys = [...listed].filter(([, html]) => html.includes(dash)).map(([key]) => key);
  return keys.length > 0 ? entries(engine, keys) : undefined;
}

function firstCitations(keys: string[], engine: Engine): Map<string, string> {
  return new Map(keys.map((key) => [key, formatCluster([{ id: key, position: 0 }], engine)]));
}

export function formatReferences(engine: Engine, items: Map<string, JsonObject>): Reference[] {
  const listed = entries(engine) ?? firstCitations([...items.keys()], engine);
  const withoutDash = entriesWithoutDash(listed, engine);
  return [...listed].map(([key, html]) => {
    const item = items.get(key) ?? {};
    const keywords = String(item.keyword ?? "").toLowerCase();
    return {
      key,
      html,
      alone: withoutDash?.get(key),
      type: `${item.type} ${item["entry-type"] ?? ""}`,
      keywords: keywords.split(/\s*[,;]\s*/),
      name: surnames(item)[0] ?? String(item.title ?? "").slice(0, 8),
      year: yearOf(item),
    };
  });
}
