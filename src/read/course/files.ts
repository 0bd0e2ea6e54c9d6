import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, posix, relative, sep } from "node:path";
import type { CourseFile, CourseFiles, Lookup } from "../../model/context.ts";
import { limits, megabytes } from "../../model/limits.ts";
import { type Report, stop } from "../../model/report.ts";
import type { Position } from "../../model/tree.ts";
import { nearest } from "../../text/nearest.ts";
import { decodeUrl } from "../../text/url.ts";
import { decode } from "./decode.ts";
import { naturalOrder } from "./order.ts";

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export interface CourseFolder extends CourseFiles {
  /** The real, absolute path of the course folder. */
  folder: string;
  /** Lets in a file that the command line names, wherever it is. Its absolute path then finds it. */
  admit(absolute: string): CourseFile;
  /** Every file under a folder, but for the subfolders that `skip` refuses. */
  tree(folder: string, skip: (path: string) => boolean): CourseFile[];
  /** The absolute path of every text that was read. */
  read: ReadonlyMap<string, string>;
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function createFiles(folder: string, report: Report): CourseFolder {
  const listings = new Map<string, Map<string, string>>();
  const admitted = new Map<string, CourseFile>();
  const texts = new Map<string, string>();
  const inputs = new Set<string>();
  const fileAt = (absolute: string): CourseFile => ({
    absolute,
    path: relative(folder, absolute).split(sep).join("/").normalize("NFC"),
  });
  const isFile = (absolute: string): boolean => attempt(() => statSync(absolute).isFile()) ?? false;
  // A repository's secrets are no part of the course.
  const isInside = (absolute: string): boolean => {
    const real = attempt(() => realpathSync.native(absolute));
    return !!real && isWithin(folder, real) && !/(^|\/)\.(git|env|npmrc|netrc|ssh)([/.]|$)/i.test(fileAt(real).path);
  };
  /** From composed names to the names on the disk. */
  const listing = (absolute: string): Map<string, string> => {
    const known = listings.get(absolute);
    const names =
      known ??
      new Map(
        attempt(() => readdirSync(absolute))
          ?.sort()
          .map((name) => [name.normalize("NFC"), name]),
      );
    listings.set(absolute, names);
    return names;
  };
  /** Walks the listings itself, so that letter case counts alike on every system. */
  const locate = (path: string, anyCase: boolean): string | undefined => {
    let at = folder;
    for (const step of path.split("/").filter((each) => each && each !== ".")) {
      const names = listing(at);
      const name =
        names.get(step) ??
        (anyCase ? [...names].find(([each]) => each.toLowerCase() === step.toLowerCase())?.[1] : undefined);
      if (!name) return undefined;
      at = join(at, name);
    }
    return at;
  };

  function search(written: string, from: Position, quiet: boolean): Lookup {
    const given = admitted.get(written);
    if (given) return { found: given };
    const name = written.normalize("NFC").replaceAll("\\", "/");
    const guest = [...admitted.values()].find(({ path }) => path === from.file && path.startsWith("../"));
    const beside = guest && join(dirname(guest.absolute), name);
    if (beside && isFile(beside) && isWithin(realpathSync(dirname(guest.absolute)), realpathSync(beside)))
      return { found: fileAt(beside) };
    const own = [from.file, from.includedBy].flatMap((file) => (file ? posix.dirname(file) : []));
    const starts = name.startsWith("/") ? [...shelves.roots, ""] : [...own, ...shelves.roots, ""];
    const paths = starts.map((start) => posix.join(start || ".", name));
    const within = paths.filter((path) => !/^\.\.(\/|$)/.test(path));
    let outside = within[0] !== paths[0];
    for (const anyCase of [false, true]) {
      for (const absolute of within.flatMap((path) => locate(path, anyCase) ?? []).filter(isFile)) {
        if (!isInside(absolute)) {
          outside = true;
          continue;
        }
        const found = fileAt(absolute);
        if (anyCase && !quiet) report("wrong-case", from, { name: written, actual: found.path });
        return { found };
      }
    }
    if (outside && !quiet) report("outside-course", from, { name: written });
    if (outside) return { reason: "outside" };
    const siblings = quiet
      ? []
      : within.flatMap((path) => [...listing(locate(posix.dirname(path), true) ?? "").keys()]);
    const close = nearest(
      posix.basename(name),
      siblings.filter((each) => each !== posix.basename(name)),
    );
    return { reason: "missing", nearest: close && posix.join(posix.dirname(name), close) };
  }

  function find(written: string, from: Position, { quiet = false } = {}): Lookup {
    const lookup = search(written, from, quiet);
    if (lookup.found) inputs.add(lookup.found.absolute);
    return lookup;
  }

  function entries(path: string): CourseFile[] {
    const absolute = locate(path, false);
    const names = absolute ? [...listing(absolute).values()].sort(naturalOrder) : [];
    return names.map((name) => fileAt(join(absolute ?? "", name)));
  }

  const shelves: CourseFolder = {
    folder,
    roots: [""],
    read: texts,
    inputs,
    find,
    findUrl: (path, from, options) =>
      find(path.includes("%") && !find(path, from, { quiet: true }).found ? decodeUrl(path) : path, from, options),
    list: (path) => entries(path).filter(({ absolute }) => isFile(absolute) && isInside(absolute)),
    tree(start, skip) {
      const seen = new Set<string>();
      const visit = (path: string): CourseFile[] =>
        entries(path).flatMap((entry) => {
          if (isFile(entry.absolute)) return isInside(entry.absolute) ? entry : [];
          if (skip(entry.path) || !isInside(entry.absolute)) return [];
          return seen.size < seen.add(realpathSync(entry.absolute)).size ? visit(entry.path) : [];
        });
      return visit(start);
    },
    admit(absolute) {
      const file = fileAt(
        attempt(() => join(realpathSync.native(dirname(absolute)), relative(dirname(absolute), absolute))) ?? absolute,
      );
      if (isFile(absolute)) {
        admitted.set(absolute, file);
        inputs.add(file.absolute);
      }
      return file;
    },
    readText({ absolute, path }, limit = limits.lessonBytes) {
      inputs.add(absolute);
      const known = texts.get(absolute);
      if (known !== undefined) return known;
      if ((attempt(() => statSync(absolute).size) ?? 0) > limit) {
        stop(
          "limit-exceeded",
          { file: path },
          { what: "the size of this file", limit: megabytes(limit), remedy: "Split it into several files." },
        );
      }
      const bytes =
        attempt(() => readFileSync(absolute)) ??
        stop("unreadable-file", { file: path }, { reason: "it cannot be opened" });
      const text = decode(bytes, path, report);
      texts.set(absolute, text);
      return text;
    },
  };
  return shelves;
}
