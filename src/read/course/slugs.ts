import { posix } from "node:path";
import type { Report } from "../../model/report.ts";
import { uniqueIds } from "../../text/identifier.ts";
import type { Entry } from "./entries.ts";

export function slugMaker(root: string, report: Report): (entry: Entry, isHome: boolean) => string {
  const taken = new Map<string, string>();
  const unique = uniqueIds(["404"]);
  return ({ file: { path } }, isHome) => {
    const inside = [posix.relative(`/${root}`, `/${path}`), path, posix.basename(path)].find(
      (each) => !each.startsWith("../") && !path.startsWith("../"),
    );
    const wanted = isHome
      ? "index"
      : (inside ?? posix.basename(path)).replace(/\.\w+$/, "").replace(/^_(episodes|extras)\//, "");
    // Many disks do not tell capitals from small letters.
    const slug = wanted + unique(wanted.toLowerCase()).slice(wanted.toLowerCase().length);
    if (slug !== wanted)
      report(
        "same-page",
        { file: path },
        { other: taken.get(wanted.toLowerCase()) ?? "404.html", page: `${slug}.html` },
      );
    else taken.set(wanted.toLowerCase(), path);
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
