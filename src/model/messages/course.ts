import { error, note, suggest, warning } from "./wording.ts";

export const courseMessages = {
  "limit-exceeded": ({ what, limit, remedy }: { what: string; limit: string; remedy: string }) =>
    error(`${what} is past the limit of ${limit}`, remedy),
  "no-input": ({ name }: { name: string }) =>
    error(`there is no file or folder "${name}"`, "Check the spelling, and the folder that you are in."),
  "no-lessons": ({ folder }: { folder: string }) =>
    error(
      `there are no lessons in ${folder}`,
      'A lesson is a .md, .markdown, .qmd or .Rmd file. To start a course, run "lessonpress init DIR".',
    ),
  "several-folders": ({ name }: { name: string }) =>
    error(`"${name}" is a folder, and other things are named with it`, "Name one course folder, or lesson files only."),
  "several-outputs": ({ count }: { count: number }) =>
    error(`-o names one file, but this makes ${count}`, 'Name one lesson, or choose a folder with "--out".'),
  "empty-lessons": (_: Record<string, never>) =>
    error("the lessons have no text", "Write something, and save the file."),
  "garbled-text": ({ sample }: { sample: string }) =>
    warning(
      `"${sample}" looks like UTF-8 that was once opened as Windows-1252 and saved again`,
      "Go back to a copy from before that, or replace the garbled letters.",
    ),
  "no-labels": ({ lang }: { lang: string }) =>
    note(
      `words such as "Contents" are in English, since lessonpress has none for "${lang}"`,
      'Give your own under "labels:".',
    ),
  "bad-transform": ({ name, reason }: { name: string; reason: string }) =>
    error(`the transform "${name}" failed: ${reason}`, 'Mend it, or take it out of "transforms".'),
  "missing-lesson": ({ name, nearest }: { name: string; nearest?: string }) =>
    warning(`no lesson matches "${name}"`, suggest(nearest, "Correct the name, or take it off the list.")),
  "same-page": ({ other, page }: { other: string; page: string }) =>
    warning(`this lesson has the same name as ${other}, so its page is ${page}`, "Rename one of the two."),
  "unreadable-file": ({ reason }: { reason: string }) =>
    error(`this file cannot be read: ${reason}`, "Check that it is a text file and that you may open it."),
  "unreadable-settings": ({ reason }: { reason: string }) =>
    error(
      `these settings cannot be read: ${reason}`,
      "Check the brackets and the indentation here, and put quotation marks round text with special signs.",
    ),
  "unknown-setting": ({ key, nearest }: { key: string; nearest?: string }) =>
    warning(`there is no setting "${key}"`, suggest(nearest, 'Put values of your own under "variables:".')),
  "bad-setting": ({ key, value, expected }: { key: string; value: string; expected: string }) =>
    warning(`"${key}" cannot be ${value}, so it is ignored`, `It takes ${expected}.`),
  "guessed-encoding": ({ encoding, sample }: { encoding: string; sample: string }) =>
    note(
      `this file is not UTF-8, and was read as ${encoding}`,
      `If "${sample}" is not what you wrote, save the file as UTF-8.`,
    ),
  "doubtful-encoding": ({ sample }: { sample: string }) =>
    warning(
      `the encoding of this file is unclear, and this line reads "${sample}"`,
      "Open it in an editor that shows it rightly, and save it as UTF-8.",
    ),
  "wrong-case": ({ name, actual }: { name: string; actual: string }) =>
    warning(
      `"${name}" differs in letter case from the file "${actual}"`,
      "Spell the two alike: most web servers tell capitals from small letters.",
    ),
  "outside-course": ({ name }: { name: string }) =>
    warning(`"${name}" is outside the course folder, and is left out`, "Copy the file into the course folder."),
  "missing-file": ({ what, name, nearest }: { what: string; name: string; nearest?: string }) =>
    warning(`the ${what} "${name}" is missing`, suggest(nearest, "Add the file to the course, or correct its name.")),
  "remote-file": ({ what, name }: { what: string; name: string }) =>
    warning(`the ${what} ${name} is on the web, and is left out`, "Save a copy in the course folder, and name that."),
  "dead-link": ({ url, nearest }: { url: string; nearest?: string }) =>
    warning(
      `the link to "${url}" leads nowhere`,
      suggest(nearest, 'Correct it, or list it under "keep-links" if it is published beside the site.'),
    ),
  "unusable-link": ({ url, reason }: { url: string; reason: string }) =>
    warning(`the link to "${url}" ${reason}`, "Link to a web address, or to a file in the course folder."),
  "duplicate-id": ({ id, renamed }: { id: string; renamed: string }) =>
    warning(`the id "${id}" is already used in this lesson, so here it is "${renamed}"`, "Give each its own id."),
  "unknown-format": ({ name, nearest }: { name: string; nearest?: string }) =>
    warning(`there is no format "${name}"`, suggest(nearest, "Use html, epub, pdf, slides, docx or another format.")),
  "bad-template": ({ reason }: { reason: string }) =>
    error(
      `this template cannot be used: ${reason}`,
      "Mend it, or delete it to use the one that comes with lessonpress.",
    ),
  "output-holds-sources": ({ out }: { out: string }) =>
    error(
      `the output ${out} holds the course's own files`,
      'Choose a place of its own, such as "--out build", or another name after "-o".',
    ),
  "cannot-write": ({ path, reason }: { path: string; reason: string }) =>
    error(`${path} cannot be written: ${reason}`, "Check that the disk has room and that you may write there."),
  "internal-error": ({ reason }: { reason: string }) =>
    error(
      `lessonpress itself failed: ${reason}`,
      "This is no fault of your course. Run it again with LESSONPRESS_DEBUG=1 set, and report what it prints.",
    ),
};
