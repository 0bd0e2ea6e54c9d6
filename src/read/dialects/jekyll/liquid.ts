/** The Liquid that Jekyll lessons are sprinkled with. Nothing is run: paths and values are filled in, and the rest told. */
import type { Position } from "../../../model/tree.ts";
import { valueNamed } from "../../../model/values.ts";
import type { Line } from "../../markdown/lines.ts";
import type { Reader } from "../../markdown/reader.ts";

const tags = /(\{%.{0,500}?%\}|\{\{.{0,500}?\}\})/;

function insideOf(tag: string): string {
  return tag.slice(2, -2).replace(/^-|-$/g, "").trim();
}

function valueOfTag(tag: string, position: Position, reader: Reader): string {
  const inside = insideOf(tag);
  if (/^(page\.root|relative_root_path|site\.baseurl)$/.test(inside)) return "";
  if (inside.startsWith("include base_path")) return "";
  if (inside.startsWith("link ")) return `/${inside.slice(5).trim()}`;
  const isOutput = tag.startsWith("{{");
  if (isOutput) {
    const path = /^["'](.*)["']\s*\|\s*(relative|absolute)_url$/.exec(inside)?.[1];
    const value = path ?? valueNamed(inside.replace(/^(site|page)\./, ""), reader);
    if (value !== undefined) return value;
  }
  if (reader.firstTime("liquid")) reader.report("liquid-not-run", position, { tag });
  return isOutput ? tag : "";
}

export function withoutLiquid(lines: Line[], reader: Reader): Line[] {
  let isRaw = false;
  return lines.map((line) => {
    const pieces = line.text.split(tags).map((piece, index) => {
      const isTag = index % 2 === 1;
      if (!isTag) return piece;
      if (insideOf(piece) === (isRaw ? "endraw" : "raw")) {
        isRaw = !isRaw;
        return "";
      }
      return isRaw ? piece : valueOfTag(piece, line.at, reader);
    });
    return { ...line, text: pieces.join("") };
  });
}
