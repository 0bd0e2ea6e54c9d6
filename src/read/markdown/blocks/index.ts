import type { BlockEntry } from "../reader.ts";
import { startsPipeTable } from "../tables/pipe.ts";
import { table } from "../tables/table.ts";
import { texEnvironment } from "../tex/environment.ts";
import { attributeLine, blockAttributes } from "./attribute-line.ts";
import { definition, linkDefinition, startsDefinition } from "./definition.ts";
import { definitionList } from "./definition-list.ts";
import { divFence, isDivFence } from "./div.ts";
import { fence } from "./fence.ts";
import { setextHeading, unspacedHeading } from "./heading.ts";
import { htmlBlock } from "./html.ts";
import { lineBlock } from "./line-block.ts";
import { list } from "./list.ts";
import { paragraph } from "./paragraph.ts";
import { quote } from "./quote.ts";
import { yamlBlock } from "./yaml.ts";

export const blockRules: BlockEntry[] = [
  { rule: fence, before: "code", family: "pandoc" },
  { rule: yamlBlock, before: "code", needs: "yaml_metadata_block" },
  { rule: divFence, before: "code", needs: "fenced_divs", interrupts: (at) => isDivFence(at.first.text) },
  { rule: attributeLine, before: "code", interrupts: (at, reader) => blockAttributes(at, reader) !== undefined },
  { rule: htmlBlock, before: "code", family: "pandoc", needs: "raw_html" },
  { rule: setextHeading, before: "code", family: "pandoc" },
  { rule: table, before: "code", interrupts: startsPipeTable },
  { rule: definition, before: "fence", interrupts: startsDefinition },
  { rule: texEnvironment, before: "fence", needs: "raw_tex" },
  { rule: quote, before: "fence", family: "pandoc" },
  { rule: lineBlock, before: "fence", needs: "line_blocks" },
  { rule: list, before: "hr", family: "pandoc" },
  { rule: unspacedHeading, before: "paragraph" },
  { rule: linkDefinition, before: "paragraph", family: "pandoc" },
  { rule: definitionList, before: "paragraph", needs: "definition_lists" },
  { rule: paragraph, before: "paragraph", family: "pandoc" },
];
