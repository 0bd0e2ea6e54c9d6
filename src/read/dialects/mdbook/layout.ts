import { createRequire } from "node:module";
import { posix } from "node:path";
import type { CourseFile } from "../../../model/context.ts";
import { limits } from "../../../model/limits.ts";
import { stop } from "../../../model/report.ts";
import type { Metadata } from "../../../model/settings.ts";
import { asMetadata, asText } from "../../../model/values.ts";
import { decodeUrl } from "../../../text/url.ts";
import { declaredAt } from "../../course/declared.ts";
import { type Entry, listed } from "../../course/entries.ts";
import type { Layout, Search } from "../index.ts";

function readToml(text: string, file: string): Metadata {
  const { parse, TomlError }: typeof import("smol-toml") = createRequire(import.meta.url)("smol-toml");
  try {
    return JSON.parse(JSON.stringify(parse(text)), (_, value: unknown) =>
      typeof value === "number" ? String(value) : value,
    );
  } catch (fault) {
    if (!(fault instanceof TomlError)) throw fault;
    return stop("unreadable-settings", { file, line: fault.line }, { reason: fault.message.split("\n")[0] ?? "" });
  }
}

/** Links outside the list are the front and back matter, and headings after the first name parts. */
function summary(file: CourseFile, { files, out, report }: Search): Entry[] {
  const entries: Entry[] = [];
  const indents: number[] = [];
  let [part, inMain, opened]: [Entry["part"], boolean, boolean] = [undefined, false, false];
  const text = files.readText(file).replace(/<!--.*?-->/gs, (comment) => comment.replace(/[^\n]/g, ""));
  for (const [index, line] of text.split("\n").entries()) {
    const heading = /^# +(.*\S)/.exec(line)?.[1];
    if (heading && opened) part = { title: heading };
    opened ||= /\S/.test(line);
    const [, indent = "", bullet, title, name] = /^(\s*)([*+-]\s+)?\[(.*)\]\(<?([^#>]*)[^)]*\)/.exec(line) ?? [];
    if (name === undefined) continue;
    inMain ||= Boolean(bullet);
    const width = indent.replaceAll("\t", "    ").length;
    while ((indents.at(-1) ?? -1) >= width) indents.pop();
    const depth = indents.push(width) - 1;
    // A chapter with no file is a draft.
    for (const entry of name ? listed(decodeUrl(name), { file: file.path, line: index + 1 }, files, out, report) : []) {
      entries.push(
        bullet
          ? { ...entry, title, depth, part, matter: "main" }
          : { ...entry, title, matter: inMain ? "back" : "front" },
      );
    }
  }
  return entries;
}

export function mdbook(search: Search): Layout | undefined {
  const file = search.first("book.toml");
  const toml = file ? readToml(search.files.readText(file, limits.settingsBytes), file.path) : {};
  const { title, authors, description, language, src } = asMetadata(toml.book);
  const list = search.first(posix.join(asText(src) ?? "src", "SUMMARY.md"));
  if (!list) return undefined;
  const css = asMetadata(asMetadata(toml.output).html)["additional-css"];
  const declared = declaredAt({ title, authors, description, language, css }, { file: (file ?? list).path, line: 1 });
  return {
    project: "mdbook",
    declared,
    roots: [posix.dirname(list.path).replace(/^\.$/, "")],
    entries: () => summary(list, search),
  };
}
