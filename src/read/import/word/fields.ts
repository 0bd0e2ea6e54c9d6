/** Word's fields, in their three forms. */
import { textElement, textRun, valueAt, wordsIn } from "../../../pandoc/word.ts";
import {
  childAt,
  childrenOf,
  descendantsOf,
  element,
  removeChildren,
  textIn,
  type XmlElement,
} from "../../../pandoc/xml.ts";
import type { Field } from "../citations.ts";

interface Opened {
  instruction: string;
  /** Each child of a run that belongs to the field. */
  pieces: { run: XmlElement; child: XmlElement }[];
}

function fieldOf({ instruction, pieces }: Opened): Field {
  const shown = pieces.map(({ child }) => (child.name === "w:t" ? textIn(child) : "")).join("");
  const replace = (text: string): void => {
    for (const [index, { run, child }] of pieces.entries()) {
      run.children = run.children.flatMap((node) => (node !== child ? [node] : index === 0 ? [textElement(text)] : []));
      // A raised or italic citation gets that look from its style again.
      if (index === 0 && wordsIn(run) === text) removeChildren(run, "w:rPr");
    }
  };
  return { instruction, shown, replace };
}

/** The usual form: runs that begin it, hold its instruction and its result, and end it, perhaps paragraphs later. */
function complexFields(root: XmlElement): Field[] {
  const fields: Field[] = [];
  const open: Opened[] = [];
  for (const run of descendantsOf(root, "w:r")) {
    for (const child of childrenOf(run)) {
      if (/^w:(rPr|(foot|end)note|comment)/.test(child.name)) continue;
      const type = child.name === "w:fldChar" ? child.attributes["w:fldCharType"] : undefined;
      if (type === "begin") open.push({ instruction: "", pieces: [] });
      for (const field of open) field.pieces.push({ run, child });
      const innermost = open.at(-1);
      if (innermost && child.name === "w:instrText") innermost.instruction += textIn(child);
      if (innermost && type === "end") {
        fields.push(fieldOf(innermost));
        open.pop();
      }
    }
  }
  return fields;
}

function wholeElement(owner: XmlElement, instruction: string): Field {
  const replace = (text: string): void => {
    const holdsParagraphs = descendantsOf(owner, "w:p").length > 0;
    Object.assign(owner, holdsParagraphs ? element("w:p", {}, [textRun(text)]) : textRun(text));
  };
  return { instruction, shown: wordsIn(owner), replace };
}

/** Mendeley Cite uses content controls, with the JSON in their tags. */
function instructionOfControl(control: XmlElement): string {
  const tag = valueAt(control, "w:sdtPr", "w:tag") ?? "";
  const encoded = /^MENDELEY_CITATION_v\d+_(.*)/s.exec(tag)?.[1];
  if (encoded) return `CSL_CITATION ${Buffer.from(encoded, "base64").toString()}`;
  if (tag === "MENDELEY_BIBLIOGRAPHY") return "CSL_BIBLIOGRAPHY";
  return valueAt(childAt(control, "w:sdtPr", "w:docPartObj"), "w:docPartGallery") === "Table of Contents" ? "TOC" : "";
}

export function fieldsIn(root: XmlElement): Field[] {
  return [
    ...complexFields(root),
    ...descendantsOf(root, "w:fldSimple").map((field) => wholeElement(field, field.attributes["w:instr"] ?? "")),
    ...descendantsOf(root, "w:sdt").map((control) => wholeElement(control, instructionOfControl(control))),
  ];
}
