/** Possible leaks. The `messages` setting cannot quieten these. */
import { warning } from "./wording.ts";

const leftOut = "so what it marks is left out of the learner's edition";

export const secretMessages = {
  "misspelt-secret": ({ written, meant }: { written: string; meant: string }) =>
    warning(
      `"${written}" is taken for the mark "${meant}", ${leftOut}`,
      `Mark it "${meant}". If it is for everyone, give it another name.`,
    ),
  "malformed-secret": ({ written, remedy }: { written: string; remedy: string }) =>
    warning(`"${written}" is not read as it is written, ${leftOut}`, remedy),
  "doubtful-hiding": ({ written, meant, hidden }: { written: string; meant: string; hidden: boolean }) =>
    warning(
      hidden ? `"${written}" is taken to mean "${meant}"` : `"${written}" hides nothing, so this lesson is published`,
      `Did you mean "${meant}"?`,
    ),
  "secret-in-file": ({ name, line }: { name: string; line?: number }) =>
    warning(
      `"${name}" has something that is not for learners${line ? ` on its line ${line}` : ""}, so their edition has no copy of it`,
      "Take that out of it, or link to it only from a block for the instructor.",
    ),
};
