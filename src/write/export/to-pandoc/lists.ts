import { text } from "../../../model/nodes.ts";
import type { DefinitionList, List, ListItem, Node } from "../../../model/tree.ts";
import type { Block } from "../../../pandoc/ast.ts";
import type { Converter } from "./converter.ts";

const numberStyles = { 1: "Decimal", a: "LowerAlpha", A: "UpperAlpha", i: "LowerRoman", I: "UpperRoman" } as const;
const delimiters = { period: "Period", paren: "OneParen", parens: "TwoParens" } as const;

function withCheckBox({ checked, children }: ListItem): Node[] {
  const [first, ...rest] = children;
  if (checked === undefined || first?.kind !== "paragraph") return children;
  return [{ ...first, children: [text(checked ? "☒ " : "☐ "), ...first.children] }, ...rest];
}

export function list(node: List, convert: Converter): Block[] {
  const items = node.items.map((item) => convert.blocks(withCheckBox(item)));
  if (!node.ordered) return [{ t: "BulletList", c: items }];
  const { start, style, delimiter } = node.ordered;
  return [{ t: "OrderedList", c: [[start, { t: numberStyles[style] }, { t: delimiters[delimiter] }], items] }];
}

export function definitionList({ items }: DefinitionList, convert: Converter): Block[] {
  return [
    {
      t: "DefinitionList",
      c: items.map(({ term, definitions }) => [convert.inlines(term), definitions.map(convert.blocks)]),
    },
  ];
}
