/** From the browser's tags, which mirror the HTML, to those of PDF/UA. What is left out here becomes an artifact. */
import { readHint } from "./hints.ts";
import { asContents, asList } from "./lists.ts";
import { asTable } from "./tables.ts";
import { type Content, hasRole, type Piece, type Tag, tagOf, walkTags } from "./tree.ts";

/** Tells words from rules, borders and backgrounds. */
export type IsText = (content: Content) => boolean;

/** The browser's role for any span, div or run of text. */
const plain = "NonStruct";

const inlineRoles = new Set("Span Em Strong Code Quote Link Reference BibEntry Lbl Figure Formula".split(" "));
const blockRoles = new Set(
  "Document Div Sect Art BlockQuote Caption TOC Index Note P H1 H2 H3 H4 H5 H6 L LI LBody Table TR TH TD".split(" "),
);

/** Roles that are valid only inside certain others. */
const parentRoles: Record<string, string[]> = {
  LI: ["L"],
  LBody: ["L"],
  Lbl: ["L", "LI"],
  TR: ["Table"],
  TH: ["TR"],
  TD: ["TR"],
};

const languageTag = /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i;

function isBlock(piece: Piece): boolean {
  return piece.kind === "tag" && blockRoles.has(piece.role);
}

/** Takes the plain tags off. */
function unwrapped(pieces: Piece[]): Piece[] {
  return pieces.flatMap((piece) => (piece.kind === "tag" && piece.role === plain ? piece.children : piece));
}

/** A plain tag is a span if words stand beside it, and otherwise a block of its own. */
function paragraphsOf(run: Piece[]): Piece[] {
  const areBlocks = run.every((piece) => hasRole(piece, plain, "Figure", "BibEntry"));
  if (!areBlocks) return [tagOf("P", unwrapped(run))];
  return run.map((piece) => (hasRole(piece, "Figure") ? piece : tagOf("P", unwrapped([piece]))));
}

/** Puts the words between blocks in paragraphs. */
function asBlocks(pieces: Piece[]): Piece[] {
  const blocks: Piece[] = [];
  let run: Piece[] = [];
  for (const piece of pieces) {
    if (isBlock(piece)) {
      blocks.push(...paragraphsOf(run), piece);
      run = [];
    } else {
      run.push(piece);
    }
  }
  return [...blocks, ...paragraphsOf(run)];
}

function asBlocksOrWords(pieces: Piece[]): Piece[] {
  return pieces.some(isBlock) ? asBlocks(pieces) : unwrapped(pieces);
}

/** The tag with its final role, which is that of its hint if it has one. */
function identified(tag: Tag, parentRole: string): Tag {
  const hint = readHint(tag.description);
  const known = hint ? { ...tag, description: undefined, ...hint } : { ...tag };
  if (known.lang && !languageTag.test(known.lang)) known.lang = undefined;
  // HTML's `figure` is an image and its caption together.
  const holdsFigure = !hint && tag.role === "Figure" && tag.children.some((piece) => piece.kind === "tag");
  if (holdsFigure) return { ...known, role: "Div", description: undefined };
  const isStandard = inlineRoles.has(known.role) || blockRoles.has(known.role);
  const isInPlace = parentRoles[known.role]?.includes(parentRole) ?? true;
  if (!isStandard || !isInPlace) known.role = plain;
  const isClickable = tag.children.some((piece) => piece.kind === "annotation");
  return known.role === plain && isClickable ? { ...known, role: "Link" } : known;
}

/** A figure or a formula is read as its description, so its parts need no tags, and its lines are no ornament. */
function asPicture(tag: Tag): Tag {
  const children: Piece[] = [];
  walkTags(tag, (piece) => {
    if (piece.kind !== "tag") children.push(piece.kind === "annotation" ? tagOf("Link", [piece]) : piece);
  });
  return { ...tag, children };
}

/** `tag` holds pieces that are arranged already. */
function shaped(tag: Tag): Piece[] {
  const { role, children } = tag;
  switch (role) {
    case plain:
      return children.some(isBlock) ? asBlocks(children) : [{ ...tag, children: unwrapped(children) }];
    case "L":
      return [asList(tag, asBlocksOrWords)];
    case "TOC":
      return [asContents({ ...tag, children: asBlocks(children) })];
    case "Table":
      return [asTable(tag)];
    // The list or the table shapes these.
    case "LI":
    case "TR":
      return [tag];
    case "Reference":
      return [tagOf(role, [{ ...tag, role: "Link", children: unwrapped(children) }])];
    case "Document":
    case "Div":
    case "BlockQuote":
    case "Index":
    case "Note":
      return [{ ...tag, children: asBlocks(children) }];
    default:
      return [{ ...tag, children: asBlocksOrWords(children) }];
  }
}

function arranged(given: Tag, parentRole: string, isText: IsText): Piece[] {
  const tag = identified(given, parentRole);
  // A template's picture with an empty `alt` is an ornament. An author's has a hint, even if it has no description.
  if (tag.role === "Figure" && !given.description) return [];
  if (hasRole(tag, "Figure", "Formula")) return [asPicture(tag)];
  const children = tag.children.flatMap((piece): Piece | Piece[] => {
    if (piece.kind === "tag") return arranged(piece, tag.role, isText);
    if (piece.kind === "annotation") return hasRole(tag, "Link", "Reference") ? piece : tagOf("Link", [piece]);
    // A bullet is drawn, not written.
    return isText(piece) || tag.role === "Lbl" ? piece : [];
  });
  if (children.length === 0) return hasRole(tag, "TH", "TD") ? [{ ...tag, children }] : [];
  const isRunOfText = tag.role === plain && tag.children.every((piece) => piece.kind === "content");
  return isRunOfText ? children : shaped({ ...tag, children });
}

/** Moves the rest of each note that runs over to another page up to its start. */
function joinNotes(parent: Tag, starts = new Map<string, Tag>()): void {
  parent.children = parent.children.filter((piece) => {
    if (piece.kind !== "tag") return true;
    joinNotes(piece, starts);
    if (!piece.name) return true;
    const start = starts.get(piece.name);
    if (start) start.children.push(...piece.children);
    else starts.set(piece.name, piece);
    return !start;
  });
}

/**
 * A formula may be cut into pieces so that it can break between lines. Only the first has the description,
 * and it takes the content of the others. `finishTags` drops tags that are empty.
 */
function joinFormulas(top: Tag): void {
  let start: Tag | undefined;
  walkTags(top, (piece) => {
    if (piece.kind !== "tag" || piece.role !== "Formula") return;
    if (piece.description) start = piece;
    else start?.children.push(...piece.children.splice(0));
  });
}

export function arrangeTags(top: Tag, isText: IsText): Tag {
  const children = top.children.flatMap((piece) => (piece.kind === "tag" ? arranged(piece, "Document", isText) : []));
  const document = tagOf("Document", asBlocks(children));
  joinNotes(document);
  joinFormulas(document);
  return document;
}
