/** Tags one section as the browser printed it. This is most of the work, and its result is cached with the section. */
import { PDFDict, type PDFDocument, PDFHexString, PDFName, PDFRef } from "pdf-lib";
import { type Drawing, formNamed } from "../contents.ts";
import { arrangeTags, type IsText } from "./arrange.ts";
import { readTags } from "./read.ts";
import { asArtifact, asContent, drawnNames, hasText, type Stretch, splitAtDrawn, splitStretches } from "./stretches.ts";
import { type Content, type Tag, tagOf, walkTags } from "./tree.ts";
import { writeTags } from "./write.ts";

const key = PDFName.of;

/** By the page or form, and then by the id of a stretch. */
type ByStretch<Value> = Map<PDFRef, Map<number | undefined, Value>>;

type Stretches = Map<Drawing, Stretch[]>;

/** A tag and one stretch of its content. */
interface Owner {
  tag: Tag;
  content: Content;
}

function ownersIn(top: Tag): ByStretch<Owner> {
  const owners: ByStretch<Owner> = new Map();
  walkTags(top, (content, tag) => {
    if (content.kind !== "content") return;
    const holder = content.form ?? content.page;
    owners.set(holder, (owners.get(holder) ?? new Map()).set(content.id, { tag, content }));
  });
  return owners;
}

/** A link's words go on its area, where a screen reader looks for them. An area that has no tag gets one. */
function tagLinks(document: PDFDocument, top: Tag): void {
  const tagged = new Set<PDFRef>();
  walkTags(top, (piece, { description }) => {
    if (piece.kind !== "annotation") return;
    tagged.add(piece.ref);
    if (description)
      document.context.lookup(piece.ref, PDFDict).set(key("Contents"), PDFHexString.fromText(description));
  });
  walkTags(top, (piece) => {
    if (piece.kind === "tag" && piece.role === "Link") piece.description = undefined;
  });
  for (const { node, ref: page } of document.getPages()) {
    for (const ref of node.Annots()?.asArray() ?? []) {
      if (!(ref instanceof PDFRef) || tagged.has(ref)) continue;
      top.children.push(tagOf("P", [tagOf("Link", [{ kind: "annotation", page, ref }])]));
    }
  }
}

/** A form that holds content of its own is drawn outside any artifact. */
function markedAsArtifact({ operators }: Stretch, drawing: Drawing, tagged: Set<PDFRef | undefined>): string {
  const isTagged = (name: string): boolean => tagged.has(formNamed(name, drawing));
  if (!drawnNames({ operators }).some(isTagged)) return asArtifact(operators);
  const parts = splitAtDrawn({ operators });
  return parts.map((part) => (drawnNames({ operators: part }).some(isTagged) ? part : asArtifact(part))).join("\n");
}

/**
 * Moves the mark of a form that has only one, such as a stretched arrow, to where its page draws it. Not every reader
 * looks for tags inside forms.
 */
function liftLoneMarks(stretches: Stretches): void {
  const forms = new Map([...stretches.keys()].map((drawing): [unknown, Drawing] => [drawing.ref, drawing]));
  const lifted = (operators: string, page: Drawing): Stretch => {
    const [name] = drawnNames({ operators });
    const form = name ? forms.get(formNamed(name, page)) : undefined;
    const inside = (form && stretches.get(form)) ?? [];
    const [only, ...others] = inside.filter(({ id }) => id !== undefined);
    if (!form || !only || others.length > 0 || inside.flatMap(drawnNames).length > 0) return { operators };
    form.operators = inside.map((stretch) => stretch.operators).join("");
    stretches.set(form, [{ operators: form.operators }]);
    return { id: only.id, operators: `\n${operators}\n` };
  };
  for (const [drawing, own] of stretches) {
    if (drawing.ref !== drawing.page) continue;
    const split = (stretch: Stretch): Stretch[] =>
      stretch.id === undefined ? splitAtDrawn(stretch).map((part) => lifted(part, drawing)) : [stretch];
    stretches.set(drawing, own.flatMap(split));
  }
}

/** The browser counts the stretches of a page and its forms together, and names only the page in their tags. */
function assignForms(top: Tag, stretches: Stretches): void {
  const forms: ByStretch<PDFRef> = new Map();
  for (const [{ ref, page }, own] of stretches) {
    if (ref === page) continue;
    for (const { id } of own) forms.set(page, (forms.get(page) ?? new Map()).set(id, ref));
  }
  walkTags(top, (piece) => {
    if (piece.kind === "content") piece.form ??= forms.get(piece.page)?.get(piece.id);
  });
}

/** A form that is drawn may hold text. */
function textFinder(stretches: Stretches): IsText {
  const texts: ByStretch<boolean> = new Map();
  for (const [drawing, own] of stretches) {
    const isText = (stretch: Stretch): boolean =>
      hasText(stretch) || drawnNames(stretch).some((name) => formNamed(name, drawing));
    texts.set(drawing.ref, new Map(own.map((stretch) => [stretch.id, isText(stretch)])));
  }
  return ({ page, form, id }) => texts.get(form ?? page)?.get(id) ?? false;
}

/** Marks each stretch as its tag's content, under a new id, or else as an artifact. */
function markStretches(top: Tag, stretches: Stretches): void {
  const owners = ownersIn(top);
  // Inner forms come last, and one that draws a tagged form counts as tagged itself.
  const tagged = new Set<PDFRef | undefined>(owners.keys());
  for (const [drawing, own] of [...stretches].reverse()) {
    const holdsTagged = own.flatMap(drawnNames).some((name) => tagged.has(formNamed(name, drawing)));
    if (holdsTagged) tagged.add(drawing.ref);
    // A form with no marks of its own belongs to the stretch that draws it.
    if (drawing.ref !== drawing.page && own.length === 1 && !holdsTagged) continue;
    let count = 0;
    const parts = own.map((stretch) => {
      const owner = owners.get(drawing.ref)?.get(stretch.id);
      if (!owner) return markedAsArtifact(stretch, drawing, tagged);
      owner.content.id = count++;
      return asContent(stretch.operators, owner.tag.role, owner.content.id);
    });
    drawing.operators = parts.join("");
  }
}

/** Rewrites the operators of `drawings`, which are all those of the document. */
export function tagSection(document: PDFDocument, drawings: Drawing[]): void {
  const given = readTags(document) ?? tagOf("Document", []);
  const stretches: Stretches = new Map(drawings.map((drawing) => [drawing, splitStretches(drawing.operators)]));
  liftLoneMarks(stretches);
  assignForms(given, stretches);
  const top = arrangeTags(given, textFinder(stretches));
  tagLinks(document, top);
  markStretches(top, stretches);
  writeTags(document, top);
}
