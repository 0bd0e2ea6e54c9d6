import { createRequire } from "node:module";
import { posix } from "node:path";
import { limits } from "../../../model/limits.ts";
import { stop } from "../../../model/report.ts";
import type { Metadata } from "../../../model/settings.ts";
import type { Node } from "../../../model/tree.ts";
import { asMetadata, asText } from "../../../model/values.ts";
import { replaceNodes } from "../../../model/walk.ts";
import { declaredAt } from "../../course/declared.ts";
import type { Layout, Search } from "../../course/layout.ts";
import { defineSyntax } from "../../markdown/syntax.ts";
import { readSummary } from "./summary.ts";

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

/** mdBook folds away the lines of Rust that start with "# ". A book cannot unfold them, so all are shown. */
function showHiddenLines(body: Node[]): Node[] {
  return replaceNodes(body, "codeBlock", (block) =>
    block.language === "rust" ? { ...block, text: block.text.replace(/^(\s*)#( |$)/gm, "$1") } : block,
  );
}

export function mdbookLayout(search: Search): Layout | undefined {
  const file = search.first("book.toml");
  const toml = file ? readToml(search.files.readText(file, limits.settingsBytes), file.path) : {};
  const { title, authors, description, language, src } = asMetadata(toml.book);
  const list = search.first(posix.join(asText(src) ?? "src", "SUMMARY.md"));
  if (!list) return undefined;
  const css = asMetadata(asMetadata(toml.output).html)["additional-css"];
  const declared = declaredAt({ title, authors, description, language, css }, { file: (file ?? list).path, line: 1 });
  return {
    declared,
    roots: [posix.dirname(list.path).replace(/^\.$/, "")],
    entries: () => readSummary(list, search),
    listedIn: "SUMMARY.md",
    from: "commonmark+header_attributes+tex_math_double_backslash+smart+definition_lists",
    syntax: defineSyntax("mdbook-project", { afterParsing: [showHiddenLines] }),
  };
}
