/**
 * A Word list has one paragraph an item. The further paragraphs of an item are exported as a list with blank bullets,
 * which Pandoc reads as a list of its own.
 */
import type { Block, PieceOf } from "../../../pandoc/ast.ts";

/** Such a list is given this first number before Pandoc reads it, so that it can be told from the author's. */
export const continuationStart = 1_000_000;

type List = PieceOf<"BulletList" | "OrderedList">;

function isList(block: Block | undefined): block is List {
  return block?.t === "BulletList" || block?.t === "OrderedList";
}

function itemsOf(list: List): Block[][] {
  return list.t === "BulletList" ? list.c : list.c[1];
}

function goesOnWith(list: List, next: List): boolean {
  if (list.t === "BulletList" || next.t === "BulletList") return list.t === next.t;
  return next.c[0][0] === list.c[0][0] + list.c[1].length;
}

function addToItem(item: Block[], blocks: Block[]): void {
  for (const block of [...item.splice(0), ...blocks]) {
    const last = item.at(-1);
    if (block.t === "BlockQuote" && last?.t === "BlockQuote") last.c.push(...block.c);
    else item.push(block.t === "Plain" ? { t: "Para", c: block.c } : block);
  }
}

export function rejoinItems(blocks: Block[]): Block[] {
  const result: Block[] = [];
  let interrupted: List | undefined;
  for (const block of blocks) {
    if (block.t === "OrderedList" && block.c[0][0] >= continuationStart) {
      // A table inside an item has no bullet at all.
      const at = result.findLastIndex(({ t }) => t !== "Table");
      const list = result[at];
      const item = isList(list) ? itemsOf(list).at(-1) : undefined;
      if (item) addToItem(item, [...result.splice(at + 1), ...block.c[1].flat()]);
      else result.push(...block.c[1].flat());
      interrupted = isList(list) ? list : undefined;
    } else if (interrupted && isList(block) && goesOnWith(interrupted, block)) {
      itemsOf(interrupted).push(...itemsOf(block));
    } else {
      result.push(block);
      interrupted = undefined;
    }
  }
  return result;
}
