/** One build: prepare the course once, run each writer, and publish all or nothing. */

import type { Context, Product, Session, Writer, WriterContext } from "../model/context.ts";
import type { Course } from "../model/course.ts";
import { createSink, type Message, message, type Sink, Stop } from "../model/report.ts";
import type { Format } from "../model/tree.ts";
import type { Memory } from "../read/course/parse-all.ts";
import type { BuildOptions, ProductName } from "./options.ts";
import { type Prepared, prepare } from "./prepare.ts";
import { earlierProducts } from "./publish.ts";
import { besideOutput, outputSlug, putInPlace, type Written } from "./put-in-place.ts";
import { createSession } from "./session.ts";

export interface BuildResult {
  /** False if there was an error, or a warning in a strict build. Nothing was written then. */
  ok: boolean;
  messages: Message[];
  /** The absolute path of each file or folder that was made, with the number of files in it. */
  written: Written[];
  /** The resolved course, unless it could not be read. */
  course?: Course;
}

const exporter = (to: "docx" | "odt" | "rtf" | "latex") => async (): Promise<Writer> =>
  (await import("../write/export/documents.ts")).exporter(to);

/** Each is loaded only when it is wanted. */
const writers: Record<ProductName, () => Promise<Writer>> = {
  site: async () => (await import("../write/site/index.ts")).writeSite,
  epub: async () => (await import("../write/epub/index.ts")).writeEpub,
  pdf: async () => (await import("../write/pdf/book.ts")).writePdf,
  handouts: async () => (await import("../write/pdf/handouts.ts")).writeHandouts,
  slides: async () => (await import("../write/slides/index.ts")).writeSlides,
  fragment: async () => (await import("../write/export/html.ts")).writeFragments,
  html: async () => (await import("../write/export/html.ts")).writeOneFile,
  docx: exporter("docx"),
  odt: exporter("odt"),
  rtf: exporter("rtf"),
  latex: exporter("latex"),
  pptx: async () => (await import("../write/export/powerpoint/index.ts")).writePowerPoint,
};

export function asMessage(fault: unknown): Message {
  if (fault instanceof Stop) return fault.reason;
  if (process.env.LESSONPRESS_DEBUG) console.error(fault);
  const reason = (fault instanceof Error ? fault.message : String(fault)).split("\n")[0] ?? "";
  if (/^E(NOSPC|DQUOT|ROFS|ACCES|FBIG)/.test(reason))
    return message("cannot-write", undefined, { path: "a temporary file", reason });
  if (/call stack/.test(reason)) {
    return message("limit-exceeded", undefined, {
      what: "the nesting of this course",
      limit: "what Node can hold",
      remedy: "Look for blocks or tags that are never closed.",
    });
  }
  return message("internal-error", undefined, { reason });
}

export function fails({ messages }: Sink, strict = false): boolean {
  return messages.some(({ severity }) => severity === "error" || (strict && severity === "warning"));
}

/** What the writers can do before the course is resolved. */
async function headStart(formats: ProductName[], course: Course, context: Context): Promise<void> {
  if (formats.includes("epub")) (await import("../write/epub/cover.ts")).startCover(course, context);
  if (formats.includes("site")) await (await import("../write/site/index.ts")).anticipateSite(course);
  await Promise.all(formats.map((name) => writers[name]()));
}

const usualFormats: ProductName[] = ["site", "epub", "pdf"];
const isCheck = (options: BuildOptions): boolean => options.formats?.length === 0;
const formatOf = (name: ProductName): Format => (name === "handouts" ? "handout" : name);

/** The PDF comes first, since others may mark its pages, and the site last, since it offers the others. */
function inWritingOrder(formats: ProductName[]): ProductName[] {
  const rank = (name: ProductName): number => Number(name === "site") - Number(name === "pdf");
  return formats.toSorted((a, b) => rank(a) - rank(b));
}

/** The PDF is typeset for its page numbers even if it is not asked for. */
function needsPages(formats: ProductName[], { settings }: Course): boolean {
  return settings.pageList && (formats.includes("site") || formats.includes("epub"));
}

export async function write(
  formats: ProductName[],
  prepared: Prepared,
  options: BuildOptions,
  watch?: Session,
): Promise<Product[]> {
  const { course, resolver, context, out } = prepared;
  const checkOnly = isCheck(options);
  const slug = checkOnly ? course.slug : outputSlug(formats, prepared, options);
  const own = createSession();
  const session = watch ?? own;
  const beside = besideOutput(prepared, options);
  const given: WriterContext = {
    ...context,
    out,
    made: [],
    session,
    scratch: own.scratch,
    browser: options.browser,
    forPrint: options.forPrint,
    beside,
    checkOnly,
  };
  const products: Product[] = [];
  try {
    const names = new Set(needsPages(formats, course) ? ["pdf" as const, ...formats] : formats);
    for (const name of inWritingOrder([...names])) {
      const report = name === "site" ? context.report : undefined;
      const earlier = earlierProducts(out, course, { remade: formats, report });
      const writer = await writers[name]();
      const resolved = await resolver.resolve(formatOf(name));
      const product = await writer({ ...resolved, slug }, { ...given, made: [...earlier, ...products] });
      given.printedPages ??= product.printedPages;
      if (formats.includes(name)) products.push(product);
    }
    // They are reported in the order in which they were asked for.
    const asked: string[] = [...formats.filter((name) => name !== "site"), "site"];
    return products.sort((a, b) => asked.indexOf(a.name) - asked.indexOf(b.name));
  } finally {
    own.end();
  }
}

/** Takes the place of the writers, and of the disk. */
export type OnResolved = (course: Course, context: Context, made: Product[]) => Promise<void>;

/** For builds that follow one another in a process. */
export async function buildWith(
  options: BuildOptions,
  memory?: Memory,
  take?: OnResolved,
  watch?: Session,
): Promise<BuildResult> {
  const sink = createSink();
  const formats = options.formats ?? usualFormats;
  const result: BuildResult = { ok: false, messages: sink.messages, written: [] };
  try {
    const prepared = await prepare(options, sink, memory);
    const { resolver, context } = prepared;
    const checkOnly = isCheck(options);
    const names = checkOnly ? usualFormats : formats;
    const wanted = names.map(formatOf);
    const course = await resolver.resolve(wanted[0] ?? "site", (read) => headStart(take ? [] : names, read, context));
    result.course = course;
    for (const format of checkOnly ? [...wanted, ...resolver.formatsBeyond(wanted)] : wanted)
      await resolver.resolve(format);
    await take?.(course, context, earlierProducts(prepared.out, course, { report: sink.report }));
    // A check goes on after a warning, so that it tells all that there is to tell.
    const products =
      take || fails(sink, options.strict && !checkOnly) ? [] : await write(names, prepared, options, watch);
    if (fails(sink, options.strict)) return result;
    if (products.length > 0 && !checkOnly) result.written = putInPlace(products, prepared, options);
    prepared.prune();
    return { ...result, ok: true };
  } catch (fault) {
    sink.add(asMessage(fault));
    return result;
  }
}

/** Builds a course. It never throws for a fault of the course: look at `ok` and `messages`. */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return buildWith(options);
}
