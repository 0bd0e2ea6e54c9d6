/** The Liquid that Jekyll lessons are sprinkled with. Nothing is run: paths and values are filled in, and the rest told. */

import type { Line } from "../../markdown/lines.ts";
import type { Reader } from "../../markdown/reader.ts";
import { valueNamed } from "../quarto/shortcode.ts";

export function withoutLiquid(lines: Line[], reader: Reader): Line[] {
  let isRaw = false;
  return lines.map((line) => {
    const pieces = line.text.split(/(\{%.{0,500}?%\}|\{\{.{0,500}?\}\})/).map((piece, index) => {
      const [, sign, inside = ""] = (index % 2 && /^\{([{%])-?\s*(.*?)\s*-?[%}]\}$/.exec(piece)) || [];
      if (isRaw && inside === "endraw") isRaw = false;
      else if (isRaw || !sign) return piece;
      else if (inside === "raw") isRaw = true;
      else if (/^(page\.root|relative_root_path|site\.baseurl)$/.test(inside) || /^include base_path/.test(inside))
        return "";
      else if (inside.startsWith("link ")) return `/${inside.slice(5).trim()}`;
      else {
        const path = /^["'](.*)["']\s*\|\s*(relative|absolute)_url$/.exec(inside)?.[1];
        const value = sign === "{" ? (path ?? valueNamed(inside.replace(/^(site|page)\./, ""), reader)) : undefined;
        if (value === undefined && reader.firstTime("liquid")) reader.report("liquid-not-run", line.at, { tag: piece });
        return value ?? (sign === "{" ? piece : "");
      }
      return "";
    });
    return { ...line, text: pieces.join("") };
  });
}
