import { oversightMessages } from "./oversights.ts";
import { slipMessages } from "./slips.ts";
import { error, note, suggest, warning } from "./wording.ts";

type None = Record<string, never>;

export const markdownMessages = {
  ...slipMessages,
  ...oversightMessages,
  "unknown-dialect": ({ name, nearest }: { name: string; nearest?: string }) =>
    error(
      `there is no kind of Markdown called "${name}"`,
      suggest(nearest, "Use pandoc, commonmark, gfm or multimarkdown."),
    ),
  "unknown-switch": ({ name, nearest }: { name: string; nearest?: string }) =>
    warning(
      `the switch "${name}" has no effect`,
      suggest(nearest, "Take it out. The syntax reference lists the switches."),
    ),
  "front-matter-not-yaml": ({ language }: { language: string }) =>
    warning(`front matter in "${language}" is not read`, 'Write it as YAML, between two lines of "---".'),
  "include-cycle": ({ chain }: { chain: string[] }) =>
    error(`these files include each other without end: ${chain.join(" → ")}`, "Take one of the includes out."),
  "missing-anchor": ({ name, anchor }: { name: string; anchor: string }) =>
    warning(`"${name}" has no region "${anchor}"`, `Mark one with "ANCHOR: ${anchor}" and "ANCHOR_END: ${anchor}".`),
  "unclosed-block": (_: None) =>
    warning("this block is never closed, so it takes in all that follows", 'End it with a line of ":::".'),
  "stray-fence": (_: None) =>
    warning('this line of ":::" closes no block', 'Take it out, or open a block above it, as in "::: note".'),
  "undefined-note": ({ label, nearest }: { label: string; nearest?: string }) =>
    warning(
      `the note "${label}" has no text in this lesson`,
      suggest(nearest, `Add a line that starts with "[^${label}]:".`),
    ),
  "unused-note": ({ label }: { label: string }) =>
    warning(
      `the note "${label}" is never called, so it is not shown`,
      `Put "[^${label}]" in the text, or delete the note.`,
    ),
  "duplicate-note": ({ label, line }: { label: string; line?: number }) =>
    warning(
      `the note "${label}" is written again on line ${line}, so this text is not shown`,
      "Give each note its own label.",
    ),
  "unknown-variable": ({ name }: { name: string }) =>
    warning(`"${name}" has no value`, 'Give it one in the front matter, or under "variables:" in course.yaml.'),
  "unknown-shortcode": ({ name }: { name: string }) =>
    warning(
      `the shortcode "${name}" is unknown, and is shown as it is written`,
      "Replace it with what it should give.",
    ),
  "unknown-tex": ({ name }: { name: string }) =>
    warning(
      `${name} is TeX with no plain meaning, so only its text is shown, as with any more such TeX in this file`,
      'Write it in Markdown. For a backslash in the text, write "\\\\" or put it in `code`.',
    ),
  "unknown-tag": ({ tag }: { tag: string }) =>
    warning(
      `<${tag}> is read as an HTML tag, and so is not shown`,
      `If it is text, write "\\<${tag}>" or put it in \`code\`.`,
    ),
  "raw-for-one-format": ({ format }: { format: string }) =>
    note(
      `what is marked {=${format}} is left out of every other format`,
      "Write it in Markdown if all readers should see it.",
    ),
  "page-reference": ({ label }: { label: string }) =>
    note(
      `\\pageref gives the number of "${label}" and not its page, since the site and the EPUB have no pages`,
      `Name the section or figure in place of its page, as in "Section \\ref{${label}}".`,
    ),
  "code-not-run": (_: None) =>
    note(
      "code chunks are shown as code, and never run",
      "To show a result, save it as an image or a table and add that.",
    ),
  "liquid-not-run": ({ tag }: { tag: string }) =>
    warning(
      `${tag} is Liquid, which is not run, here or elsewhere in this file`,
      "Replace it with the text that it should give.",
    ),
};
