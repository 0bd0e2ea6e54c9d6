import { className } from "../../../model/class-names.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { CodeBlock, Element, Heading, LineBlock, Node, Paragraph } from "../../../model/tree.ts";
import { childLists } from "../../../model/walk.ts";
import { attr, type Block, type Inline, words } from "../../../pandoc/ast.ts";
import { captionParagraph } from "./captions.ts";
import type { Converter } from "./converter.ts";
import { directed } from "./direction.ts";
import { anchored, code, withoutControlCharacters } from "./inlines.ts";
import { placed, remembered, styledParagraph, styledWords } from "./marks.ts";

export function paragraph(node: Paragraph, convert: Converter): Block[] {
  return [{ t: node.plain ? "Plain" : "Para", c: directed(convert.inlines(node.children), convert) }];
}

function numberOf(node: Heading, convert: Converter): Inline[] {
  const { part, colon } = convert.labels;
  if (!node.number) return [];
  if (hasClass(node, className.partTitle)) return words(`${part} ${node.number}${colon} `);
  return [...styledWords("Section Number", words(node.number), convert), { t: "Space" }];
}

export function headingWords(node: Heading, convert: Converter): Inline[] {
  return directed([...numberOf(node, convert), ...convert.inlines(node.children)], convert);
}

export function heading(node: Heading, convert: Converter): Block[] {
  const { id } = node.attributes;
  const content = headingWords(node, convert);
  if (convert.to === "latex" && hasClass(node, className.partTitle)) {
    const tex = (source: string): Inline => ({ t: "RawInline", c: ["latex", source] });
    return [{ t: "Plain", c: [tex("\\part{"), ...content, tex("}"), ...anchored(id)] }];
  }
  return [{ t: "Header", c: [Math.min(6, node.level + convert.headingShift), attr(id), content] }];
}

/** Pandoc copies code into a `verbatim` environment, so code that ends that environment goes line by line instead. */
function verbatim(text: string, language: string | undefined, convert: Converter): Block[] {
  if (convert.to === "latex" && /\\end\s*\{\s*verbatim/i.test(text)) {
    return [{ t: "LineBlock", c: text.split("\n").map((line) => code(line, convert)) }];
  }
  return [{ t: "CodeBlock", c: [attr("", language ? [language] : []), withoutControlCharacters(text)] }];
}

export function codeBlock(node: CodeBlock, convert: Converter): Block[] {
  const content = [...captionParagraph(node, "Code Caption", convert), ...verbatim(node.text, node.language, convert)];
  return remembered(
    { kind: "code", name: node.language ?? "" },
    [{ t: "Div", c: [attr(node.attributes.id), content] }],
    convert,
  );
}

export function lineBlock(node: LineBlock, convert: Converter): Block[] {
  const lines = (inner: Converter): Block[] => [
    { t: "LineBlock", c: node.lines.map((line) => directed(inner.inlines(line), inner)) },
  ];
  const content = convert.place.style ? lines(convert) : placed({ style: "Line Block" }, convert, lines);
  return remembered({ kind: "lines", name: "" }, content, convert);
}

/** LibreOffice shows Pandoc's rule in a Word file as a dot. */
export function rule(convert: Converter): Block[] {
  if (convert.to !== "docx") return [{ t: "HorizontalRule" }];
  return remembered({ kind: "rule", name: "" }, styledParagraph("Rule", [], convert), convert);
}

export function pageBreak(convert: Converter): Block[] {
  switch (convert.to) {
    case "docx":
      return [{ t: "RawBlock", c: ["openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>'] }];
    case "odt":
      return styledParagraph("Page Break", [], convert);
    case "latex":
      return [{ t: "RawBlock", c: ["latex", "\\newpage"] }];
    case "rtf":
      return [{ t: "RawBlock", c: ["rtf", "\\page"] }];
    case "pptx":
      return [];
  }
}

function preformattedText(node: Node): string {
  if (node.kind === "lineBreak") return "\n";
  return "text" in node ? node.text : childLists(node).flat().map(preformattedText).join("");
}

export function blockElement(node: Element, convert: Converter): Block[] {
  return node.tag === "pre" ? verbatim(preformattedText(node), undefined, convert) : convert.blocks(node.children);
}
