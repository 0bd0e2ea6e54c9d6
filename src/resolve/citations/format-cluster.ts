/** One call of the engine, for one citation. */
import type { Engine } from "@citation-js/core";
import type { JsonObject } from "./job.ts";
import { withEtAl } from "./names.ts";

export function formatCluster(cites: JsonObject[], engine: Engine): string {
  const html = engine.makeCitationCluster(cites);
  const isEmpty = /^\W*NO_PRINTED_FORM\W*$|CSL STYLE ERROR/.test(html);
  return isEmpty ? "" : withEtAl(html.replaceAll("[NO_PRINTED_FORM]", ""), engine);
}

/** Stands for any page, in a citation that is formatted once and then used for each. */
const anyPage = "98765";

/** Formats once the citations of one work that differ only in their page. */
export function sharingFormatter(engine: Engine): (cites: JsonObject[]) => string {
  const known = new Map<string, string[]>();
  return (cites) => {
    const [only] = cites;
    const page = String(only?.locator);
    const isOnePage = cites.length === 1 && only?.label === "page" && /^[1-9]\d{0,3}$/.test(page);
    if (!isOnePage) return formatCluster(cites, engine);
    const general = { ...only, locator: anyPage };
    const key = JSON.stringify(general);
    const parts = known.get(key) ?? formatCluster([general], engine).split(anyPage);
    known.set(key, parts);
    // Letters straight after the number are an ordinal's ending, which depends on it.
    const fitsAnyPage = parts.length === 2 && !/^\p{L}/u.test(parts[1] ?? "");
    return fitsAnyPage ? parts.join(page) : formatCluster(cites, engine);
  };
}
