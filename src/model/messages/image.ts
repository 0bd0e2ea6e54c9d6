import { note, suggest, warning } from "./wording.ts";

export const imageMessages = {
  "missing-image": ({ name, nearest }: { name: string; nearest?: string }) =>
    warning(`the image "${name}" is missing`, suggest(nearest, "Add the file to the course, or correct its name.")),
  "bad-image": ({ name, reason }: { name: string; reason: string }) =>
    warning(
      `the image "${name}" cannot be shown: ${reason}`,
      "Open it in an image editor, and save it again as PNG, JPEG or SVG.",
    ),
  "remote-image": ({ url }: { url: string }) =>
    warning(
      `the image ${url} is on the web, so documents that are read offline only link to it`,
      'Build once with "--fetch" to download and embed it, or save a copy in the course folder.',
    ),
  "remote-cover": ({ url }: { url: string }) =>
    warning(
      `the cover ${url} is on the web, so a cover is made from the title instead`,
      'Build once with "--fetch" to download it, or save a copy in the course folder.',
    ),
  "fetch-failed": ({ url, reason }: { url: string; reason: string }) =>
    warning(
      `the image ${url} could not be downloaded: ${reason}`,
      "Check the address in a browser, or save a copy in the course folder and name that.",
    ),
  "file-not-in-book": ({ name }: { name: string }) =>
    note(
      `"${name}" is on the site only, so elsewhere the link to it is plain text`,
      'Set "url" in course.yaml, and it will lead to the site.',
    ),
  "style-file-not-in-book": ({ name }: { name: string }) =>
    note(
      `a style names "${name}", which documents that are read offline do without`,
      "If readers need the picture, add it as an image.",
    ),
  "needed-file-left-out": ({ file, name, reason }: { file: string; name: string; reason: string }) =>
    note(
      `"${file}" needs "${name}", which is not published: ${reason}`,
      `If it matters, put the file in the same folder as "${file}", and name it there.`,
    ),
  "unreadable-address": ({ written }: { written: string }) =>
    warning(
      `"${written}" is left out of the stylesheet, since it does not plainly name a file`,
      'Write the name in quotation marks, as in url("my picture.png").',
    ),
  "drawing-incomplete": ({ name, what }: { name: string; what: string }) =>
    warning(
      `the drawing "${name}" is shown without ${what}`,
      "Export it again with its pictures embedded and its text as plain text or outlines, or save it as PNG.",
    ),
};
