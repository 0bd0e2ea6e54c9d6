import {
  type PDFContext,
  PDFDict,
  type PDFDocument,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
  type PDFRef,
  PDFString,
} from "pdf-lib";
import type { Piece, Tag } from "./tree.ts";

const key = PDFName.of;

/** PDF 1.7 lacks these two roles, which the browser takes from PDF 2. */
const roleMap = { Em: "Span", Strong: "Span" };

/** The ways back from the pages to the tags, gathered while those are written. */
interface Lookups {
  /** For a page or a form, the tag of each stretch by its id. For a link's area, its one tag. */
  parents: Map<PDFRef, PDFRef[] | PDFRef>;
  /** Each note's id, followed by the note. */
  notes: PDFObject[];
}

function attributesOf(
  { numbering, scope, rowSpan = 1, columnSpan = 1 }: Tag,
  context: PDFContext,
): PDFDict | undefined {
  if (numbering) return context.obj({ O: "List", ListNumbering: numbering });
  if (!scope && rowSpan === 1 && columnSpan === 1) return undefined;
  return context.obj({ O: "Table", Scope: scope, RowSpan: rowSpan, ColSpan: columnSpan });
}

/** Ids of equal length, since the file must list them in the order of the alphabet. */
function addNote(note: PDFRef, { notes }: Lookups): PDFString {
  const id = PDFString.of(`note-${String(notes.length / 2 + 1).padStart(6, "0")}`);
  notes.push(id, note);
  return id;
}

function writeTag(tag: Tag, parent: PDFRef, context: PDFContext, lookups: Lookups): PDFRef {
  const ref = context.nextRef();
  const ownPage = tag.children.find((piece) => piece.kind !== "tag")?.page;
  const writePiece = (piece: Piece): PDFObject => {
    if (piece.kind === "tag") return writeTag(piece, ref, context, lookups);
    if (piece.kind === "annotation") {
      lookups.parents.set(piece.ref, ref);
      return context.obj({ Type: "OBJR", Obj: piece.ref, Pg: piece.page });
    }
    const { page, form, id } = piece;
    const known = lookups.parents.get(form ?? page);
    const tags = Array.isArray(known) ? known : [];
    tags[id] = ref;
    lookups.parents.set(form ?? page, tags);
    if (page === ownPage && !form) return PDFNumber.of(id);
    return context.obj({ Type: "MCR", Pg: page, Stm: form, MCID: id });
  };
  const element = context.obj({
    S: tag.role,
    P: parent,
    Pg: ownPage,
    ID: tag.role === "Note" ? addNote(ref, lookups) : undefined,
    Alt: tag.description ? PDFHexString.fromText(tag.description) : undefined,
    Lang: tag.lang ? PDFString.of(tag.lang) : undefined,
    A: attributesOf(tag, context),
    K: tag.children.map(writePiece),
  });
  context.assign(ref, element);
  return ref;
}

/** Gives each page, form and link a number, and lists its tags under that. */
function writeParents({ parents }: Lookups, context: PDFContext): PDFRef {
  const entries = context.obj([]);
  for (const [number, [ref, tags]] of [...parents].entries()) {
    const object = context.lookup(ref);
    const holder = object instanceof PDFRawStream ? object.dict : context.lookup(ref, PDFDict);
    holder.set(key(Array.isArray(tags) ? "StructParents" : "StructParent"), PDFNumber.of(number));
    entries.push(PDFNumber.of(number));
    entries.push(Array.isArray(tags) ? context.register(context.obj(Array.from(tags))) : tags);
  }
  return context.register(context.obj({ Nums: entries }));
}

/** Takes the place of the tags that the file had, which are left for `dropUnused`. */
export function writeTags(document: PDFDocument, top: Tag): void {
  const { context, catalog } = document;
  for (const { node } of document.getPages()) node.delete(key("StructParents"));
  const root = context.nextRef();
  const lookups: Lookups = { parents: new Map(), notes: [] };
  const tree = context.obj({
    Type: "StructTreeRoot",
    K: writeTag(top, root, context, lookups),
    ParentTree: writeParents(lookups, context),
    ParentTreeNextKey: lookups.parents.size,
    IDTree: lookups.notes.length > 0 ? context.register(context.obj({ Names: lookups.notes })) : undefined,
    RoleMap: roleMap,
  });
  context.assign(root, tree);
  catalog.set(key("StructTreeRoot"), root);
  catalog.set(key("MarkInfo"), context.obj({ Marked: true }));
}
