import { error, suggest, warning } from "./wording.ts";

export const citationMessages = {
  "unknown-citation": ({ key, nearest, place }: { key: string; nearest?: string; place?: string }) =>
    warning(
      `no source has the key "${key}"`,
      nearest
        ? `Did you mean "${nearest}" (${place})?`
        : `Add it to the bibliography. If it is no citation, write "\\@${key}".`,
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
  "duplicate-key": ({ key, first }: { key: string; first: string }) =>
    warning(
      `the key "${key}" is already used at ${first}, so this entry is ignored`,
      "Delete one of the two, or give it another key.",
    ),
  "unknown-style": ({ name, nearest }: { name: string; nearest?: string }) =>
    error(
      `there is no citation style "${name}"`,
      suggest(nearest, "Name a style such as apa, mla or ieee, or add the .csl file to the course."),
    ),
  "bad-style": ({ reason }: { reason: string }) =>
    error(
      `the citation style cannot be used: ${reason}`,
      "Download it again from https://www.zotero.org/styles, or choose another.",
    ),
};
