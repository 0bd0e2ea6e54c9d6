/** The CSL type of each type of entry. */
import type { Fields } from "./data-model.ts";

/** Each CSL type, with the entry types that become it: BibLaTeX's, BibTeX's, and those that its APA style adds. */
const entryTypesByCslType = {
  // Few styles print the volume and pages of CSL's "review" and "periodical".
  "article-journal": "article periodical suppperiodical review",
  article: "preprint",
  book: "book mvbook collection mvcollection proceedings mvproceedings reference mvreference manual commentary",
  chapter: "inbook bookinbook suppbook incollection suppcollection",
  "paper-conference": "inproceedings conference",
  "entry-encyclopedia": "inreference",
  pamphlet: "booklet",
  report: "report techreport",
  thesis: "thesis phdthesis mastersthesis",
  manuscript: "unpublished",
  webpage: "online electronic www webpage",
  patent: "patent",
  dataset: "dataset data",
  software: "software softwareversion softwaremodule codefragment",
  standard: "standard",
  graphic: "artwork image",
  map: "map",
  song: "audio music",
  motion_picture: "movie video",
  performance: "performance",
  speech: "presentation",
  personal_communication: "letter",
  legal_case: "jurisdiction",
  legislation: "legislation constitution",
  bill: "legmaterial",
  regulation: "legadminmaterial",
  treaty: "legal",
  document: "misc bibnote hardware customa customb customc customd custome customf",
};

export const cslTypes: Map<string, string> = new Map(
  Object.entries(entryTypesByCslType).flatMap(([csl, types]) => types.split(" ").map((type) => [type, csl])),
);

/** The CSL type that an `entrysubtype` makes of another. */
const subtypes = new Map([
  ["article-journal magazine", "article-magazine"],
  ["article-journal nonacademic", "article-magazine"],
  ["article-journal newspaper", "article-newspaper"],
  ["entry-encyclopedia dictionary", "entry-dictionary"],
  ["webpage blog", "post-weblog"],
  ["motion_picture tvseries", "broadcast"],
  ["motion_picture tvepisode", "broadcast"],
  ["motion_picture tvbroadcast", "broadcast"],
  ["song podcast", "broadcast"],
  ["song podcastepisode", "broadcast"],
  ["song interview", "interview"],
  ["graphic map", "map"],
  ["document interview", "interview"],
  ["document letter", "personal_communication"],
]);

export const legalTypes: Set<string> = new Set(["legal_case", "legislation", "regulation", "bill", "treaty"]);

export function isPartOfBook(entryType: string): boolean {
  return /^(chapter|paper-conference|entry-encyclopedia)$/.test(cslTypes.get(entryType) ?? "");
}

export function cslTypeOf(entryType: string, { entrysubtype, eventtitle, title }: Fields): string {
  const type = cslTypes.get(entryType) ?? "document";
  if (type === "manuscript" && eventtitle) return "speech";
  // Styles list a law by its title, and would print nothing for one that has none.
  if (legalTypes.has(type) && !title) return "document";
  return subtypes.get(`${type} ${entrysubtype?.toLowerCase()}`) ?? type;
}
