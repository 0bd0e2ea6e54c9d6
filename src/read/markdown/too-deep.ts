import { limits } from "../../model/limits.ts";
import { stop } from "../../model/report.ts";
import type { Position } from "../../model/tree.ts";

export function tooDeep(position: Position | undefined): never {
  const remedy = "Look for a block, list, tag or bracket that is opened again and again and never closed.";
  return stop("limit-exceeded", position, { what: "the nesting here", limit: `${limits.nesting} levels`, remedy });
}
