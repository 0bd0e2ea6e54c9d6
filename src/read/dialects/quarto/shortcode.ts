import { className } from "../../../model/class-names.ts";
import { attributes, span, text } from "../../../model/nodes.ts";
import type { Node, Position } from "../../../model/tree.ts";
import { literal } from "../../markdown/inlines/text.ts";
import { variable } from "../../markdown/inlines/variable.ts";
import { matchAt } from "../../markdown/lines.ts";
import type { Inline, Reader, Spot } from "../../markdown/reader.ts";

function video(given: string, position: Position): Node {
  const [url = ""] = given.replace(/^(src=)?["']?/, "").split(/["'\s]/);
  if (/^https?:/.test(url)) return { kind: "link", url, children: [text(url)], attributes: attributes(), position };
  return { kind: "image", url, alt: "", attributes: attributes(), position };
}

/** `{{< name arguments >}}`. With a third pair of braces, it is shown as it is written. */
export function shortcode(at: Spot, reader: Reader): Inline | undefined {
  const escaped = matchAt(/\{(\{\{<[^{}]{0,500}>\}\})\}/y, at.text, at.offset);
  if (escaped) return literal(at, escaped[0].length, escaped[1] ?? "");
  const match = matchAt(/\{\{<\s*([\w-]+)\s*([^{}]{0,1000}?)\s*>\}\}/y, at.text, at.offset);
  if (!match) return undefined;
  const [whole, name = "", given = ""] = match;
  if (name === "meta" || name === "var") return variable(at, whole.length, given, reader);
  const position = at.source.at(at.offset);
  const make = (): Node => {
    if (name === "pagebreak") return { kind: "pageBreak", position };
    if (name === "kbd") return span([text(given)], { classes: [className.kbd] });
    if (name === "video") return video(given, position);
    reader.report("unknown-shortcode", position, { name });
    return { kind: "code", text: whole, attributes: attributes(), position };
  };
  return { end: at.offset + whole.length, make };
}
