import { className } from "../../../model/class-names.ts";
import { attributes } from "../../../model/nodes.ts";
import { judgeNode } from "../../../model/secrets.ts";
import type { Node, Position } from "../../../model/tree.ts";
import { merged, readAttributes } from "../attributes.ts";
import { unescaped } from "../escapes.ts";
import { isNode } from "../flow.ts";
import { dedent, indentOf } from "../lines.ts";
import { rawContent } from "../raw.ts";
import type { Block, Cursor, Later, Reader } from "../reader.ts";
import { judgeChunkOptions, judgeFenceInfo } from "../secrets/code.ts";
import { nameOf } from "../secrets/marks.ts";
import { tellOfMark } from "../secrets/screen.ts";

const opening = /^ {0,3}(?:(`{3,})([^`]*|\s*\{.*\}\s*)|(~{3,})(.*))$/;

/** The line that closes a fence opened here. In Pandoc, a fence that is never closed is no fence. */
export function fenceEnd(at: Cursor): number {
  const match = opening.exec(at.first.text);
  const run = match?.[1] ?? match?.[3];
  return run ? at.find(new RegExp(`^ {0,3}${run[0]}{${run.length},}[ \t]*$`), 1) : -1;
}

export function fence(at: Cursor, reader: Reader): Block | undefined {
  const end = fenceEnd(at);
  if (end < 0) return undefined;
  const indent = indentOf(at.first.text);
  const text = at.lines(1, end).map((line) => dedent(line, indent).text);
  const info = at.first.text.replace(/^ *(`+|~+)/, "");
  return { count: end + 1, make: codeBlock(info, text.join("\n"), at.first.at, reader) };
}

/** `info` is a language, attributes, both, `{=format}`, or a dialect's own form. */
export function codeBlock(info: string, text: string, position: Position, reader: Reader): Later {
  const { secrecy } = reader.screen;
  const content = codeContent(info, text, position, reader);
  const secret = judgeFenceInfo(info, secrecy) ?? judgeChunkOptions(text, secrecy);
  if (!secret) return content;
  tellOfMark(secret, info, position, reader);
  return () => {
    const items = content();
    const isMarked = items.every((item) => isNode(item) && judgeNode(item, secrecy));
    if (isMarked) return items;
    // A chunk may make a figure with a caption, and all of it is secret.
    const classes = [secrecy.hidesSolutions && nameOf(secret, info) === "solution" ? "solution" : "instructor"];
    return [
      { kind: "divOpen", attributes: attributes({ classes }), position },
      ...items,
      { kind: "divClose", position },
    ];
  };
}

function codeContent(written: string, text: string, position: Position, reader: Reader): Later {
  const info = written.trim();
  const format = reader.has("raw_attribute") && /^\{=([\w*-]+)\}$/.exec(info)?.[1];
  if (format) return () => rawContent(format, text, true, position, reader);
  if (info === "math" && reader.flavour.family === "commonmark") {
    const formula: Node = { kind: "formula", tex: text, display: true, attributes: attributes(), position };
    return () => [{ kind: "paragraph", children: [formula], position }];
  }
  for (const rule of reader.syntax.fences) {
    const found = rule(info, text, position, reader);
    if (found) return found;
  }
  const brace = reader.has("fenced_code_attributes") ? info.indexOf("{") : -1;
  const given = readAttributes(info, brace)?.attributes;
  // Options may follow the language, as in "rust,ignore".
  const [word] = unescaped(given ? info.slice(0, brace) : info).split(/[\s,]/);
  const marks = merged(attributes(), given);
  const numbered = /^(numberLines|number-lines)$/;
  const language = word || marks.classes.find((name) => !numbered.test(name));
  const classes = marks.classes
    .filter((name) => name !== language)
    .map((name) => name.replace(numbered, className.numberLines));
  if (marks.pairs["code-line-numbers"] === "true") classes.push(className.numberLines);
  return () => {
    const caption = marks.pairs.caption ?? marks.pairs["lst-cap"] ?? marks.pairs.filename;
    const words = caption ? reader.inlines({ text: caption, at: () => position }) : undefined;
    return [{ kind: "codeBlock", text, language, caption: words, attributes: { ...marks, classes }, position }];
  };
}
