import type { Context, CourseFile } from "../model/context.ts";
import { limits } from "../model/limits.ts";
import type { Named } from "../model/settings.ts";
import type { Position } from "../model/tree.ts";
import { isExternal } from "../text/url.ts";

const string = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const url = String.raw`url\(\s*(${string}|[^\s"'()]*)\s*\)`;
// Comments and strings are matched only so that nothing inside them is.
const references = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|@import\s*(?:${url}|(${string}))([^;]*);?|${url}|@charset[^;]*;|${string}`,
  "gi",
);

/**
 * An author's stylesheet with its imports written in, and each file that it names given the URL that `place` returns.
 * What is missing or on the web is reported and left out, so that no output asks a third party for anything.
 */
export function readStylesheet(
  named: Named,
  { files, report }: Pick<Context, "files" | "report">,
  place: (file: CourseFile) => string,
): string {
  const find = (what: string, name: string, position: Position): CourseFile | undefined => {
    if (isExternal(name)) return void report("remote-file", position, { what, name });
    const lookup = files.findUrl(name.replace(/[?#].*$/, ""), position);
    if (!lookup.found && lookup.reason === "missing") report("missing-file", position, { what, name, ...lookup });
    return lookup.found;
  };
  const seen = new Set<string>();
  const read = (name: string, from: Position): string => {
    const file = find("stylesheet", name, from);
    if (!file || seen.has(file.path)) return "";
    seen.add(file.path);
    const css = files.readText(file, limits.lessonBytes);
    let [line, counted] = [1, 0];
    const change = (whole: string, imported = "", quoted = "", media = "", used = "", offset = 0): string => {
      if (/^@charset/i.test(whole)) return "";
      const target = (imported || quoted || used).replace(/^["']|["']$/g, "");
      if (!target || /^(data:|#)/i.test(target)) return whole;
      for (; counted < offset; counted++) if (css[counted] === "\n") line++;
      const position = { file: file.path, line };
      if (!used) return media.trim() ? `@media ${media} {\n${read(target, position)}\n}` : read(target, position);
      const found = find("file", target, position);
      return found ? `url("${place(found)}")` : "none";
    };
    return css.replace(references, change);
  };
  return read(named.name, named.position);
}
