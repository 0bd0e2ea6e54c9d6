import type { Labels } from "../../../model/labels.ts";
import type { Anchor, Element, Formula, Node } from "../../../model/tree.ts";
import type { Block, Inline } from "../../../pandoc/ast.ts";
import type { Place } from "../places.ts";

export type PandocFormat = "docx" | "odt" | "rtf" | "latex" | "pptx";

export interface Exporting {
  to: PandocFormat;
  labels: Labels;
  headingShift: number;
  /** That of the whole document, and then each one that a mark names. */
  places: [Place, ...Place[]];
  idOf(target: Anchor): string | undefined;
  /** The name of its file, and its own size in pixels. */
  image(key: string): { name: string; width: number; height: number } | undefined;
  /** Something that the format cannot hold. */
  lost(node: Element): void;
  /** A formula that goes to LaTeX as code, because of the command or sign `what`. */
  refused(node: Formula, what: string): void;
}

/** What the function for each kind of node is given. */
export interface Converter extends Exporting {
  place: Place;
  /** The text of each note so far, by its id. */
  notes: Map<string | undefined, Node[]>;
  /** Gives a number that it has not given before. */
  serial(): number;
  /** The converter for a place inside this one. */
  within(change: Partial<Place>): Converter;
  inlines(nodes: Node[]): Inline[];
  blocks(nodes: Node[]): Block[];
}

/** Whether the format has named styles. */
export function hasStyles({ to }: Exporting): boolean {
  return to === "docx" || to === "odt";
}
