/** Lists and contents, in the shape that PDF/UA asks for. */
import { hasRole, type Piece, type Tag, tagOf } from "./tree.ts";

/** Gives the pieces of an item's body their final shape. */
type Group = (pieces: Piece[]) => Piece[];

function item(pieces: Piece[], group: Group): Tag {
  const label = hasRole(pieces[0], "Lbl") ? pieces.slice(0, 1) : [];
  const rest = pieces.slice(label.length);
  const areBodies = rest.every((piece) => hasRole(piece, "LBody"));
  return tagOf("LI", [...label, ...(areBodies ? rest : [tagOf("LBody", group(rest))])]);
}

/**
 * A list holds only items, and an item only a label and a body. Terms and their definitions come with no item round
 * them, and so does the rest of an item that began on the page before.
 */
export function asList(list: Tag, group: Group): Tag {
  const items: Piece[][] = [];
  let loose: Piece[] | undefined;
  for (const piece of list.children) {
    if (piece.kind === "tag" && piece.role === "LI") {
      items.push(piece.children);
      loose = undefined;
    } else if (loose && !hasRole(piece, "Lbl")) {
      loose.push(piece);
    } else {
      loose = [piece];
      items.push(loose);
    }
  }
  return { ...list, children: items.map((pieces) => item(pieces, group)) };
}

/** An inner list of the contents stands after its entry, not inside it. */
function entriesOf(pieces: Piece[]): Piece[] {
  return pieces.flatMap((piece) => {
    if (piece.kind !== "tag") return tagOf("TOCI", [piece]);
    if (piece.role === "L") return tagOf("TOC", entriesOf(piece.children));
    if (piece.role !== "LI") return tagOf("TOCI", [piece]);
    const inside = piece.children.flatMap((part) =>
      part.kind === "tag" && part.role === "LBody" ? part.children : part,
    );
    const words = inside
      .filter((part) => !hasRole(part, "L"))
      .flatMap((part) => (part.kind === "tag" && part.role === "P" ? part.children : part))
      .map((part) => (hasRole(part, "Link") ? tagOf("Reference", [part]) : part));
    const entry = words.length > 0 ? [tagOf("TOCI", words)] : [];
    return [...entry, ...entriesOf(inside.filter((part) => hasRole(part, "L")))];
  });
}

/** `contents` holds lists that have their shape already. */
export function asContents(contents: Tag): Tag {
  const items = contents.children.flatMap((piece) =>
    piece.kind === "tag" && piece.role === "L" ? piece.children : piece,
  );
  return { ...contents, children: entriesOf(items) };
}
