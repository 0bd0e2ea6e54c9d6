/** Our resolved tree as Pandoc's. Takes the result of `sanitizeHtml`. */

import { className } from "../../model/class-names.ts";
import type { Labels } from "../../model/labels.ts";
import { ownLanguage } from "../../model/lesson-language.ts";
import { hasClass, isBlock, plainText, text } from "../../model/nodes.ts";
import type { Alignment, Anchor, Cell, Element, Formula, Node, Style, Table } from "../../model/tree.ts";
import { childLists } from "../../model/walk.ts";
import {
  type Align,
  attr,
  type Block,
  type ColumnSpec,
  type Inline,
  type Row,
  trimmed,
  type Wrapper,
  words,
} from "../../pandoc/ast.ts";
import { encodeUrl } from "../../text/url.ts";
import { cssLength } from "../html/image.ts";
import { checkTex, escapeTex } from "./harmless-tex.ts";

export interface Exporting {
  labels: Labels;
  latex: boolean;
  headingShift: number;
  idOf(target: Anchor): string | undefined;
  /** The name of its file, and its size on the page if it is to have its own. */
  image(key: string): { name: string; width: number } | undefined;
  /** Something that the format cannot hold. */
  lost(node: Element): void;
  /** A formula that goes to LaTeX as code, because of the command or sign `what`. */
  refused?(node: Formula, what: string): void;
}

const wrappers: Record<Style, Wrapper> = {
  emphasis: "Emph",
  strong: "Strong",
  strikeout: "Strikeout",
  superscript: "Superscript",
  subscript: "Subscript",
  smallCaps: "SmallCaps",
  underline: "Underline",
};
const numberStyles = { 1: "Decimal", a: "LowerAlpha", A: "UpperAlpha", i: "LowerRoman", I: "UpperRoman" } as const;
const delimiters = { period: "Period", paren: "OneParen", parens: "TwoParens" } as const;
const align = (given?: Alignment): Align => ({
  t: given ? ({ left: "AlignLeft", center: "AlignCenter", right: "AlignRight" } as const)[given] : "AlignDefault",
});

function formula(node: Formula, { latex, refused }: Exporting): Inline[] {
  const source: Inline[] = [{ t: "Code", c: [attr(), node.tex] }, ...words(node.label ? ` ${node.label}` : "")];
  if (!node.mathml) return source;
  const checked = latex ? checkTex(node.tex) : { tex: node.tex };
  if (checked.refused !== undefined) {
    refused?.(node, checked.refused);
    return source;
  }
  const tex = node.label ? `${checked.tex}\\qquad\\text{${escapeTex(node.label)}}` : checked.tex;
  return [{ t: "Math", c: [{ t: node.display ? "DisplayMath" : "InlineMath" }, tex] }];
}

