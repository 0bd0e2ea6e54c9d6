import { error, note, suggest, warning } from "./wording.ts";

const styleRepository = "https://www.zotero.org/styles";

type UnknownStyle = {
  name: string;
  /** Its name as the repository would spell it. */
  id: string;
  /** The general style of the journal's publisher. */
  parent?: string;
  nearest?: string;
};

function styleRemedy({ id, parent, nearest }: UnknownStyle): string {
  const download = `find it at ${styleRepository}, and save its .csl file in the course folder.`;
  if (parent) return `Most of this publisher's journals use "${parent}". Name that style, or ${download}`;
  if (!nearest) return `Name a style such as apa, mla or ieee. If it is a journal's, ${download}`;
  // The name nearest to a journal's is often another journal's.
  return id.includes("-") ? `Did you mean "${nearest}"? If not, ${download}` : `Did you mean "${nearest}"?`;
}

type UnknownKey = {
  key: string;
  nearest?: string;
  place?: string;
  /** A longer key, which would have been cut to this one. */
  whole?: string;
};

function keyRemedy({ key, nearest, place, whole }: UnknownKey): string {
  if (whole) return `If you mean "${whole}", its signs need braces: write "@{${whole}}".`;
  if (nearest) return `Did you mean "${nearest}" (${place})?`;
  return `Add it to the bibliography. If it is no citation, write "\\@${key}".`;
}

export const citationMessages = {
  "unknown-citation": (unknown: UnknownKey) => warning(`no source has the key "${unknown.key}"`, keyRemedy(unknown)),
  "page-not-in-style": ({ key }: { key: string }) =>
    note(
      `this citation style prints no pages, so the place cited in "${key}" is left out, and so is every later one`,
      `Put it in your own words, as in "[@${key}] (p. 9)", or name a style that prints pages, such as ieee.`,
    ),
  "doubt-not-in-style": ({ key }: { key: string }) =>
    note(
      `the entry "${key}" has an uncertain date, which this citation style prints as if it were certain`,
      'Write "year = {[ca. 1450]}" in place of the date to have just that printed, or name a style such as apa.',
    ),
  "no-sources": ({ key }: { key: string }) =>
    warning(
      `"${key}" is cited, but the course has no bibliography`,
      'Put a .bib file in the folder "bib", or name one under "bibliography".',
    ),
  "no-bibliography": ({ name, nearest }: { name: string; nearest?: string }) =>
    error(
      `the bibliography "${name}" is missing`,
      suggest(nearest, "Add the file to the course, or correct its name."),
    ),
  "unreadable-bibliography": ({ reason }: { reason: string }) =>
    error(`this bibliography cannot be read: ${reason}`, "Export it again from your reference manager."),
  "bad-entry": ({ key, reason }: { key: string; reason: string }) =>
    warning(
      `the entry "${key}" cannot be read: ${reason}`,
      "Write each field as name = {value}, with a comma after it and every brace closed.",
    ),
  "unclosed-entry": ({ key }: { key: string }) =>
    warning(`the entry "${key}" has no closing brace`, 'End it with "}", and check that none of it is missing.'),
  "undefined-string": ({ name, key }: { name: string; key: string }) =>
    warning(
      `"${name}" in the entry "${key}" is no @string, and is shown as it is`,
      `Write {${name}}, or define it with @string.`,
    ),
  "missing-crossref": ({ key, parent }: { key: string; parent: string }) =>
    warning(
      `the entry "${key}" refers to "${parent}", which is missing`,
      "Add that entry, or write its fields in this one.",
    ),
  "unknown-tex-in-entry": ({ key, command }: { key: string; command: string }) =>
    warning(
      `the TeX "${command}" in the entry "${key}" is not understood, and only its text is shown`,
      command.startsWith("$")
        ? 'Correct the formula, or write "\\$" for a dollar sign.'
        : `Write the words out, or define it in this file: @preamble{"\\newcommand{${command}}{...}"}`,
    ),
  "unknown-entry-type": ({ key, type, nearest }: { key: string; type: string; nearest: string }) =>
    note(`the entry "${key}" has the unknown type @${type}, and is read as @misc`, `Did you mean @${nearest}?`),
  "unclear-date": ({ key, field, value }: { key: string; field: string; value: string }) =>
    note(
      `the ${field} "${value}" of the entry "${key}" is not understood, and is shown as it is`,
      "Write a date as 2005, 2005-03 or 2005-03-14, and a range as 1988/1992.",
    ),
  "unclear-name": ({ key, name }: { key: string; name: string }) =>
    note(
      `the name "${name}" in the entry "${key}" has too many commas, and is shown as it is`,
      'Put "and" between people, and braces round the name of an institution.',
    ),
  "duplicate-key": ({ key, first }: { key: string; first: string }) =>
    warning(
      `the key "${key}" is already used at ${first}, so this entry is ignored`,
      "Delete one of the two, or give it another key.",
    ),
  "unknown-style": (style: UnknownStyle) =>
    error(`neither the course nor lessonpress has a citation style "${style.name}"`, styleRemedy(style)),
  "missing-parent-style": ({ name }: { name: string }) =>
    error(
      `this style only points to the style "${name}", which does not come with lessonpress`,
      `Save ${styleRepository}/${name} beside it, as ${name}.csl.`,
    ),
  "bad-style": ({ reason }: { reason: string }) =>
    error(
      `the citation style cannot be used: ${reason}`,
      "Download it again from https://www.zotero.org/styles, or choose another.",
    ),
};
