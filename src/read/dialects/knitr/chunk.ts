/** The code chunks of R Markdown and Quarto. They are shown, and never run. */

import { attributes, div, paragraph, plainText } from "../../../model/nodes.ts";
import type { Node, Position } from "../../../model/tree.ts";
import { asText } from "../../../model/values.ts";
import { readAttributes } from "../../markdown/attributes.ts";
import { standingAt, toLines } from "../../markdown/lines.ts";
import type { Later, Reader } from "../../markdown/reader.ts";
import { readYaml } from "../../yaml/index.ts";

/** bookdown once wrote these blocks as chunks, with Markdown inside. */
const proseEngines =
  /^(theorem|lemma|corollary|proposition|conjecture|definition|example|exercise|hypothesis|proof|remark|solution|block2?|asis)$/;
const optionLines = /^(?:(?:#|\/\/|%%|--)\|.*(?:\n|$))+/;

const optionPair = /([\w.]+)\s*=\s*(?:(["'])((?:\\.|(?!\2)[^\\])*)\2|([^,}]*))/g;
const includeGraphics = /^\s*(?:knitr::)?include_graphics\((?:path\s*=\s*)?(["'])([^"']+)\1\)\s*$/;

type Options = Record<string, string | undefined>;

const isOff = (option = ""): boolean => /^F(ALSE)?$/i.test(option);

function readOptions(head: string, text: string, position: Position): Options {
  const options: Options = { label: /^[\s,]+([\w-]+)\s*(?:,|\})/.exec(head)?.[1] };
  for (const [, key = "", , quoted, bare] of head.matchAll(optionPair)) {
    options[key.replace(".", "-")] = quoted?.replace(/\\(.)/g, "$1") ?? bare?.trim();
  }
  const yaml = readYaml(optionLines.exec(text)?.[0].replace(/^\S+?\| ?/gm, "") ?? "", position);
  if (yaml.fault === undefined) {
    for (const [key, value] of Object.entries(yaml.metadata)) options[key.replace(".", "-")] = asText(value);
  }
  return options;
}

function pictureOf(url: string, caption: Node[], options: Options, position: Position): Node {
  const pairs: Record<string, string> = options["out-width"] ? { width: options["out-width"] } : {};
  const alt = options["fig-alt"] ?? plainText(caption);
  return { kind: "image", url, alt, attributes: attributes({ pairs }), position };
}

/** A chunk shows its code, or the picture if all that it does is to include one. */
function codeChunk(language: string, text: string, options: Options, position: Position, reader: Reader): Node[] {
  const picture = includeGraphics.exec(text)?.[2];
  if (!picture && reader.firstTime("chunk")) reader.report("code-not-run", position, {});
  // knitr shows nothing of these, and teachers keep solutions in them.
  if (isOff(options.include) || (isOff(options.echo) && isOff(options.eval))) return [];
  const caption = reader.inlines(standingAt(options["fig-cap"] ?? options["tbl-cap"] ?? "", position));
  const shown: Node = picture
    ? pictureOf(picture, caption, options, position)
    : { kind: "codeBlock", text, language: language.toLowerCase(), attributes: attributes(), position };
  const { label } = options;
  if (label?.startsWith("tbl-")) return [div([shown, paragraph(caption)], { id: label })];
  if (caption.length === 0 && !label?.startsWith("fig-")) return [picture ? paragraph([shown]) : shown];
  const id = label && (label.startsWith("fig-") ? label : `fig:${label}`);
  return [{ kind: "figure", children: [shown], caption, attributes: attributes({ id }), position }];
}

/** A fence that opens with `{r}`, `{python}` or the like, which are not attributes in Pandoc's sense. */
export function chunk(info: string, written: string, position: Position, reader: Reader): Later | undefined {
  if (!reader.has("fenced_code_attributes") || !/^\{+\w/.test(info) || readAttributes(info, 0)) return undefined;
  const [, language = "", head = ""] = /^\{+(\w+)(.*)$/s.exec(info) ?? [];
  const options = readOptions(head, written, position);
  const { label, name, type } = options;
  if (proseEngines.test(language)) {
    const inside = reader.blocks(toLines(written, { ...position, line: (position.line ?? 0) + 1 }));
    return () => [
      { ...div(inside(), { id: label, classes: [type ?? language], pairs: name ? { name } : {} }), position },
    ];
  }
  const text = written.replace(optionLines, "").replace(/^\n+/, "");
  return () => codeChunk(language, text, options, position, reader);
}