/** Pandoc copies code into a `verbatim` environment, so code that ends that environment goes line by line instead. */
function codeBlock(code: string, language: string | undefined, { latex }: Exporting): Block {
  if (!latex || !/\\end\s*\{\s*verbatim/i.test(code)) {
    return { t: "CodeBlock", c: [attr("", language ? [language] : []), code] };
  }
  return { t: "LineBlock", c: code.split("\n").map((line) => [{ t: "Code", c: [attr(), line] }]) };
}

export function toPandoc(nodes: Node[], exporting: Exporting): Block[] {
  const { labels, latex, headingShift } = exporting;
  const notes = new Map<string | undefined, Node[]>();
  const inlines = (list: Node[]): Inline[] => list.flatMap(inline);
  const anchored = (id: string | undefined, content: Inline[]): Inline[] =>
    id ? [{ t: "Span", c: [attr(id), content] }] : content;
  const titleLine = (title: Node[]): Block[] =>
    title.length > 0 ? [{ t: "Para", c: [{ t: "Strong", c: inlines(title) }] }] : [];
  const caption = ({ label, caption: given = [] }: { label?: string; caption?: Node[] }): Block[] => {
    const content = [
      ...words(label ? `${label}${given.length > 0 && !label.endsWith(")") ? labels.colon : ""} ` : ""),
      ...inlines(given),
    ];
    return content.length > 0 ? [{ t: "Plain", c: trimmed(content) }] : [];
  };

  function inline(node: Node): Inline | Inline[] {
    switch (node.kind) {
      case "text":
        return words(node.text.replace(/[^\P{Cc}\n\t]/gu, ""));
      case "lineBreak":
        return { t: "LineBreak" };
      case "styled":
        return { t: wrappers[node.style], c: inlines(node.children) };
      case "code":
        return { t: "Code", c: [attr(), node.text] };
      case "formula":
        return [...anchored(node.attributes.id, []), ...formula(node, exporting)];
      case "link": {
        const id = node.target && exporting.idOf(node.target);
        return node.target && !id
          ? inlines(node.children)
          : { t: "Link", c: [attr(), inlines(node.children), [id ? `#${id}` : encodeUrl(node.url), ""]] };
      }
      case "image": {
        const file = exporting.image(node.asset ?? "");
        const [width, height] = [cssLength(node.attributes.pairs.width), cssLength(node.attributes.pairs.height)];
        const size: Record<string, string> = width
          ? { width }
          : height
            ? { height }
            : file && file.width < (latex ? 455 : 560)
              ? { width: `${file.width}px` }
              : {};
        return file
          ? { t: "Image", c: [attr(node.attributes.id, [], size), words(node.alt), [file.name, ""]] }
          : words(node.alt);
      }
      case "span": {
        const { id, pairs } = node.attributes;
        return {
          t: "Span",
          c: [
            attr(id, hasClass(node, className.mark) ? ["mark"] : [], pairs.lang && !latex ? { lang: pairs.lang } : {}),
            inlines(node.children),
          ],
        };
      }
      case "note":
        // These formats have no second call of a note, so it is given again.
        if (!node.repeated) notes.set(node.ids?.note, node.children);
        return { t: "Note", c: blocks(notes.get(node.ids?.note) ?? []) };
      case "indexTerm":
        return anchored(node.id, []);
      case "raw":
        return { t: "RawInline", c: [node.format, node.text] };
      case "element":
        if (node.namespace) exporting.lost(node);
        if (/^(code|kbd|samp)$/.test(node.tag)) return { t: "Code", c: [attr(), plainText(node.children)] };
        return anchored(node.attributes.id, node.namespace ? words(plainText(node.children)) : inlines(node.children));
      default:
        return childLists(node).flatMap(inlines);
    }
  }

  function table(node: Table): Block {
    const rows = (band: Cell[][]): Row[] =>
      band.map((row) => [
        attr(),
        row.map((cell) => [attr(), align(cell.align), cell.rowSpan ?? 1, cell.columnSpan ?? 1, blocks(cell.children)]),
      ]);
    // LaTeX wraps a cell's text only in a column of known width.
    const lengths = node.columns.map((_, n) =>
      [...node.head, ...node.body].reduce(
        (most, row) => Math.max(most, Math.min(60, plainText(row[n]?.children ?? []).length)),
        8,
      ),
    );
    const total = lengths.reduce((sum, length) => sum + length, 0);
    const columns = node.columns.map(({ align: given, width }, n): ColumnSpec => {
      const share = width ?? (total > 65 ? (lengths[n] ?? 0) / total : undefined);
      return [align(given), share ? { t: "ColWidth", c: share } : { t: "ColWidthDefault" }];
    });
    return {
      t: "Table",
      c: [
        attr(node.attributes.id),
        [null, caption(node)],
        columns,
        [attr(), rows(node.head)],
        [[attr(), 0, [], rows(node.body)]],
        [attr(), rows(node.foot)],
      ],
    };
  }

  function block(node: Node): Block | Block[] {
    switch (node.kind) {
      case "paragraph":
        return { t: node.plain ? "Plain" : "Para", c: inlines(node.children) };
      case "heading": {
        const isPart = hasClass(node, className.partTitle);
        const content = [
          ...words(node.number ? `${isPart ? `${labels.part} ` : ""}${node.number}${isPart ? labels.colon : ""} ` : ""),
          ...inlines(node.children),
        ];
        if (!(isPart && latex))
          return { t: "Header", c: [Math.min(6, node.level + headingShift), attr(node.attributes.id), content] };
        return {
          t: "Plain",
          c: [
            { t: "RawInline", c: ["latex", "\\part{"] },
            ...content,
            { t: "RawInline", c: ["latex", "}"] },
            ...anchored(node.attributes.id, []),
          ],
        };
      }
      case "codeBlock":
        return {
          t: "Div",
          c: [attr(node.attributes.id), [...caption(node), codeBlock(node.text, node.language, exporting)]],
        };
      case "blockQuote":
        return { t: "BlockQuote", c: blocks(node.children) };
      case "list": {
        const items = node.items.map(({ checked, children: [first, ...rest] }) => {
          const boxed =
            checked !== undefined && first?.kind === "paragraph"
              ? { ...first, children: [text(checked ? "☒ " : "☐ "), ...first.children] }
              : first;
          return blocks(boxed ? [boxed, ...rest] : []);
        });
        if (!node.ordered) return { t: "BulletList", c: items };
        return {
          t: "OrderedList",
          c: [
            [node.ordered.start, { t: numberStyles[node.ordered.style] }, { t: delimiters[node.ordered.delimiter] }],
            items,
          ],
        };
      }
      case "definitionList":
        return {
          t: "DefinitionList",
          c: node.items.map(({ term, definitions }) => [inlines(term), definitions.map(blocks)]),
        };
      case "lineBlock":
        return { t: "LineBlock", c: node.lines.map(inlines) };
      case "table":
        return table(node);
      case "figure": {
        const [only] = node.children;
        if (only?.kind === "image" && node.children.length === 1)
          return { t: "Figure", c: [attr(node.attributes.id), [null, caption(node)], blocks(node.children)] };
        return {
          t: "Div",
          c: [
            attr(node.attributes.id),
            [
              ...blocks(node.children),
              { t: "Div", c: [attr("", [], { "custom-style": "Image Caption" }), caption(node)] },
            ],
          ],
        };
      }
      case "div": {
        const inside = blocks(node.children).map(
          (each): Block => (each.t === "Plain" ? { t: "Para", c: each.c } : each),
        );
        return {
          t: "Div",
          c: [
            attr(
              node.attributes.id,
              [],
              hasClass(node, className.references) ? { "custom-style": "Bibliography" } : {},
            ),
            inside,
          ],
        };
      }
      case "box": {
        const inside = [...titleLine(node.title), ...blocks(node.children)];
        // LaTeX lets lists and quotations nest only six deep, and a float stand in none.
        return {
          t: "Div",
          c: [
            attr(node.attributes.id),
            latex || hasClass(node, className.theoremLike) ? inside : [{ t: "BlockQuote", c: inside }],
          ],
        };
      }
      case "tabs":
        return node.tabs.flatMap(({ title, children }) => [...titleLine(title), ...blocks(children)]);
      case "rule":
        return { t: "HorizontalRule" };
      case "pageBreak":
        return Object.entries({
          latex: "\\newpage",
          openxml: '<w:p><w:r><w:br w:type="page"/></w:r></w:p>',
          rtf: "\\page",
        }).map((c) => ({ t: "RawBlock", c }));
      case "raw":
        return { t: "RawBlock", c: [node.format, node.text] };
      case "element": {
        const whole = (each: Node): string =>
          each.kind === "lineBreak" ? "\n" : "text" in each ? each.text : childLists(each).flat().map(whole).join("");
        return node.tag === "pre" ? codeBlock(whole(node), undefined, exporting) : blocks(node.children);
      }
      default:
        return childLists(node).flatMap(blocks);
    }
  }

  /** LaTeX is left out, since each further language would need its own package and font. */
  function blockInLanguage(node: Node): Block[] {
    const content = [block(node)].flat();
    const language = latex ? undefined : ownLanguage(node);
    return language ? [{ t: "Div", c: [attr("", [], { ...language }), content] }] : content;
  }

  function blocks(list: Node[]): Block[] {
    const result: Block[] = [];
    let run: Inline[] | undefined;
    for (const node of list) {
      if (isBlock(node)) {
        run = undefined;
        for (const each of blockInLanguage(node)) result.push(each);
      } else if (node.kind !== "macros") {
        if (!run) {
          run = [];
          result.push({ t: "Plain", c: run });
        }
        for (const each of inlines([node])) run.push(each);
      }
    }
    return result;
  }
  return blocks(nodes);
}
