/** Authors' names, where the engine does not print them as we need. */
import type { Engine } from "@citation-js/core";
import { isObject, type JsonObject } from "./job.ts";

/** Stands for BibTeX's "and others", which ends a list of names and is no name itself. */
const others = "\uE100";

export function markOthers(item: JsonObject): void {
  for (const field of Object.values(item)) {
    const last = Array.isArray(field) ? field.at(-1) : undefined;
    if (isObject(last) && last.family === "others" && !last.given) last.family = others;
  }
}

/** Puts "et al." in place of the marked name, and of the "and" before it. */
export function withEtAl(html: string, engine: Engine): string {
  const etAl = engine.getTerm("et-al");
  return html
    .replace(/(,?) (?:\S{1,5} )?\uE100(\.?)/g, (whole, comma: string, stop: string) => {
      // The short word before it is "and", unless it is an initial of the name before.
      const initial = /^,? (\p{Lu}\S* )/u.exec(whole)?.[1] ?? "";
      return `${comma} ${initial}${etAl}${etAl.endsWith(".") ? "" : stop}`;
    })
    .replaceAll(others, etAl);
}

export function surnames(item: JsonObject | undefined): string[] {
  const people = [item?.author ?? item?.editor ?? []].flat().filter(isObject);
  return people.map((name) => [name["non-dropping-particle"], name.family ?? name.literal].filter(Boolean).join(" "));
}

/** For styles whose citations have no names, such as those that number. */
export function plainAuthor(item: JsonObject | undefined, engine: Engine): string {
  const [first, second, third] = surnames(item);
  let words = first ?? String(item?.["title-short"] ?? item?.title ?? "");
  if (third) words += ` ${engine.getTerm("et-al")}`;
  else if (second) words += ` ${engine.getTerm("and")} ${second}`;
  const html = words.replace(/<[^>]*>/g, "").replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return withEtAl(html, engine);
}
