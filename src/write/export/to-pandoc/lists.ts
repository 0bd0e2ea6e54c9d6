import { text } from "../../../model/nodes.ts";
import type { DefinitionList, List, ListItem, Node } from "../../../model/tree.ts";
import type { Block } from "../../../pandoc/ast.ts";
import { type Converter, hasStyles } from "./converter.ts";
import { directed } from "./direction.ts";
import { placed } from "./marks.ts";

const numberStyles = { 1: "Decimal", a: "LowerAlpha", A: "UpperAlpha", i: "LowerRoman", I: "UpperRoman" } as const;
const delimiters = { period: "Period", paren: "OneParen", parens: "TwoParens" } as const;

function withCheckBox({ checked, children }: ListItem): Node[] {
  const [first, ...rest] = children;
  if (checked === undefined || first?.kind !== "paragraph") return children;
  return [{ ...first, children: [text(checked ? "☒ " : "☐ "), ...first.children] }, ...rest];
}

function listOf(node: List, convert: Converter): Block[] {
  const items = node.items.map((item) => convert.blocks(withCheckBox(item)));
  if (!node.ordered) return [{ t: "BulletList", c: items }];
  const { start, style, delimiter } = node.ordered;
  return [{ t: "OrderedList", c: [[start, { t: numberStyles[style] }, { t: delimiters[delimiter] }], items] }];
}

/** A list keeps the styles of lists, also in a box or a table. */
export function list(node: List, convert: Converter): Block[] {
  if (!convert.place.style || !hasStyles(convert)) return listOf(node, convert);
  return placed({ style: undefined }, convert, (inner) => listOf(node, inner));
}

export function definitionList({ items }: DefinitionList, convert: Converter): Block[] {
  return [
    {
      t: "DefinitionList",
      c: items.map(({ term, definitions }) => [
        directed(convert.inlines(term), convert),
        definitions.map(convert.blocks),
      ]),
    },
  ];
}
