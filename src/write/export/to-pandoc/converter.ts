import type { Labels } from "../../../model/labels.ts";
import type { Anchor, Element, Formula, Node } from "../../../model/tree.ts";
import type { Block, Inline } from "../../../pandoc/ast.ts";

export interface Exporting {
  labels: Labels;
  latex: boolean;
  headingShift: number;
  idOf(target: Anchor): string | undefined;
  /** The name of its file, and its own width in pixels. */
  image(key: string): { name: string; width: number } | undefined;
  /** Something that the format cannot hold. */
  lost(node: Element): void;
  /** A formula that goes to LaTeX as code, because of the command or sign `what`. */
  refused(node: Formula, what: string): void;
}

/** What the function for each kind of node is given. */
export interface Converter extends Exporting {
  /** The text of each note so far, by its id. */
  notes: Map<string | undefined, Node[]>;
  inlines(nodes: Node[]): Inline[];
  blocks(nodes: Node[]): Block[];
}
