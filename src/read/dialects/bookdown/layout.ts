import { asBoolean, asTexts, isMetadata } from "../../../model/values.ts";
import { declaredAt, nothing, readSettingsFile } from "../../course/declared.ts";
import { type Entry, isIndex, lessonsUnder, listed } from "../../course/entries.ts";
import type { Layout, Search } from "../../course/layout.ts";
import { plainOrder } from "../../course/order.ts";
import { defineSyntax } from "../../markdown/syntax.ts";
import { textDefinition } from "./references.ts";

export function bookdownLayout({ files, out, report, first }: Search): Layout | undefined {
  const file = first("_bookdown.yml", "_bookdown.yaml");
  const index = first("index.Rmd");
  if (!file && !(index && /^site:.*bookdown/m.test(files.readText(index)))) return undefined;
  const { metadata, positions } = file ? readSettingsFile(file, files) : nothing;
  const { rmd_files: given, rmd_subdir: subfolders } = metadata;
  const list = isMetadata(given) ? (given.html ?? given.latex) : given;
  const position = positions.rmd_files ?? { file: file?.path ?? "" };
  const unlisted = (): Entry[] => {
    const wanted = (path: string): boolean =>
      !path.includes("/") || (asBoolean(subfolders) ?? asTexts(subfolders).some((folder) => path.startsWith(folder)));
    const found = lessonsUnder("", files, out).filter(
      ({ file: { path } }) => wanted(path) && (/\.rmd$/i.test(path) || asBoolean(metadata.include_md)),
    );
    const key = ({ file: { path } }: Entry): string => (isIndex(path) ? "" : path);
    return found.sort((a, b) => plainOrder(key(a), key(b)));
  };
  const entries = (): Entry[] => {
    if (!list) return unlisted();
    const chapters = listed(list, position, files, out, report);
    return index ? [{ file: index }, ...chapters] : chapters;
  };
  return {
    declared: declaredAt({ "number-sections": true }, position),
    roots: [""],
    entries,
    listedIn: '"rmd_files" in _bookdown.yml',
    joinsFiles: true,
    firstTitlesCourse: true,
    from: "markdown+autolink_bare_uris+tex_math_single_backslash",
    syntax: defineSyntax("bookdown-project", { definitions: [textDefinition] }),
  };
}
