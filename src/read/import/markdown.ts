/** Writes the lesson: its front matter and its text. */
import { stringify } from "yaml";
import { type Block, type Document, type MetaValue, serialise } from "../../pandoc/ast.ts";
import { outputText, type Pandoc } from "../../pandoc/process.ts";
import { textOf } from "../../pandoc/walk.ts";

const dialect = "markdown-smart-simple_tables-multiline_tables-raw_html-native_divs-native_spans";
const textKeys = ["title", "subtitle", "author", "date", "abstract"];
/** Stands between the values and the text, which Pandoc writes in one go so that their notes are numbered together. */
const divider = "\uFDD2";

function valuesOf(value: MetaValue | undefined): Block[][] {
  switch (value?.t) {
    case "MetaList":
      return value.c.flatMap(valuesOf);
    case "MetaBlocks":
      return [value.c];
    case "MetaInlines":
      return [[{ t: "Plain", c: value.c }]];
    case "MetaString":
      return [[{ t: "Plain", c: [{ t: "Str", c: value.c }] }]];
    default:
      return [];
  }
}

/** Pandoc would escape "1. March" as if it stood at the start of a line. */
function plainValue([first, second]: Block[]): string | undefined {
  if (second || (first?.t !== "Plain" && first?.t !== "Para")) return undefined;
  const isPlain = first.c.every(({ t }) => t === "Str" || t === "Space") && !/[\\*_`$[\]<>@^~]/.test(textOf(first.c));
  return isPlain ? textOf(first.c) : undefined;
}

/** `settings` follow the title and its kin in the front matter. */
export async function lessonText(
  { meta, blocks }: Document,
  settings: Record<string, string | string[] | boolean | undefined>,
  pandoc: Pandoc,
): Promise<string> {
  const values = textKeys.flatMap((key) => valuesOf(meta[key]).map((content) => ({ key, content })));
  const divided = values.flatMap(({ content }): Block[] => [...content, { t: "Para", c: [{ t: "Str", c: divider }] }]);
  const written = await pandoc({
    options: { from: "json", to: dialect, wrap: "none" },
    input: serialise({ meta: {}, blocks: [...divided, ...blocks] }),
  });
  const parts = outputText(written).split(divider);
  const front: Record<string, string | string[] | boolean | undefined> = {};
  for (const key of textKeys) {
    const own = values.flatMap((value, index) =>
      value.key === key ? (plainValue(value.content) ?? parts[index]?.trim()) || [] : [],
    );
    if (own.length > 0) front[key] = own.length > 1 ? own : own[0];
  }
  for (const [key, value] of Object.entries(settings)) if (value) front[key] = value;
  const text = parts.slice(values.length).join("").replace(/^\n+/, "");
  return Object.keys(front).length > 0 ? `---\n${stringify(front, { lineWidth: 0 })}---\n\n${text}` : text;
}
