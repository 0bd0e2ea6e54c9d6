/** Making and joining the syntaxes that dialects supply. */
import type { Syntax } from "./reader.ts";

export function defineSyntax(name: string, given: Partial<Omit<Syntax, "name">>): Syntax {
  return { ...joinSyntaxes([]), ...given, name };
}

/** Where two have a rule for the same text, the earlier one wins. */
export function joinSyntaxes(syntaxes: Syntax[]): Syntax {
  return {
    name: syntaxes.map((each) => each.name).join("+"),
    frontMatter: syntaxes.flatMap((each) => each.frontMatter),
    beforeIncludes: syntaxes.flatMap((each) => each.beforeIncludes),
    includes: syntaxes.flatMap((each) => each.includes),
    commentsInCode: syntaxes.some((each) => each.commentsInCode),
    beforeParsing: syntaxes.flatMap((each) => each.beforeParsing),
    blockRules: syntaxes.flatMap((each) => each.blockRules),
    fences: syntaxes.flatMap((each) => each.fences),
    definitions: syntaxes.flatMap((each) => each.definitions),
    inlineRules: syntaxes.flatMap((each) => each.inlineRules),
    definedWords: Object.fromEntries(syntaxes.toReversed().flatMap((each) => Object.entries(each.definedWords))),
    afterParsing: syntaxes.flatMap((each) => each.afterParsing),
  };
}
