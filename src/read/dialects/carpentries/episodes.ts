/** The Carpentries' lessons from before the Workbench, which are Jekyll sites. */
import { div, paragraph } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { asTexts } from "../../../model/values.ts";
import { declaredAt, nothing, readSettingsFile } from "../../course/declared.ts";
import { type Entry, lessonsUnder } from "../../course/entries.ts";
import type { Layout, Search } from "../../course/layout.ts";
import { standingAt } from "../../markdown/lines.ts";
import type { Reader } from "../../markdown/reader.ts";
import { defineSyntax, joinSyntaxes } from "../../markdown/syntax.ts";
import { kramdownFlavour, kramdownSyntax } from "../jekyll/kramdown.ts";
import { notLessons } from "./folders.ts";

/** A list of the front matter, as a box. */
function listedBox(type: string, reader: Reader): Node[] {
  const at = reader.positions[type] ?? { file: "" };
  const items = asTexts(reader.metadata[type]).map((each) => ({
    children: [paragraph(reader.inlines(standingAt(each, at)), true)],
  }));
  return items.length > 0 ? [div([{ kind: "list", items }], { classes: [type] })] : [];
}

function withListedBoxes(body: Node[], reader: Reader): Node[] {
  const opening = [...listedBox("questions", reader), ...listedBox("objectives", reader)];
  return [...opening, ...body, ...listedBox("keypoints", reader)];
}

const syntax = joinSyntaxes([kramdownSyntax, defineSyntax("episodes", { afterParsing: [withListedBoxes] })]);

export function episodesLayout({ files, out, first }: Search): Layout | undefined {
  const episodes = lessonsUnder("_episodes", files, out);
  if (episodes.length === 0) return undefined;
  const config = first("_config.yml");
  const { metadata } = config ? readSettingsFile(config, files) : nothing;
  const page = (name: string): Entry[] => {
    const file = first(name);
    return file ? [{ file }] : [];
  };
  const extras = [...page("setup.md"), ...page("reference.md"), ...lessonsUnder("_extras", files, out)];
  const entries = (): Entry[] => [
    ...page("index.md"),
    ...episodes,
    ...extras.map(
      (entry): Entry => ({ ...entry, matter: "appendix", instructorOnly: entry.file.path === "_extras/guide.md" }),
    ),
  ];
  const declared = declaredAt({ title: metadata.title, variables: metadata }, { file: config?.path ?? "", line: 1 });
  return { declared, roots: [""], entries, notLessons, from: kramdownFlavour, syntax };
}
