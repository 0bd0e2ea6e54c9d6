/** The other tools whose files lessonpress reads. Nothing outside this folder knows their names. */
import { nothing } from "../course/declared.ts";
import type { Dialect, Layout, Search } from "../course/layout.ts";
import type { Syntax } from "../markdown/reader.ts";
import { joinSyntaxes } from "../markdown/syntax.ts";
import { bookdown } from "./bookdown/index.ts";
import { carpentries } from "./carpentries/index.ts";
import { jekyll } from "./jekyll/index.ts";
import { knitr } from "./knitr/index.ts";
import { mdbook } from "./mdbook/index.ts";
import { multimarkdown } from "./multimarkdown/index.ts";
import { quarto } from "./quarto/index.ts";

/** Where two would take a course or a piece of text, the earlier one wins. */
export const dialects: Dialect[] = [quarto, mdbook, carpentries, bookdown, jekyll, knitr, multimarkdown];

export const commonSyntax: Syntax = joinSyntaxes(dialects.flatMap((dialect) => dialect.everywhere ?? []));

export function findLayout(search: Search): Layout {
  for (const dialect of dialects) {
    const layout = dialect.findLayout?.(search);
    if (layout) return layout;
  }
  // A plain folder is read as Pandoc would read its files.
  return { declared: nothing, joinsFiles: true };
}

export function findSyntax(layout: Layout, search: Search): Syntax {
  const found = [layout.syntax, ...dialects.map((dialect) => dialect.findSyntax?.(search))];
  return joinSyntaxes([...found.filter((syntax) => syntax !== undefined), commonSyntax]);
}
