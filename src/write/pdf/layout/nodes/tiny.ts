import type { Position } from "../../../../model/tree.ts";
import type { Scope } from "../printing.ts";

/** In points. */
const smallestReadable = 6;

/** `size` is in ems. */
export function reportIfTiny(
  what: "formula" | "table",
  size: number,
  position: Position | undefined,
  scope: Scope,
): void {
  const points = Math.floor(size * scope.geometry.textSize * 10) / 10;
  if (points < smallestReadable) scope.report("too-small", position, { what, points });
}
