/** From an address as the author wrote it to an asset: a file of the course, a `data:` URL or a download. */
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import type { Context, CourseFile, Lookup } from "../../model/context.ts";
import type { Asset, Course } from "../../model/course.ts";
import { limits, megabytes } from "../../model/limits.ts";
import { stop } from "../../model/report.ts";
import type { Position } from "../../model/tree.ts";
import { dataBytes, isAbsoluteUrl, webAddress } from "../../text/addresses.ts";
import { mediaTypes, reasonOf } from "../../text/image-types.ts";
import { sitePath } from "../assets.ts";
import { mayPublish } from "../secret-files.ts";
import { download } from "./download.ts";
import { type Identity, identify } from "./identify.ts";

/** In order of preference, for a name with no extension. */
const extensions = [...Object.keys(mediaTypes), "jpeg", "tif"];

/** "remote" is on the web and was not downloaded. "absent" has been reported. */
export type Source = Asset | "remote" | "absent";

export function bytesOf(source: Asset["source"]): Uint8Array {
  return typeof source === "string" ? readFileSync(source) : source;
}

/** Finds a file by an address that may have a query, a fragment or Windows's backslashes. */
export function findByAddress(url: string, from: Position, { files }: Context): Lookup {
  const written = url.trim().replaceAll("\\", "/");
  const path = written.replace(/[?#].*/s, "");
  const whole = path !== written && files.findUrl(written, from, { quiet: true }).found;
  return files.findUrl(whole ? written : path, from);
}

/** Each file is read and each address asked once, however many lessons show it. */
export function imageSources(course: Course, context: Context): (url: string, from: Position) => Promise<Source> {
  const { report, files, cache } = context;
  const identities = new Map<string, Promise<Identity>>();
  const downloads = new Map<string, Promise<Uint8Array | string>>();

  function toAsset(
    identity: Identity,
    source: Asset["source"],
    name: string,
    position: Position,
    path?: string,
  ): Source {
    if (identity.fault !== undefined) {
      report("bad-image", position, { name, reason: identity.fault });
      return "absent";
    }
    const { type, width, height } = identity;
    if (type !== "svg" && type !== "pdf" && width * height > limits.imagePixels) {
      tooLarge(name, `${limits.imagePixels / 1e6} million pixels`, position);
    }
    path ??= `images/${createHash("sha256").update(source).digest("hex").slice(0, 16)}.${type}`;
    return { path, source, position, image: { mediaType: mediaTypes[type], width, height } };
  }

  function findFile(url: string, from: Position): CourseFile | undefined {
    // LaTeX users leave the extension out, or name an EPS file that has a twin in a kind we can show.
    const stem = /\.e?ps$/i.test(url) ? url.replace(/\.\w+$/, "") : undefined;
    const twin = (name: string): CourseFile | undefined => {
      const whole = extensions
        .map((each) => `${name}.${each}`)
        .find((each) => files.findUrl(each, from, { quiet: true }).found);
      return whole ? files.findUrl(whole, from).found : undefined;
    };
    const better = stem && twin(stem);
    if (better) return better;
    const lookup: Lookup =
      isAbsoluteUrl(url) || !url.trim() ? { reason: "missing" } : findByAddress(url, from, context);
    if (lookup.found || lookup.reason === "outside") return lookup.found;
    const completed = isAbsoluteUrl(url) ? undefined : twin(url);
    if (!completed) report("missing-image", from, { name: url, nearest: lookup.nearest });
    return completed;
  }

  async function identifyFile({ absolute }: CourseFile, name: string, from: Position): Promise<Identity> {
    const facts = statSync(absolute, { throwIfNoEntry: false });
    if (!facts?.isFile()) return { fault: "it is not a file" };
    if (facts.size > limits.imageBytes) tooLarge(name, megabytes(limits.imageBytes), from);
    try {
      return await identify(bytesOf(absolute));
    } catch (fault) {
      return { fault: reasonOf(fault) };
    }
  }

  async function fetchImage(address: string): Promise<Uint8Array | string> {
    context.progress(`Downloading ${address}`);
    const result = await download(address);
    if (result.fault !== undefined) return result.fault;
    const { fault } = await identify(result.bytes);
    if (fault === undefined) cache.set("downloads", [address], result.bytes);
    return fault ?? result.bytes;
  }

  return async (url, from) => {
    const address = webAddress(url);
    if (address) {
      const kept = downloads.has(address) ? undefined : cache.get("downloads", [address]);
      if (kept) downloads.set(address, Promise.resolve(kept));
      else if (context.fetch && !downloads.has(address)) downloads.set(address, fetchImage(address));
      const bytes = await downloads.get(address);
      if (typeof bytes === "object") return toAsset(await identify(bytes), bytes, url, from);
      if (bytes) report("fetch-failed", from, { url, reason: bytes });
      return "remote";
    }
    const inline = dataBytes(url);
    if (inline) return toAsset(await identify(inline), inline, `${url.slice(0, url.indexOf(","))}…`, from);
    const file = findFile(url, from);
    if (!file) return "absent";
    const identity = identities.get(file.path) ?? identifyFile(file, url, from);
    identities.set(file.path, identity);
    const found = await identity;
    // A drawing is text, in which an author can mark a part as for the instructor.
    if (found.fault === undefined && found.type === "svg" && !mayPublish(file, from, course, context)) return "absent";
    return toAsset(found, file.absolute, url, from, sitePath(file, course));
  };
}

function tooLarge(name: string, limit: string, position: Position): never {
  stop("limit-exceeded", position, { what: `the image "${name}"`, limit, remedy: "Scale it down in an image editor." });
}
