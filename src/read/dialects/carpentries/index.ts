import { attributes, text } from "../../../model/nodes.ts";
import type { Dialect } from "../../course/layout.ts";
import { matchAt } from "../../markdown/lines.ts";
import type { Inline, Spot } from "../../markdown/reader.ts";
import { defineSyntax } from "../../markdown/syntax.ts";
import { episodesLayout } from "./episodes.ts";
import { workbenchLayout } from "./workbench.ts";

/** `{{ glosario.term }}` links to the Carpentries' glossary. */
function glosarioLink(at: Spot): Inline | undefined {
  const [whole, term = ""] = matchAt(/\{\{\s*glosario\.([\w-]+)\s*\}\}/y, at.text, at.offset) ?? [];
  if (!whole) return undefined;
  const url = `https://glosario.carpentries.org/en/#${term}`;
  const children = [text(term.replaceAll("_", " "))];
  const position = at.source.at(at.offset);
  return {
    end: at.offset + whole.length,
    make: () => ({ kind: "link", url, children, attributes: attributes(), position }),
  };
}

export const carpentries: Dialect = {
  marksFolder: (has) => has("config.yaml") && has("episodes"),
  findLayout: (search) => workbenchLayout(search) ?? episodesLayout(search),
  everywhere: defineSyntax("carpentries", { inlineRules: [{ signs: "{", rule: glosarioLink }] }),
};
