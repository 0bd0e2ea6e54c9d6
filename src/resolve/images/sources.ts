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

/** One place that names an image. */
interface Request {
  url: string;
  from: Position;
  context: Context;
}

/** `path` is its path on the site. One that has no file is named after its bytes. */
function toAsset(identity: Identity, source: Asset["source"], { url, from, context }: Request, path?: string): Source {
  if (identity.fault !== undefined) {
    context.report("bad-image", from, { name: url, reason: identity.fault });
    return "absent";
  }
  const { type, width, height } = identity;
  if (type !== "svg" && type !== "pdf" && width * height > limits.imagePixels) {
    tooLarge(url, `${limits.imagePixels / 1e6} million pixels`, from);
  }
  path ??= `images/${createHash("sha256").update(source).digest("hex").slice(0, 16)}.${type}`;
  return { path, source, position: from, image: { mediaType: mediaTypes[type], width, height } };
}

/** The file that has this name and the extension of an image. */
function findByStem(stem: string, { from, context: { files } }: Request): CourseFile | undefined {
  const names = extensions.map((extension) => `${stem}.${extension}`);
  const name = names.find((each) => files.findUrl(each, from, { quiet: true }).found);
  return name ? files.findUrl(name, from).found : undefined;
}

/** LaTeX users leave the extension out, or name an EPS file that has a twin in a kind we can show. */
function findFile(request: Request): CourseFile | undefined {
  const { url, from, context } = request;
  const stem = /\.e?ps$/i.test(url) ? url.replace(/\.\w+$/, "") : undefined;
  const twin = stem && findByStem(stem, request);
  if (twin) return twin;
  const lookup: Lookup = isAbsoluteUrl(url) || !url.trim() ? { reason: "missing" } : findByAddress(url, from, context);
  if (lookup.found || lookup.reason === "outside") return lookup.found;
  const completed = isAbsoluteUrl(url) ? undefined : findByStem(url, request);
  if (!completed) context.report("missing-image", from, { name: url, nearest: lookup.nearest });
  return completed;
}

async function identifyFile({ absolute }: CourseFile, { url, from }: Request): Promise<Identity> {
  const stats = statSync(absolute, { throwIfNoEntry: false });
  if (!stats?.isFile()) return { fault: "it is not a file" };
  if (stats.size > limits.imageBytes) tooLarge(url, megabytes(limits.imageBytes), from);
  try {
    return await identify(bytesOf(absolute));
  } catch (fault) {
    return { fault: reasonOf(fault) };
  }
}

async function fromFile(request: Request, course: Course, identities: Map<string, Promise<Identity>>): Promise<Source> {
  const file = findFile(request);
  if (!file) return "absent";
  const pending = identities.get(file.path) ?? identifyFile(file, request);
  identities.set(file.path, pending);
  const identity = await pending;
  // A drawing is text, in which an author can mark a part as for the instructor.
  const isDrawing = identity.fault === undefined && identity.type === "svg";
  if (isDrawing && !mayPublish(file, request.from, course, request.context)) return "absent";
  return toAsset(identity, file.absolute, request, sitePath(file, course));
}

/** An image's bytes, or the reason why there are none. */
type Fetched = Promise<Uint8Array | string>;

async function fetchImage(address: string, context: Context): Fetched {
  context.progress(`Downloading ${address}`);
  const result = await download(address);
  if (result.fault !== undefined) return result.fault;
  const { fault } = await identify(result.bytes);
  if (fault === undefined) context.cache.set("downloads", [address], result.bytes);
  return fault ?? result.bytes;
}

async function fromWeb(address: string, request: Request, downloads: Map<string, Fetched>): Promise<Source> {
  const { url, from, context } = request;
  if (!downloads.has(address)) {
    const cached = context.cache.get("downloads", [address]);
    if (cached) downloads.set(address, Promise.resolve(cached));
    else if (context.fetch) downloads.set(address, fetchImage(address, context));
  }
  const fetched = await downloads.get(address);
  if (typeof fetched === "object") return toAsset(await identify(fetched), fetched, request);
  if (fetched) context.report("fetch-failed", from, { url, reason: fetched });
  return "remote";
}

/** Each file is read and each address asked once, however many lessons show it. */
export function imageSources(course: Course, context: Context): (url: string, from: Position) => Promise<Source> {
  const identities = new Map<string, Promise<Identity>>();
  const downloads = new Map<string, Fetched>();
  return async (url, from) => {
    const address = webAddress(url);
    if (address) return fromWeb(address, { url, from, context }, downloads);
    const inline = dataBytes(url);
    if (!inline) return fromFile({ url, from, context }, course, identities);
    const shortened = `${url.slice(0, url.indexOf(","))}…`;
    return toAsset(await identify(inline), inline, { url: shortened, from, context });
  };
}

function tooLarge(name: string, limit: string, position: Position): never {
  stop("limit-exceeded", position, { what: `the image "${name}"`, limit, remedy: "Scale it down in an image editor." });
}
