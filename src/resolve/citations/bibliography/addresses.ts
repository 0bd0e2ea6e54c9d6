/** Where a work is online: its `url`, `doi` and `eprint`. */
import type { JsonObject } from "../job.ts";
import type { Fields } from "./data-model.ts";

/** An address is no TeX, but exports escape its signs as if it were. */
export function verbatimAddress(written: string): string {
  if (!/[\\{]/.test(written)) return written;
  return written
    .replace(/\\(?:url|doi)\s*(?=\{)/g, "")
    .replace(/\$\\sim\$|\\textasciitilde\b ?|\\texttildelow\b ?/g, "~")
    .replace(/\\textunderscore\b ?/g, "_")
    .replace(/\\textless\b ?|\$<\$/g, "<")
    .replace(/\\textgreater\b ?|\$>\$/g, ">")
    .replace(/\$\\backslash\$[nr]?/g, " ")
    .replace(/\\+([_%&#$~{}])/g, "$1")
    .replace(/[{}]/g, "");
}

/** Of several addresses in one field, the first. */
function firstAddress(written: string): string {
  const [first = ""] = verbatimAddress(written).split(/[;,]?\s+(?=(?:https?|ftp):\/\/)/);
  return first.trim().replaceAll(" ", "%20");
}

/** By `eprinttype`, the address that the number of an eprint completes. */
const archives = new Map([
  ["arxiv", "https://arxiv.org/abs/"],
  ["doi", "https://doi.org/"],
  ["googlebooks", "https://books.google.com/books?id="],
  ["google books", "https://books.google.com/books?id="],
  ["hal", "https://hal.science/"],
  ["handle", "https://hdl.handle.net/"],
  ["hdl", "https://hdl.handle.net/"],
  ["jstor", "https://www.jstor.org/stable/"],
  ["pmcid", "https://www.ncbi.nlm.nih.gov/pmc/articles/"],
  ["pmid", "https://pubmed.ncbi.nlm.nih.gov/"],
  ["pubmed", "https://pubmed.ncbi.nlm.nih.gov/"],
]);
const arxivNumber = /^(arxiv:)?(\d{4}\.\d{4,5}|[a-z-]+(\.[a-z]{2})?\/\d{7})(v\d+)?$/i;

function eprintVariables({ eprint: written, eprinttype = "" }: Fields): JsonObject {
  if (!written) return {};
  const eprint = verbatimAddress(written);
  if (/^https?:\/\//.test(eprint)) return { URL: firstAddress(eprint) };
  const name = verbatimAddress(eprinttype);
  const kind = name.toLowerCase() || (arxivNumber.test(eprint) ? "arxiv" : "");
  const archive = archives.get(kind);
  if (!archive) return name ? { archive: name, archive_location: eprint } : { archive: eprint };
  const number = kind === "arxiv" ? eprint.replace(/^arxiv:|\s.*/gi, "") : eprint;
  return { URL: archive + number, PMID: kind === "pubmed" || kind === "pmid" ? number : undefined };
}

/** Whether a field holds an address and nothing else. */
export function isAddress(tex: string): boolean {
  return /^(\\url\{[^{}]*\}|https?:\/\/\S+)$/.test(tex);
}

/** BibTeX has no `url`, so its users put the address in `howpublished` or `note`. Few styles print a note. */
function addressInText({ howpublished = "", note = "" }: Fields): string | undefined {
  if (isAddress(howpublished)) return howpublished;
  return /\\href\{([^{}]*)\}/.exec(howpublished)?.[1] ?? (isAddress(note) ? note : linkIn(note));
}

function linkIn(tex: string): string | undefined {
  return /\\(?:url|href)\{([^{}]*)\}/.exec(tex)?.[1];
}

export function addressVariables(fields: Fields): JsonObject {
  const variables = eprintVariables(fields);
  const url = fields.url ?? addressInText(fields);
  if (url) variables.URL = firstAddress(url);
  if (fields.pmid) variables.PMID = fields.pmid;
  if (fields.doi) variables.DOI = verbatimAddress(fields.doi);
  return variables;
}
