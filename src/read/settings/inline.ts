import type { Node, Position } from "../../model/tree.ts";
import { commonSyntax } from "../dialects/index.ts";
import { parseInline } from "../markdown/index.ts";

/** Reads a setting or an attribute as one line of Markdown. */
export function parseValue(source: string, position: Position | undefined): Node[] {
  return parseInline(source, position, commonSyntax, () => {});
}
