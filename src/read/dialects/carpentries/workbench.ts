import { asList } from "../../../model/values.ts";
import { declaredAt, nothing, readSettingsFile } from "../../course/declared.ts";
import { type Entry, lessonsUnder, listed } from "../../course/entries.ts";
import type { Layout, Search } from "../index.ts";

export function workbench({ files, out, report, first }: Search): Layout | undefined {
  const file = first("config.yaml");
  if (!file || !/^(carpentry|episodes):/m.test(files.readText(file))) return undefined;
  const { metadata, positions } = readSettingsFile(file, files);
  const at = { file: file.path, line: 1 };
  // Each key names files in the folder of the same name, and an empty one means all of them.
  const folder = (name: string, more: Partial<Entry> = {}): Entry[] => {
    const names = asList(metadata[name]).map((each) => `${name}/${each}`);
    const all = (): Entry[] =>
      lessonsUnder(name, files, out).filter(({ file: { path } }) => path.split("/").length === 2);
    return (names.length > 0 ? listed(names, positions[name] ?? at, files, out, report) : all()).map((entry) => ({
      ...entry,
      ...more,
    }));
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
    project: "workbench",
    declared,
    roots: ["", "episodes", "learners"],
    entries,
    sharedLinks: first("links.md"),
  };
}

/** The Carpentries' lessons from before the Workbench. */
export function jekyll({ files, out, first }: Search): Layout | undefined {
  const episodes = lessonsUnder("_episodes", files, out);
  if (episodes.length === 0) return undefined;
  const config = first("_config.yml");
  const { metadata } = config ? readSettingsFile(config, files) : nothing;
  const page = (name: string): Entry[] => [first(name)].flatMap((file) => (file ? { file } : []));
  const extras = [...page("setup.md"), ...page("reference.md"), ...lessonsUnder("_extras", files, out)];
  const entries = (): Entry[] => [
    ...page("index.md"),
    ...episodes,
    ...extras.map(
      (entry): Entry => ({ ...entry, matter: "appendix", instructorOnly: entry.file.path === "_extras/guide.md" }),
    ),
  ];
  const declared = declaredAt({ title: metadata.title, variables: metadata }, { file: config?.path ?? "", line: 1 });
  return { project: "jekyll", declared, roots: [""], entries };
}
