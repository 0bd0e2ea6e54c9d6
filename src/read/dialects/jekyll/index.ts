import type { Dialect } from "../../course/layout.ts";
import type { IncludeForm } from "../../markdown/reader.ts";
import { defineSyntax } from "../../markdown/syntax.ts";

const include: IncludeForm = {
  pattern: /\{%-?\s*include(?:_relative)?\s+([\w./-]+)\s*-?%\}/,
  read: ([, name = ""], { inCode }) => (inCode ? undefined : { name, optional: true }),
};

/** Jekyll runs Liquid before it knows what is code. */
const siteSyntax = defineSyntax("jekyll-site", { commentsInCode: true });

export const jekyll: Dialect = {
  everywhere: defineSyntax("jekyll", { includes: [include] }),
  findSyntax: ({ first }) => (first("_config.yml", "_config.yaml") ? siteSyntax : undefined),
};
