import { error, warning } from "./wording.ts";

export const exchangeMessages = {
  "pandoc-failed": ({ what, reason }: { what: string; reason: string }) =>
    error(`${what}: ${reason}`, "If a Word or OpenDocument file is named, check that it opens, and save it again."),
  "cannot-import": ({ name }: { name: string }) =>
    error(`"${name}" is no HTML, Word or OpenDocument file`, "Save it as .html, .docx or .odt, and import that."),
  "not-exported": ({ tag, to }: { tag: string; to: string }) =>
    warning(
      `of this <${tag}>, only the text reaches the ${to} file`,
      "Save a drawing as an .svg file and add it as an image. Write maths between dollar signs.",
    ),
  "formula-not-exported": ({ tex, to }: { tex: string; to: string }) =>
    warning(
      `the formula "${tex}" is shown as its source in the ${to} file`,
      "Write it with simpler TeX, or mend it in the exported file.",
    ),
};
