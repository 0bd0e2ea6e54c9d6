import { execFile } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect } from "vitest";
import { type BuildOptions, build as buildCourse } from "../../src/index.ts";
import { packageFile } from "../../src/package.ts";
import { Epub, Pages, Pdf } from "./readers.ts";

export type Files = Record<string, string | Uint8Array>;

const top = realpathSync(mkdtempSync(join(tmpdir(), "course-")));
afterAll(() => rmSync(top, { recursive: true, force: true }));

export function write(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A new course folder, in a parent of its own. */
export function course(files: Files) {
  const folder = join(mkdtempSync(join(top, "test-")), "course");
  mkdirSync(folder);
  write(folder, files);
  return folder;
}

/** Every file under a folder, but for the cache. */
export function filesIn(folder: string) {
  const names = statSync(folder, { throwIfNoEntry: false })
    ? readdirSync(folder, { recursive: true, encoding: "utf8" })
    : [];
  const kept = names.filter((name) => !name.includes(".cache") && statSync(join(folder, name)).isFile()).sort();
  return new Map(kept.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name))]));
}

/** Builds a small course: the site and the EPUB, unless `formats` says otherwise. */
export async function build(files: Files | string, options: BuildOptions = {}) {
  const folder = typeof files === "string" ? files : course(files);
  const result = await buildCourse({ cwd: folder, formats: ["site", "epub"], ...options });
  const out = join(folder, options.out ?? (options.edition === "instructor" ? "build/instructor" : "build"));
  const all = filesIn(out);
  const first = (pattern: RegExp) => {
    const found = [...all].find(([name]) => pattern.test(name));
    if (!found) throw new Error(`nothing matches ${pattern}: ${JSON.stringify(result.messages)}`);
    return found[1];
  };
  return {
    ...result,
    folder,
    out,
    all,
    file: first,
    /** "a.md:3 dead-link" */
    said: result.messages.map(({ file, line, code }) => `${[file, line].filter(Boolean).join(":")} ${code}`.trim()),
    get site() {
      return new Pages(filesIn(join(out, "site")));
    },
    get epub() {
      return new Epub(first(/^[^/]+\.epub$/));
    },
    pdf: (pattern = /^[^/]+\.pdf$/) => Pdf.open(first(pattern)),
  };
}

export type Built = Awaited<ReturnType<typeof build>>;

export function expectInSiteAndEpub(built: Built, words: string) {
  expect(built.site.text()).toContain(words);
  expect(built.epub.text()).toContain(words);
}

export const program = packageFile("dist/scripts/lessonpress.js");

export function run(folder: string, words: string[], env = {}) {
  return new Promise<{ status: number; out: string; err: string }>((resolve) => {
    execFile(
      process.execPath,
      [program, ...words],
      { cwd: folder, env: { ...process.env, ...env } },
      (fault, out, err) => resolve({ status: Number(fault?.code ?? 0), out, err }),
    );
  });
}

export const square = (colour = "red") =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" width="90" height="90"><rect width="9" height="9" fill="${colour}"/></svg>`;

export const library = `
@book{ash, author = {Ash, Kit}, title = {Embers}, publisher = {Pond Press}, address = {Ely}, year = {2001}, keywords = {primary}}
@book{bay, author = {Bay, Lu and Cole, Mo}, title = {Tides of the North}, publisher = {Pond Press}, address = {Ely}, year = {2002}}
`;
