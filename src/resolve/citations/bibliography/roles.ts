/** The people of an entry, each under the CSL variable for what they did. */
import type { JsonObject } from "../job.ts";
import type { Fields } from "./data-model.ts";
import { type NameOptions, readNames } from "./names.ts";

/** The variable for each field of names, and for each value of `editortype` and `authortype`. */
const variables = new Map<string, string>([
  ...`author editor translator compiler organizer director producer narrator illustrator composer interviewer
  recipient performer host guest curator chair`
    .split(/\s+/)
    .map((role): [string, string] => [role, role]),
  ["editora", "editor"],
  ["editorb", "editor"],
  ["editorc", "editor"],
  ["reviser", "editor"],
  ["redactor", "editorial-director"],
  ["founder", "contributor"],
  ["continuator", "contributor"],
  ["collaborator", "contributor"],
  ["with", "contributor"],
  ["execproducer", "executive-producer"],
  ["writer", "script-writer"],
  ["scriptwriter", "script-writer"],
  ["bookauthor", "container-author"],
  ["reviewedauthor", "reviewed-author"],
]);

/** Roles for which "ed." is near the truth. */
const editorial = new Set(["compiler", "organizer", "editorial-director", "contributor"]);

function variableOf(field: string, fields: Fields, prints: (variable: string) => boolean): string | undefined {
  const role = fields[`${field}type`]?.toLowerCase();
  if (!role) return variables.get(field);
  const variable = variables.get(role) ?? "contributor";
  const isResponsible = field === "author" || (field === "editor" && !fields.author);
  if (!isResponsible || (prints(variable) && variable !== "contributor")) return variable;
  // The style would leave out the very people under whom the work is listed.
  return field === "editor" && editorial.has(variable) && variables.has(role) ? "editor" : "author";
}

export function nameVariables(fields: Fields, options: NameOptions, prints: (variable: string) => boolean): JsonObject {
  const people: Record<string, JsonObject[]> = {};
  for (const [field, list] of Object.entries(fields)) {
    // As in BibLaTeX, the author of a book is not named again for a part of it.
    if (!variables.has(field) || (field === "bookauthor" && list === fields.author)) continue;
    const variable = variableOf(field, fields, prints);
    if (variable) people[variable] = [...(people[variable] ?? []), ...readNames(list, options)];
  }
  if (fields.holder) people.author ??= readNames(fields.holder, options);
  return people;
}
