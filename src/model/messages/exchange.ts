import { error, note, warning } from "./wording.ts";

export const exchangeMessages = {
  "pandoc-failed": ({ what, reason }: { what: string; reason: string }) =>
    error(`${what}: ${reason}`, "If a Word or OpenDocument file is named, check that it opens, and save it again."),
  "cannot-import": ({ name }: { name: string }) =>
    error(`"${name}" is no HTML, Word or OpenDocument file`, "Save it as .html, .docx or .odt, and import that."),
  "sources-imported": ({ path }: { path: string }) =>
    note(
      `the sources of its citations go in "${path}", which the lesson names as its bibliography`,
      'If the course has .bib files that nothing names, list them under "bibliography" in course.yaml.',
    ),
  "citation-not-imported": ({ words }: { words: string }) =>
    note(
      `the citation "${words}" stays plain text, and so does the list of references`,
      'Only citations by Zotero and Mendeley that nobody has typed over are converted. Write it as in "[@key, p. 9]".',
    ),
  "citations-in-bookmarks": (_: Record<string, never>) =>
    note(
      "its citations are stored as bookmarks, so they stay plain text, and so does the list of references",
      "In Zotero's Document Preferences, store them as fields or reference marks. Then save, and import again.",
    ),
  "not-in-powerpoint": ({ what }: { what: string }) =>
    note(
      `the PowerPoint file is made without ${what}`,
      'It takes "::: incremental" lists, and as a background an image or a colour such as "navy" or "#0f5e73". Add the rest in PowerPoint.',
    ),
  "reference-doc-unused": ({ name, to }: { name: string; to: string }) =>
    note(
      `the reference document "${name}" is no ${to} file, so this export has the usual styles`,
      `To use styles of your own, name a .${to} file with --reference-doc.`,
    ),
  "not-exported": ({ tag, to }: { tag: string; to: string }) =>
    warning(
      `of this <${tag}>, only the text reaches the ${to} file`,
      "Save a drawing as an .svg file and add it as an image. Write maths between dollar signs.",
    ),
  "formula-not-plain": ({ what }: { what: string }) =>
    warning(
      `this formula is shown as code in the LaTeX file, since "${what}" is not known to be plain mathematics`,
      "Write it with the usual commands of LaTeX and amsmath. Others could read or write files when it is compiled.",
    ),
  "front-matter-not-read": ({ reason }: { reason: string }) =>
    warning(
      `this looks like front matter, but is shown as text: ${reason}`,
      'Put it between two lines of exactly "---", and write each setting as in "title: Ink".',
    ),
  "formula-not-exported": ({ tex, to }: { tex: string; to: string }) =>
    warning(
      `the formula "${tex}" is shown as its source in the ${to} file`,
      "Write it with simpler TeX, or mend it in the exported file.",
    ),
};
