/** Text that code or HTML took in by accident. */
import type { Token } from "markdown-it";
import type { CodeBlock, Position } from "../../../model/tree.ts";
import { quoted, type Slip, type SlipContext } from "./slip.ts";

const code = "text-as-code";

function below(position: Position, lines: number): Position {
  return { ...position, line: (position.line ?? 1) + lines, column: undefined };
}

/** A fence with a language closes nothing, so the block before it goes on to the next bare fence. */
export function fenceInFence({ text, position, language }: CodeBlock, { written }: SlipContext): Slip | undefined {
  if (!position || !/```|~~~/.test(text) || /^(md|markdown|rmd|qmd)$/i.test(language ?? "")) return undefined;
  // Indented code starts with its own first line, which may be a fence on show.
  if (/^\s*(```|~~~)/.test(text)) return undefined;
  const fence = /^[\s>]*(`{3,}|~{3,})/.exec(written(position))?.[1];
  const inner = fence ? new RegExp(`^ {0,3}${fence} ?(?:[\\w+#-]+|\\{.*\\})[ \\t]*$`, "m").exec(text) : null;
  if (!inner) return undefined;
  return {
    code,
    position,
    fault: `this code block is not closed before ${quoted(inner[0])} opens another`,
    remedy: `Put ${quoted(fence ?? "")} on a line of its own where the code ends. To show a fence in code, use a longer one round it.`,
  };
}

/** In CommonMark, a fence that is never closed takes in the rest of the lesson. */
function unclosedFence(token: Token, position: Position): Slip | undefined {
  const [from = 0, to = 0] = token.map ?? [];
  const isClosed = to - from > token.content.split("\n").length;
  if (isClosed || token.level > 0) return undefined;
  const remedy = `Put ${quoted(token.markup)} on a line of its own where the code ends.`;
  return { code, position, fault: "this code block is never closed", remedy };
}

function isSentence(text: string): boolean {
  const prose = text.replace(/\[([^[\]]{0,300})\]\([^()]{0,600}\)|`[^`]{1,200}`/g, "$1");
  return (
    /^[*_"“]{0,2}\p{Lu}\p{Ll}* /u.test(prose) && prose.split(" ").length >= 8 && !/[{}<>=|\\$#@]|\S {3}/.test(prose)
  );
}

function indentedText({ content }: Token, position: Position, { written }: SlipContext): Slip | undefined {
  const lines = content.trimEnd().split("\n");
  const [first = ""] = lines;
  // What a colon announces is an example, whatever it looks like. So is the source of the line above.
  const before = written(position, -1).trim() || written(position, -2).trim();
  if (/[:：][*_]*$/.test(before) || before === first.trim()) return undefined;
  const runsOn = lines.length === 1 && /^\p{L}/u.test(written(position, 1));
  const isProse = isSentence(first) && (runsOn || (lines.length === 1 && /[.?!]["”]?$/.test(first)));
  const isFenced = /^\s*```\w/.test(first) && lines.at(-1)?.trim() === "```";
  if (!isProse && !isFenced) return undefined;
  return {
    code,
    position,
    fault: "this text is indented by four spaces or a tab",
    remedy: `Line ${quoted(first)} up with the text above it. If it is code, put it between two lines of "\`\`\`".`,
  };
}

/** In CommonMark, HTML goes on until a blank line, and Markdown within it is not read. */
function markdownInHtml({ content }: Token, position: Position): Slip | undefined {
  if (/<(!--|\?|!\[|pre|code|script|style|textarea|svg|math)/i.test(content)) return undefined;
  const lines = content.split("\n");
  const markdown =
    /^\s*(#{1,6} \S|```|[-*] \S|1\. \S)|^[^<>]*(\*\*\p{L}[^*<>]{0,200}\*\*|\]\([^\s()<>]{1,600}\))[^<>]*$/u;
  const index = lines.findIndex((line, n) => n > 0 && line.length < 1000 && markdown.test(line));
  if (index < 0) return undefined;
  return {
    code: "block-as-text",
    position: below(position, index),
    fault: "this Markdown follows an HTML tag with no blank line",
    remedy: `Put a blank line above ${quoted(lines[index] ?? "")}.`,
  };
}

export function verbatimSlip(token: Token, position: Position, context: SlipContext): Slip | undefined {
  if (token.type === "fence") return unclosedFence(token, position);
  return token.type === "html_block" ? markdownInHtml(token, position) : indentedText(token, position, context);
}
