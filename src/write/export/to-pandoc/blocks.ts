import { className } from "../../../model/class-names.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { Box, CodeBlock, Div, Element, Heading, Node, Tabs } from "../../../model/tree.ts";
import { childLists } from "../../../model/walk.ts";
import { attr, type Block, type Inline, words } from "../../../pandoc/ast.ts";
import { caption } from "./captions.ts";
import type { Converter } from "./converter.ts";
import { anchored, code } from "./inlines.ts";

function numberOf(node: Heading, { labels }: Converter): string {
  if (!node.number) return "";
  return hasClass(node, className.partTitle) ? `${labels.part} ${node.number}${labels.colon} ` : `${node.number} `;
}

export function heading(node: Heading, convert: Converter): Block[] {
  const { id } = node.attributes;
  const content = [...words(numberOf(node, convert)), ...convert.inlines(node.children)];
  if (convert.latex && hasClass(node, className.partTitle)) {
    const tex = (source: string): Inline => ({ t: "RawInline", c: ["latex", source] });
    return [{ t: "Plain", c: [tex("\\part{"), ...content, tex("}"), ...anchored(id)] }];
  }
  return [{ t: "Header", c: [Math.min(6, node.level + convert.headingShift), attr(id), content] }];
}

/** Pandoc copies code into a `verbatim` environment, so code that ends that environment goes line by line instead. */
function verbatim(text: string, language: string | undefined, { latex }: Converter): Block {
  if (latex && /\\end\s*\{\s*verbatim/i.test(text)) return { t: "LineBlock", c: text.split("\n").map(code) };
  return { t: "CodeBlock", c: [attr("", language ? [language] : []), text] };
}

export function codeBlock(node: CodeBlock, convert: Converter): Block[] {
  const content = [...caption(node, convert), verbatim(node.text, node.language, convert)];
  return [{ t: "Div", c: [attr(node.attributes.id), content] }];
}

function asParagraph(block: Block): Block {
  return block.t === "Plain" ? { t: "Para", c: block.c } : block;
}

export function div(node: Div, convert: Converter): Block[] {
  const style: Record<string, string> = hasClass(node, className.references) ? { "custom-style": "Bibliography" } : {};
  return [{ t: "Div", c: [attr(node.attributes.id, [], style), convert.blocks(node.children).map(asParagraph)] }];
}

function titleLine(title: Node[], convert: Converter): Block[] {
  return title.length > 0 ? [{ t: "Para", c: [{ t: "Strong", c: convert.inlines(title) }] }] : [];
}

export function box(node: Box, convert: Converter): Block[] {
  const inside = [...titleLine(node.title, convert), ...convert.blocks(node.children)];
  // LaTeX lets lists and quotations nest only six deep, and a float stand in none.
  const isIndented = !convert.latex && !hasClass(node, className.theoremLike);
  return [{ t: "Div", c: [attr(node.attributes.id), isIndented ? [{ t: "BlockQuote", c: inside }] : inside] }];
}

export function tabs(node: Tabs, convert: Converter): Block[] {
  return node.tabs.flatMap(({ title, children }) => [...titleLine(title, convert), ...convert.blocks(children)]);
}

/** Each writer takes the one that is in its own format. */
export function pageBreak(): Block[] {
  return [
    { t: "RawBlock", c: ["latex", "\\newpage"] },
    { t: "RawBlock", c: ["openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>'] },
    { t: "RawBlock", c: ["rtf", "\\page"] },
  ];
}

function preformattedText(node: Node): string {
  if (node.kind === "lineBreak") return "\n";
  return "text" in node ? node.text : childLists(node).flat().map(preformattedText).join("");
}

export function blockElement(node: Element, convert: Converter): Block[] {
  return node.tag === "pre" ? [verbatim(preformattedText(node), undefined, convert)] : convert.blocks(node.children);
}
