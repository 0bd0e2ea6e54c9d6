/** Tells of what a deck has in the browser and lacks in PowerPoint. */
import type { Report } from "../../../model/report.ts";
import type { SlideAttributes } from "../../../model/slide-attributes.ts";
import type { Position } from "../../../model/tree.ts";
import { collect } from "../../../model/walk.ts";
import { type Deck, isPause } from "../../shared/deck.ts";
import { hexColour } from "./colour.ts";

function isKept(name: string, value: string): boolean {
  if (name === "background" || name === "background-color") return hexColour(value) !== undefined;
  return name === "background-image";
}

/** Each thing is told once for a deck, where it first stands. `opening` is where the title's attributes are set. */
export function reportDropped(deck: Deck, opening: Position | undefined, report: Report): void {
  const told = new Set<string>();
  const tell = (what: string, position: Position | undefined): void => {
    if (!told.has(what)) report("not-in-powerpoint", position, { what });
    told.add(what);
  };
  const tellAttributes = (attributes: SlideAttributes, position: Position | undefined): void => {
    for (const [name, value] of Object.entries(attributes)) {
      if (!isKept(name, value)) tell(`${name}="${value}"`, position);
    }
  };
  tellAttributes(deck.titleAttributes, opening);
  for (const { attributes, nodes } of deck.slides) {
    tellAttributes(attributes, nodes[0]?.position);
    for (const pause of collect(nodes, "paragraph").filter(isPause)) tell("this deck's pauses", pause.position);
  }
}
