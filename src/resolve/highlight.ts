import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { className } from "../model/class-names.ts";
import type { Context } from "../model/context.ts";
import { type Course, mapNodes } from "../model/course.ts";
import type { CodeBlock, Token } from "../model/tree.ts";
import { asBoolean } from "../model/values.ts";
import { collect } from "../model/walk.ts";

/** From TextMate's scopes to the roles that styles/code.css colours. */
const roles = Object.entries({
  comment: "comment, punctuation.definition.comment",
  keyword: "keyword, storage",
  string: "string, markup.inline.raw, markup.underline.link",
  constant: "constant, keyword.other.unit",
  function: "entity.name.function, support.function, entity.name.command",
  type: "entity.name.type, entity.name.class, support.type, support.class",
  variable: "variable.language, variable.other.normal, variable.parameter.positional",
  tag: "entity.name.tag",
  attribute: "entity.other.attribute-name, support.type.property-name",
  inserted: "markup.inserted",
  deleted: "markup.deleted",
  heading: "markup.heading, entity.name.section",
  "": "keyword.operator, string.unquoted",
});
const colourOf = (index: number): string => `#${String(index + 1).padStart(6, "0")}`;
const otherNames: Record<string, string> = {
  rscript: "r",
  octave: "matlab",
  commonlisp: "lisp",
  dosbat: "bat",
  xhtml: "html",
};

type Highlighter = (text: string, language: string) => Promise<Token[][] | null>;
let loading: Promise<Highlighter> | undefined;

async function load(): Promise<Highlighter> {
  const [{ createHighlighterCore }, { createOnigurumaEngine }, { bundledLanguages }] = await Promise.all([
    import("shiki/core"),
    import("shiki/engine/oniguruma"),
    import("shiki/langs"),
  ]);
  const settings = roles.map(([, scope], index) => ({
    scope: scope.split(", "),
    settings: { foreground: colourOf(index) },
  }));
  const wasm = readFileSync(createRequire(import.meta.url).resolve("shiki/onig.wasm"));
  const shiki = await createHighlighterCore({
    themes: [{ name: "roles", fg: "#000000", settings }],
    // Given the bytes themselves, Shiki would ask whether they are a Response, for which Node loads all of `fetch`.
    engine: createOnigurumaEngine({ instantiator: (imports) => WebAssembly.instantiate(wasm, imports) }),
  });
  const grammars = new Map(Object.entries(bundledLanguages));
  return async (text, language) => {
    const lang = Object.hasOwn(otherNames, language) ? (otherNames[language] ?? "") : language;
    const grammar = grammars.get(lang);
    if (!grammar) return null;
    if (!shiki.getLoadedLanguages().includes(lang)) await shiki.loadLanguage(grammar);
    // With a time limit, a slow machine would colour differently.
    const lines = shiki.codeToTokensBase(text, {
      lang,
      theme: "roles",
      tokenizeTimeLimit: 0,
      tokenizeMaxLineLength: 1000,
    });
    return lines.map((line) =>
      line.map(({ content, color }) => ({ text: content, role: roles[Number(color?.slice(1)) - 1]?.[0] || undefined })),
    );
  };
}

type Lines = Token[][] | null;
const keyOf = ({ language, text }: CodeBlock): string => `${language}\n${text}`;
/** The last course's code, for the build that follows while it is served. */
let latest = new Map<string, Lines>();

export async function highlightCode(course: Course, { cache }: Context): Promise<Course> {
  const all = course.lessons.flatMap(({ body }) => collect(body, "codeBlock"));
  const blocks = all.filter(
    ({ language, text }) => language && !/^(te?xt|output|plain)$/.test(language) && text.length < 200_000,
  );
  const keys = blocks.map(keyOf);
  const known = blocks.length > 0 ? cache.get("code", keys) : undefined;
  const coloured = new Map<string, Lines>(known && JSON.parse(Buffer.from(known).toString()));
  for (const block of blocks.filter((each) => !coloured.has(keyOf(each)))) {
    loading ??= load();
    const highlight = await loading;
    const key = keyOf(block);
    coloured.set(key, latest.get(key) ?? (await highlight(block.text, block.language?.toLowerCase() ?? "")));
  }
  if (!known && blocks.length > 0) cache.set("code", keys, JSON.stringify([...coloured]));
  latest = coloured;
  const numbered = asBoolean(course.settings.metadata["line-numbers"]);
  return mapNodes(course, "codeBlock", (block) => {
    const lines = coloured.get(keyOf(block)) ?? undefined;
    const classes = [...block.attributes.classes, ...(numbered && lines ? [className.numberLines] : [])];
    return { ...block, lines, attributes: { ...block.attributes, classes } };
  });
}
