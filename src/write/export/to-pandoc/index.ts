/** Our resolved tree as Pandoc's. Takes the result of `sanitizeHtml`. */
import { ownLanguage } from "../../../model/lesson-language.ts";
import { isBlock } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { childLists } from "../../../model/walk.ts";
import { attr, type Block, type Inline, words } from "../../../pandoc/ast.ts";
import type { Place } from "../places.ts";
import { blockElement, codeBlock, heading, lineBlock, pageBreak, paragraph, rule } from "./blocks.ts";
import { box, tabs } from "./boxes.ts";
import { figure } from "./captions.ts";
import type { Converter, Exporting } from "./converter.ts";
import { ownDirection } from "./direction.ts";
import { div } from "./divs.ts";
import { anchoredFormula } from "./formula.ts";
import { image } from "./image.ts";
import {
  anchored,
  code,
  inlineElement,
  link,
  note,
  span,
  styled,
  withCommasBetweenNotes,
  withoutControlCharacters,
} from "./inlines.ts";
import { definitionList, list } from "./lists.ts";
import { placed } from "./marks.ts";
import { table } from "./table.ts";

function toInlines(node: Node, convert: Converter): Inline[] {
  switch (node.kind) {
    case "text":
      return words(withoutControlCharacters(node.text));
    case "lineBreak":
      return [{ t: "LineBreak" }];
    case "styled":
      return styled(node, convert);
    case "code":
      return code(node.text, convert);
    case "formula":
      return anchoredFormula(node, convert);
    case "link":
      return link(node, convert);
    case "image":
      return image(node, convert);
    case "span":
      return span(node, convert);
    case "note":
      return note(node, convert);
    case "indexTerm":
      return anchored(node.id);
    case "raw":
      return [{ t: "RawInline", c: [node.format, node.text] }];
    case "element":
      return inlineElement(node, convert);
    case "quoted":
    case "citation":
    case "conditional":
      return convert.inlines(node.children);
    // Raw HTML can put a block inside a line, where only its words can stand.
    case "paragraph":
    case "heading":
    case "codeBlock":
    case "blockQuote":
    case "list":
    case "definitionList":
    case "lineBlock":
    case "table":
    case "figure":
    case "div":
    case "box":
    case "tabs":
    case "division":
      return childLists(node).flatMap(convert.inlines);
    case "crossReference":
    case "rule":
    case "pageBreak":
    case "listing":
    case "macros":
      return [];
  }
}

function toBlocks(node: Node, convert: Converter): Block[] {
  switch (node.kind) {
    case "paragraph":
      return paragraph(node, convert);
    case "heading":
      return heading(node, convert);
    case "codeBlock":
      return codeBlock(node, convert);
    case "blockQuote":
      return [{ t: "BlockQuote", c: convert.blocks(node.children) }];
    case "list":
      return list(node, convert);
    case "definitionList":
      return definitionList(node, convert);
    case "lineBlock":
      return lineBlock(node, convert);
    case "table":
      return table(node, convert);
    case "figure":
      return figure(node, convert);
    case "div":
      return div(node, convert);
    case "box":
      return box(node, convert);
    case "tabs":
      return tabs(node, convert);
    case "rule":
      return rule(convert);
    case "pageBreak":
      return pageBreak(convert);
    case "raw":
      return [{ t: "RawBlock", c: [node.format, node.text] }];
    case "element":
      return blockElement(node, convert);
    case "division":
    case "conditional":
      return convert.blocks(node.children);
    case "listing":
    case "macros":
      return [];
    case "text":
    case "lineBreak":
    case "styled":
    case "quoted":
    case "code":
    case "formula":
    case "link":
    case "image":
    case "span":
    case "note":
    case "citation":
    case "crossReference":
    case "indexTerm":
      return [{ t: "Plain", c: toInlines(node, convert) }];
  }
}

/** LaTeX is left out, since each further language would need its own package and font. */
function blocksInLanguage(node: Node, convert: Converter): Block[] {
  const dir = ownDirection(node) ?? convert.place.dir;
  const content =
    dir === convert.place.dir ? toBlocks(node, convert) : placed({ dir }, convert, (inner) => toBlocks(node, inner));
  const lang = convert.to === "latex" ? undefined : ownLanguage(node)?.lang;
  return lang ? [{ t: "Div", c: [attr("", [], { lang }), content] }] : content;
}

/** Inlines that stand among blocks become a paragraph for each run of them. */
function withRunsAsParagraphs(nodes: Node[]): Node[] {
  const result: Node[] = [];
  let run: Node[] | undefined;
  for (const node of nodes) {
    if (node.kind === "macros") continue;
    if (isBlock(node)) {
      run = undefined;
      result.push(node);
    } else if (run) {
      run.push(node);
    } else {
      run = [node];
      result.push({ kind: "paragraph", plain: true, children: run });
    }
  }
  return result;
}

export function createConverter(exporting: Exporting): Converter {
  const notes: Converter["notes"] = new Map();
  let count = 0;
  const converterAt = (place: Place): Converter => {
    const convert: Converter = {
      ...exporting,
      place,
      notes,
      serial: () => ++count,
      within: (change) => converterAt({ ...place, ...change }),
      inlines: (nodes) => withCommasBetweenNotes(nodes.flatMap((node) => toInlines(node, convert))),
      blocks: (nodes) => withRunsAsParagraphs(nodes).flatMap((node) => blocksInLanguage(node, convert)),
    };
    return convert;
  };
  return converterAt(exporting.places[0]);
}
