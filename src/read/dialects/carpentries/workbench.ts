import { asList } from "../../../model/values.ts";
import { declaredAt, readSettingsFile } from "../../course/declared.ts";
import { type Entry, lessonsUnder, listed } from "../../course/entries.ts";
import type { Layout, Search } from "../../course/layout.ts";
import { notLessons } from "./folders.ts";

export function workbenchLayout({ files, out, report, first }: Search): Layout | undefined {
  const file = first("config.yaml");
  if (!file || !/^(carpentry|episodes):/m.test(files.readText(file))) return undefined;
  const { metadata, positions } = readSettingsFile(file, files);
  const at = { file: file.path, line: 1 };
  // Each key names files in the folder of the same name, and an empty one means all of them.
  const folder = (name: string, more: Partial<Entry> = {}): Entry[] => {
    const names = asList(metadata[name]).map((each) => `${name}/${each}`);
    const found =
      names.length > 0
        ? listed(names, positions[name] ?? at, files, out, report)
        : lessonsUnder(name, files, out).filter(({ file: { path } }) => path.split("/").length === 2);
    return found.map((entry) => ({ ...entry, ...more }));
  };
  const index = first("index.md");
  const entries = (): Entry[] => [
    ...(index ? [{ file: index }] : []),
    ...folder("episodes"),
    ...folder("learners", { matter: "appendix" }),
    ...folder("instructors", { matter: "appendix", instructorOnly: true }),
    ...folder("profiles", { matter: "appendix", instructorOnly: true }),
  ];
  const { title, lang, keywords, license: rights, url } = metadata;
  const declared = declaredAt({ title, lang, keywords, rights, url }, at);
  return {
    declared,
    roots: ["", "episodes", "learners"],
    entries,
    sharedLinks: first("links.md"),
    listedIn: "config.yaml",
    notLessons,
    from: "markdown+autolink_bare_uris+emoji+tex_math_single_backslash",
  };
}
