/** What Word and web pages wrap round their text, taken off again. */
import {
  type Attr,
  attr,
  type Block,
  type Document,
  type Inline,
  type Piece,
  type PieceOf,
  trimmed,
} from "../../pandoc/ast.ts";
import { mapPieces, textOf, visit } from "../../pandoc/walk.ts";

/** The ids that links lead to. No others are kept. */
type Linked = Set<string>;

function linkedIds({ blocks }: Document): Linked {
  const linked: Linked = new Set();
  visit(blocks, (piece) => {
    if (piece.t === "Link" && piece.c[2][0].startsWith("#")) linked.add(piece.c[2][0].slice(1));
  });
  return linked;
}

function anchor(id: string, linked: Linked): Inline[] {
  return linked.has(id) ? [{ t: "Span", c: [attr(id), []] }] : [];
}

function isEmpty(inlines: Inline[]): boolean {
  return inlines.every((each) => each.t === "Space" || each.t === "LineBreak" || (each.t === "Str" && !each.c.trim()));
}

function inlinesOf(blocks: Block[]): Inline[] {
  return blocks.flatMap((block) => (block.t === "Plain" || block.t === "Para" ? block.c : []));
}

function languageOf([, , pairs]: Attr): Record<string, string> {
  return Object.fromEntries(pairs.filter(([name]) => name === "lang" || name === "dir"));
}

/** The calls of two notes that touch are exported with a raised comma between them. */
function withoutCommasBetweenNotes(inlines: Inline[]): Inline[] {
  const isComma = (inline: Inline): boolean => inline.t === "Superscript" && textOf(inline.c) === ",";
  return inlines.filter(
    (inline, index) => !(isComma(inline) && inlines[index - 1]?.t === "Note" && inlines[index + 1]?.t === "Note"),
  );
}

function span({ c: [own, content] }: PieceOf<"Span">, linked: Linked): Inline[] {
  const [id, classes] = own;
  if (classes.includes("comment-start")) return [{ t: "Note", c: [{ t: "Para", c: content }] }];
  if (classes.includes("deletion")) return [];
  const kept = attr(
    "",
    classes.filter((name) => name === "mark" || name === "smallcaps"),
    languageOf(own),
  );
  if (kept[1].length + kept[2].length === 0) return [...anchor(id, linked), ...content];
  return [...anchor(id, linked), { t: "Span", c: [kept, content] }];
}

function div({ c: [own, content] }: PieceOf<"Div">, linked: Linked): Block[] {
  const [id, classes] = own;
  const kept = attr(
    "",
    classes.filter((name) => name === "abstract"),
    languageOf(own),
  );
  const blocks: Block[] = kept[1].length + kept[2].length > 0 ? [{ t: "Div", c: [kept, content] }] : content;
  return linked.has(id) ? [{ t: "Plain", c: anchor(id, linked) }, ...blocks] : blocks;
}

function heading({ c: [level, own, content] }: PieceOf<"Header">, linked: Linked): Block[] {
  if (isEmpty(content)) return [];
  const [id] = own;
  return [{ t: "Header", c: [level, attr(linked.has(id) ? id : "", [], languageOf(own)), trimmed(content)] }];
}

function codeBlock({ c: [[, classes], code] }: PieceOf<"CodeBlock">): Block {
  const language = classes.find((name) => name !== "sourceCode")?.replace(/^language-/, "");
  return { t: "CodeBlock", c: [attr("", [language ?? "text"]), code] };
}

/** In Markdown, a figure is an image alone in its paragraph. */
function figure({ c: [, [, caption], content] }: PieceOf<"Figure">): Block[] {
  const [image] = inlinesOf(content);
  if (image?.t !== "Image" || content.length > 1) return [...content, ...caption];
  const [, description, address] = image.c;
  const words = inlinesOf(caption);
  if (words.length === 0) return [{ t: "Para", c: [{ t: "Image", c: [attr(), description, address] }] }];
  const alt = textOf(description);
  const pairs: Record<string, string> = alt && alt !== textOf(words) ? { alt } : {};
  return [{ t: "Para", c: [{ t: "Image", c: [attr("", [], pairs), words, address] }] }];
}

function table({ c: [, caption, columns, head, bodies, foot] }: PieceOf<"Table">): Block {
  return {
    t: "Table",
    c: [attr(), caption, columns.map(([align]) => [align, { t: "ColWidthDefault" }]), head, bodies, foot],
  };
}

/** `image` gives the address that an image has in the lesson. */
export function cleaned(document: Document, image: (url: string) => string): Document {
  const linked = linkedIds(document);
  return mapPieces(document, (piece): Piece | Piece[] => {
    switch (piece.t) {
      case "Span":
        return span(piece, linked);
      case "Div":
        return div(piece, linked);
      case "Header":
        return heading(piece, linked);
      case "Para":
        return isEmpty(piece.c) ? [] : { t: "Para", c: withoutCommasBetweenNotes(trimmed(piece.c)) };
      case "Plain":
        return { t: "Plain", c: withoutCommasBetweenNotes(piece.c) };
      // Pandoc would write small capitals as capitals.
      case "SmallCaps":
        return { t: "Span", c: [attr("", ["smallcaps"]), piece.c] };
      case "Link":
        return piece.c[1].length > 0 ? { t: "Link", c: [attr(), piece.c[1], piece.c[2]] } : [];
      case "Image":
        return { t: "Image", c: [attr(), piece.c[1], [image(piece.c[2][0]), ""]] };
      case "Code":
        return { t: "Code", c: [attr(), piece.c[1]] };
      case "CodeBlock":
        return codeBlock(piece);
      case "Figure":
        return figure(piece);
      case "Table":
        return table(piece);
      default:
        return piece;
    }
  });
}
