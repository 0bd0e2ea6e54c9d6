import { note, suggest, warning } from "./wording.ts";

export const apparatusMessages = {
  "unknown-label": ({ label, nearest }: { label: string; nearest?: string }) =>
    warning(
      `nothing has the label "${label}"`,
      suggest(nearest, `Put {#${label}} on the figure, table, formula or heading that is meant.`),
    ),
  "duplicate-label": ({ label, other }: { label: string; other: string }) =>
    warning(
      `the label "${label}" is in several lessons, and here leads to the one in ${other}`,
      "Give each its own label.",
    ),
  "label-not-in-format": ({ label }: { label: string }) =>
    note(
      `"${label}" is left out of a format that shows this reference to it, so there the reference has no number`,
      "Put the reference in a block for the same formats, or give the others something with this label.",
    ),
  "bad-formula": ({ reason }: { reason: string }) =>
    warning(
      `this formula is shown as its source: ${reason}`,
      'Mend the TeX. If the dollar signs are money, write "\\$".',
    ),
  "unknown-term": ({ term, nearest }: { term: string; nearest?: string }) =>
    warning(
      `no glossary defines "${term}"`,
      suggest(nearest, 'Define it in a "::: glossary" block, or name its entry: [words]{.term key="entry"}.'),
    ),
  "unknown-index-entry": ({ entry }: { entry: string }) =>
    warning(`the index points to "${entry}", which is not in it`, "Index that word too, or correct the spelling."),
};
