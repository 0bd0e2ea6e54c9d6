import type { Dialect } from "../../course/layout.ts";
import type { IncludeForm } from "../../markdown/reader.ts";
import { defineSyntax } from "../../markdown/syntax.ts";
import { quartoLayout } from "./layout.ts";
import { shortcode } from "./shortcode.ts";

const include: IncludeForm = {
  pattern: /(?<!\{)\{\{<\s*include\s+["']?([^"'>]+?)["']?\s*>\}\}/,
  read: ([, name = ""]) => ({ name }),
};

export const quarto: Dialect = {
  marksFolder: (has) => has("_quarto.yml") || has("_quarto.yaml"),
  findLayout: quartoLayout,
  everywhere: defineSyntax("quarto", { includes: [include], inlineRules: [{ signs: "{", rule: shortcode }] }),
};
