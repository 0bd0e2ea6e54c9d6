import type { Dialect } from "../../course/layout.ts";
import type { Block, Cursor, Reader } from "../../markdown/reader.ts";
import { defineSyntax } from "../../markdown/syntax.ts";
import { include } from "./include.ts";
import { mdbookLayout } from "./layout.ts";

/** `{{#title …}}` names the page in a browser's tab. */
function pageTitle(at: Cursor, reader: Reader): Block | undefined {
  const title = /^ {0,3}\{\{#title (.+)\}\}\s*$/.exec(at.first.text)?.[1];
  if (!title) return undefined;
  reader.metadata.pagetitle = title.trim();
  return { count: 1 };
}

export const mdbook: Dialect = {
  marksFolder: (has) => has("book.toml"),
  findLayout: mdbookLayout,
  everywhere: defineSyntax("mdbook", { includes: [include], blockRules: [{ rule: pageTitle, before: "code" }] }),
};
