/** What Word and web pages wrap round their text, taken off again. */
import { attr, type Block, type Document, type Inline, type Piece, pairOf, trimmed } from "../../pandoc/ast.ts";
import { mapPieces, textOf, visit } from "../../pandoc/walk.ts";

/** `image` gives the address that an image has in the lesson. */
export function cleaned(document: Document, image: (url: string) => string): Document {
  const linked = new Set<string>();
  visit(
    document.blocks,
    (piece) => piece.t === "Link" && piece.c[2][0].startsWith("#") && linked.add(piece.c[2][0].slice(1)),
  );
  const anchor = (id: string): Inline[] => (linked.has(id) ? [{ t: "Span", c: [attr(id), []] }] : []);
  const isEmpty = (inlines: Inline[]): boolean =>
    inlines.every((each) => each.t === "Space" || each.t === "LineBreak" || (each.t === "Str" && !each.c.trim()));
  return mapPieces(document, (piece): Piece | Piece[] => {
    switch (piece.t) {
      case "Span": {
        const [[id, classes], content] = piece.c;
        const lang = pairOf(piece.c[0], "lang");
        if (classes.includes("comment-start")) return { t: "Note", c: [{ t: "Para", c: content }] };
        if (classes.includes("deletion")) return [];
        return [
          ...anchor(id),
          ...(classes.includes("mark") || lang
            ? [{ t: "Span", c: [lang ? attr("", [], { lang }) : attr("", ["mark"]), content] } satisfies Inline]
            : content),
        ];
      }
      case "Div":
        return [
          ...(linked.has(piece.c[0][0]) ? [{ t: "Plain", c: anchor(piece.c[0][0]) } satisfies Block] : []),
          ...piece.c[1],
        ];
      case "Header":
        return isEmpty(piece.c[2])
          ? []
          : { t: "Header", c: [piece.c[0], attr(linked.has(piece.c[1][0]) ? piece.c[1][0] : ""), trimmed(piece.c[2])] };
      case "Para":
        return isEmpty(piece.c) ? [] : { t: "Para", c: trimmed(piece.c) };
      case "Link":
        return piece.c[1].length > 0 ? { t: "Link", c: [attr(), piece.c[1], piece.c[2]] } : [];
      case "Image":
        return { t: "Image", c: [attr(), piece.c[1], [image(piece.c[2][0]), ""]] };
      case "Code":
        return { t: "Code", c: [attr(), piece.c[1]] };
      case "CodeBlock":
        return {
          t: "CodeBlock",
          c: [
            attr("", [piece.c[0][1].find((name) => name !== "sourceCode")?.replace(/^language-/, "") ?? "text"]),
            piece.c[1],
          ],
        };
      case "Figure": {
        const [, [, caption], content] = piece.c;
        const [only] = content.flatMap((block) => (block.t === "Plain" || block.t === "Para" ? block.c : []));
        const words = caption.flatMap((block) => (block.t === "Plain" || block.t === "Para" ? block.c : []));
        if (only?.t !== "Image" || content.length > 1) return [...content, ...caption];
        const alt = textOf(only.c[1]);
        return {
          t: "Para",
          c: [
            {
              t: "Image",
              c: [
                attr("", [], alt && words.length > 0 && alt !== textOf(words) ? { alt } : {}),
                words.length > 0 ? words : only.c[1],
                only.c[2],
              ],
            },
          ],
        };
      }
      case "Table":
        return {
          t: "Table",
          c: [
            attr(),
            piece.c[1],
            piece.c[2].map(([align]) => [align, { t: "ColWidthDefault" }]),
            piece.c[3],
            piece.c[4],
            piece.c[5],
          ],
        };
      default:
        return piece;
    }
  });
}
