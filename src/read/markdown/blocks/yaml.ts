import { readYaml } from "../../yaml/index.ts";
import type { Block, Cursor, Reader } from "../reader.ts";

/** Metadata may recur anywhere in a file, and the later value wins. Anything but a map is a rule and some text. */
export function yamlBlock(at: Cursor, reader: Reader): Block | undefined {
  if (!/^---\s*$/.test(at.first.text) || !/^([a-z_][\w-]*:(\s|$)|# )/.test(at.text(1))) return undefined;
  const end = at.find(/^(---|\.\.\.)\s*$/, 1);
  const lines = at.lines(1, end);
  const yaml = lines[0] && readYaml(lines.map(({ text }) => text).join("\n"), lines[0].at);
  if (!yaml || yaml.fault !== undefined || Object.keys(yaml.metadata).length === 0) return undefined;
  Object.assign(reader.metadata, yaml.metadata);
  Object.assign(reader.positions, yaml.positions);
  return { count: end + 1 };
}
