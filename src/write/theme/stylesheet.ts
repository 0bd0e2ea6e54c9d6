import { readFileSync } from "node:fs";
import type { Context, CourseFile } from "../../model/context.ts";
import { limits } from "../../model/limits.ts";
import type { Named } from "../../model/settings.ts";
import type { Position } from "../../model/tree.ts";
import { offlineData, offlineSvg, svgDataUrl } from "../../resolve/images/offline-drawing.ts";
import { dataBytes, shortAddress } from "../../text/addresses.ts";
import { cssUrl } from "../../text/css.ts";
import { closedCss, replaceCssAddresses } from "../../text/css-addresses.ts";
import { reasonOf } from "../../text/image-types.ts";
import { isExternal } from "../../text/url.ts";
import { readStyle } from "./templates.ts";

interface Reading extends Pick<Context, "files" | "report"> {
  place(file: CourseFile): string;
  /** The stylesheets that have been written in already. */
  seen: Set<string>;
}

function find(what: string, name: string, position: Position, { files, report }: Reading): CourseFile | undefined {
  if (isExternal(name)) {
    report("remote-file", position, { what, name: shortAddress(name) });
    return undefined;
  }
  const lookup = files.findUrl(name.replace(/[?#].*$/, ""), position);
  if (!lookup.found && lookup.reason === "missing") report("missing-file", position, { what, name, ...lookup });
  return lookup.found;
}

/** A drawing that names other files is written into the stylesheet without them. */
function placeDrawing(file: CourseFile, position: Position, { report, place }: Reading): string | undefined {
  const lost: string[] = [];
  let offline: Uint8Array;
  try {
    offline = offlineSvg(readFileSync(file.absolute), (what) => lost.push(what));
  } catch (fault) {
    report("bad-image", position, { name: file.path, reason: reasonOf(fault) });
    return undefined;
  }
  for (const what of lost) report("drawing-incomplete", position, { name: file.path, what });
  return lost.length > 0 ? svgDataUrl(offline) : place(file);
}

function placeFile(url: string, position: Position, reading: Reading): string | undefined {
  const { report } = reading;
  if (url === "" || url.startsWith("#")) return url;
  if (dataBytes(url)) {
    const name = shortAddress(url);
    const kept = offlineData(url, (what) => report("drawing-incomplete", position, { name, what }));
    if (!kept) report("bad-image", position, { name, reason: "it is damaged, or is no image or font" });
    return kept;
  }
  const file = find("file", url, position, reading);
  if (!file) return undefined;
  const placed = /\.svg$/i.test(file.path) ? placeDrawing(file, position, reading) : reading.place(file);
  const fragment = /#.+$/.exec(url)?.[0] ?? "";
  return placed && placed + fragment;
}

function resolved(css: string, start: Position, reading: Reading): string {
  let line = start.line ?? 1;
  let counted = 0;
  const replaced = replaceCssAddresses(css, ({ kind, url, conditions, written, start: offset }) => {
    while (counted < offset) {
      if (css[counted] === "\n") line++;
      counted++;
    }
    const position = { file: start.file, line };
    if (kind === "charset") return "";
    if (kind === "namespace") return written;
    if (url === undefined) {
      reading.report("unreadable-address", position, { written: shortAddress(written) });
      return kind === "file" ? "none" : "";
    }
    if (kind === "file") {
      const placed = placeFile(url.trim(), position, reading);
      return placed === undefined ? "none" : cssUrl(placed);
    }
    const sheet = imported(url.trim(), position, reading);
    return conditions ? `@media ${resolved(conditions, position, reading)} {\n${sheet}\n}` : `\n${sheet}\n`;
  });
  return closedCss(replaced);
}

function imported(name: string, from: Position, reading: Reading): string {
  const inline = dataBytes(name);
  if (inline) return resolved(Buffer.from(inline).toString(), from, reading);
  const file = find("stylesheet", name, from, reading);
  if (!file || reading.seen.has(file.path)) return "";
  reading.seen.add(file.path);
  return resolved(reading.files.readText(file, limits.lessonBytes), { file: file.path, line: 1 }, reading);
}

/**
 * An author's stylesheet with its imports written in, and each file that it names given the URL that `place` returns.
 * What is missing or on the web is reported and left out, so that no output asks a third party for anything.
 */
export function readStylesheet(
  named: Named,
  { files, report }: Pick<Context, "files" | "report">,
  place: (file: CourseFile) => string,
): string {
  return imported(named.name, named.position, { files, report, place, seen: new Set() });
}

/** One of our stylesheets. If the course overrides it, that file is read like any other of the author's. */
export function readOfflineStyle(
  name: string,
  context: Pick<Context, "files" | "report">,
  place: (file: CourseFile) => string,
): string {
  const named = { name: `styles/${name}`, position: { file: "" } };
  const isOverridden = context.files.find(named.name, named.position, { quiet: true }).found;
  return isOverridden ? readStylesheet(named, context, place) : readStyle(name, context.files);
}
