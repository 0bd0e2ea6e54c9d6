/** Every word that lessonpress generates, in English. `labels/<language>.yaml` holds the translations. */
export const english = {
  // Parts of a book
  contents: "Contents",
  cover: "Cover",
  "title-page": "Title page",
  part: "Part",
  chapter: "Chapter",
  section: "Section",
  appendix: "Appendix",
  appendices: "Appendices",
  notes: "Notes",
  references: "References",
  glossary: "Glossary",
  index: "Index",
  solutions: "Solutions",
  "list-of-figures": "List of Figures",
  "list-of-tables": "List of Tables",
  "edited-by": "Edited by {name}",
  "translated-by": "Translated by {name}",
  version: "Version {version}",
  "page-of": "Page {page} of {pages}",
  "instructor-edition": "Instructor edition",
  "back-to-text": "Back to the text",
  and: "and",
  colon: ":",

  // Citations
  "cited-in": "Cited in",

  // Numbered things, teaching blocks and the index
  figure: "Figure",
  table: "Table",
  equation: "Equation",
  listing: "Listing",
  exercise: "Exercise",
  see: "see",
  "see-also": "see also",

  // The EPUB
  image: "Image",

  // The PDF
  page: "page",

  // The site
  previous: "Previous",
  next: "Next",
};

export type Labels = Record<keyof typeof english, string>;

/** Puts values in the `{slots}` of a label. */
export function fill(label: string, values: Record<string, string>): string {
  return label.replace(/\{([\w-]+)\}/g, (slot, name: string) =>
    Object.hasOwn(values, name) ? `${values[name]}` : slot,
  );
}
