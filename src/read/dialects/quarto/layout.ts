import { asList, asMetadata } from "../../../model/values.ts";
import { declaredAt, ranked, readSettingsFile } from "../../course/declared.ts";
import { type Entry, listed } from "../../course/entries.ts";
import type { Layout, Search } from "../../course/layout.ts";

export function quartoLayout({ files, out, report, first }: Search): Layout | undefined {
  const file = first("_quarto.yml", "_quarto.yaml");
  if (!file) return undefined;
  const top = readSettingsFile(file, files);
  const at = top.positions.book ?? { file: file.path, line: 1 };
  const { chapters, appendices, ...book } = asMetadata(top.metadata.book ?? top.metadata.website);
  const formats = asMetadata(top.metadata.format);
  const html = asMetadata(formats.html);
  const pdf = asMetadata(formats.pdf);
  const variablesFile = first("_variables.yml");
  const variables = variablesFile && readSettingsFile(variablesFile, files).metadata;
  // A theme here is Bootstrap's, and the contents are the page's, so neither is taken.
  const { theme: _theme, toc: _toc, ...general } = top.metadata;
  const renamed = {
    ...book,
    url: book["site-url"],
    rights: book.license,
    css: html.css,
    papersize: pdf.papersize,
    variables,
  };
  const usual = { "number-sections": html["number-sections"] ?? chapters !== undefined };
  const entries = (): Entry[] => [
    ...listed(chapters, at, files, out, report),
    ...listed(appendices, at, files, out, report).map(
      (entry): Entry => ({ ...entry, matter: "appendix", part: undefined }),
    ),
  ];
  const declared = ranked(declaredAt(renamed, at), { ...top, metadata: general }, declaredAt(usual, at));
  return { listedIn: "_quarto.yml", declared, roots: [""], entries: asList(chapters).length > 0 ? entries : undefined };
}
