/** From a publication to its finished PDF. Each step is taken from the cache where it can be. */
import type { Cache, Context } from "../../../model/context.ts";
import { type Finished, type Finishing, finish } from "../file/finish.ts";
import { tidyPrinted } from "../file/printed.ts";
import type { Printed, Typesetter } from "../typesetter/index.ts";
import type { PrintJob } from "../typesetter/jobs.ts";
import { assemble } from "./assemble.ts";
import { layOut } from "./lay-out.ts";
import { frameJobs, type PaginatedBook, textJob } from "./layers.ts";
import type { Pagination } from "./paginate.ts";
import type { Publication } from "./sections.ts";

type Key = (string | Uint8Array)[];

/** All that the finished file depends on. The frames say on which side each sheet stands, and how far it is shifted. */
function keyOf(book: PaginatedBook, prints: Printed[], finishing: Finishing): Key {
  const { joined } = finishing;
  const details = { ...finishing, joined: joined.map((file) => ({ ...file, bytes: undefined })) };
  const sections = book.sections.map(({ file, firstSheet, layout }) => [file, firstSheet, layout.places]);
  return [
    JSON.stringify([details, sections, book.folios]),
    ...prints.map(({ key }) => key),
    ...joined.map(({ bytes }) => bytes),
  ];
}

function knownPdf(key: Key, cache: Cache): Finished | undefined {
  const bytes = cache.get("pdf", key);
  const findings = cache.get("pdf-findings", key);
  return bytes && findings && { bytes, ...JSON.parse(new TextDecoder().decode(findings)) };
}

function keptPdf(made: Finished, key: Key, cache: Cache): Finished {
  const { bytes, ...findings } = made;
  cache.set("pdf", key, bytes);
  cache.set("pdf-findings", key, JSON.stringify(findings));
  return made;
}

export async function makePdf(
  publication: Publication,
  finishing: Finishing,
  typesetter: Typesetter,
  { cache, report }: Context,
): Promise<Finished & { pagination: Pagination }> {
  const pagination = await layOut(publication, typesetter);
  const gutter = publication.gutter?.(pagination.sheetCount) ?? 0;
  const pageCount = publication.pageCount?.(pagination.sheetCount) ?? pagination.sheetCount;
  const book = { ...pagination, files: publication.files, gutter, pageCount, title: finishing.title, report };

  // The texts go first, so that they can be joined while the frames are printed.
  const print = (job: PrintJob): Printed => typesetter.print(job, (bytes) => tidyPrinted(bytes, job));
  const texts = book.sections.map((section) => ({ section, printed: print(textJob(section, book)) }));
  const frames = frameJobs(book).map(({ sheets, job }) => ({ sheets, printed: print(job) }));

  const key = keyOf(
    book,
    [...texts, ...frames].map(({ printed }) => printed),
    finishing,
  );
  const made =
    knownPdf(key, cache) ?? keptPdf(await finish(await assemble(book, { texts, frames }), finishing), key, cache);
  await Promise.all([...texts, ...frames].map(({ printed }) => printed.bytes));
  if (made.boxPage) report("glyph-spoils-standards", undefined, { title: finishing.title, page: made.boxPage });
  return { ...made, pagination };
}
