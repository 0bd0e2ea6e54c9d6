import { posix } from "node:path";
import type { Report } from "../../model/report.ts";
import { uniqueIds } from "../../text/identifier.ts";
import type { Entry } from "./entries.ts";

/** A lesson's path from the lessons' folder, or else from the course folder, without its extension. */
function usualSlug(path: string, root: string): string {
  const fromRoot = posix.relative(`/${root}`, `/${path}`);
  let shown = fromRoot;
  if (path.startsWith("../")) shown = posix.basename(path);
  else if (fromRoot.startsWith("../")) shown = path;
  return shown.replace(/\.\w+$/, "").replace(/^_(episodes|extras)\//, "");
}

export function slugMaker(root: string, report: Report): (entry: Entry, isHome: boolean) => string {
  const owners = new Map<string, string>();
  const unique = uniqueIds(["404"]);
  return ({ file: { path } }, isHome) => {
    const wanted = isHome ? "index" : usualSlug(path, root);
    // Many disks do not tell capitals from small letters.
    const key = wanted.toLowerCase();
    const suffix = unique(key).slice(key.length);
    const slug = wanted + suffix;
    if (suffix) report("same-page", { file: path }, { other: owners.get(key) ?? "404.html", page: `${slug}.html` });
    else owners.set(key, path);
    return slug;
  };
}

export function titleSlug(title: string): string {
  const bare = title
    .normalize("NFKD")
    .replace(/(?<=\p{sc=Latin})\p{M}+|['’]/gu, "")
    .normalize("NFC")
    .toLowerCase();
  return [...bare.replace(/[^\p{L}\p{N}\p{M}]+/gu, "-")].slice(0, 60).join("").replace(/^-|-$/g, "") || "course";
}
