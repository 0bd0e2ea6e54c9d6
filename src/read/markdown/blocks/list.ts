import type { ListItem, Node } from "../../../model/tree.ts";
import { tightened } from "../flow.ts";
import { cut, dedent, indentOf, isBlank, type Line } from "../lines.ts";
import type { Block, Cursor, Later, Reader } from "../reader.ts";
import { isDivFence } from "./div.ts";
import { fenceEnd } from "./fence.ts";
import { type Marker, readMarker } from "./list-marker.ts";

/**
 * The lines that go on with an item or a definition whose first line is `first`: those indented by `indent`, and
 * lazy ones that follow text. `ends` says which of the lazy ones start something else.
 */
export function continued(at: Cursor, first: Line, indent: number, ends: (text: string) => boolean): Line[] {
  const lines = [first];
  let kept = 1;
  let fence: string | undefined;
  let divs = isDivFence(first.text.trimStart()) ? 1 : 0;
  for (let line = at.line(1); line; line = at.line(lines.length)) {
    if (!isBlank(line) && indentOf(line.text) < indent) {
      const { text } = line;
      const outer = isDivFence(text) || /^ {0,3}(\{:|<\/(div|details|section|td|li|blockquote)>)/.test(text);
      if (kept < lines.length || (!fence && (outer || ends(text) || fenceEnd(at.skip(lines.length)) > 0))) break;
    }
    if (!fence && isDivFence(line.text.trimStart())) divs += /^[\s:]+$/.test(line.text) ? -1 : 1;
    // Formatters such as Prettier indent the fence that closes a div after a list, as if it were the item's text.
    if (divs < 0 && isDivFence(line.text)) break;
    const run = /^\s*(`{3,}|~{3,})[^`]*$/.exec(line.text)?.[1];
    if (!fence) fence = run;
    else if (run?.startsWith(fence)) fence = undefined;
    lines.push(dedent(line, indent));
    if (!isBlank(line)) kept = lines.length;
  }
  return lines.slice(0, kept);
}

export function afterBlanks(at: Cursor, from: number): number {
  let index = from;
  while (at.line(index) && isBlank(at.line(index))) index++;
  return index;
}

/** The first line of an item, without its marker. */
export function afterMarker(line: Line, { length, indent }: Pick<Marker, "length" | "indent">): Line {
  return dedent({ ...cut(line, 0), text: " ".repeat(length) + line.text.slice(length) }, indent);
}

function belongs(marker: Marker, first: Marker): boolean {
  if (!marker.ordered || !first.ordered) return marker.ordered === first.ordered;
  if ((marker.example === undefined) !== (first.example === undefined)) return false;
  const { style, delimiter } = marker.ordered;
  return Boolean(marker.any) || (style === first.ordered.style && delimiter === first.ordered.delimiter);
}

/** Whether words follow a blank line in an item. */
function hasSecondParagraph(lines: Line[]): boolean {
  return lines.some((line, index) => index > 0 && isBlank(lines[index - 1]) && /^[\p{L}\p{N}]{2}/u.test(line.text));
}

/** A new style of marker starts a new list. */
export function list(at: Cursor, reader: Reader): Block | undefined {
  const first = readMarker(at.first.text, reader);
  if (!first) return undefined;
  const { examples } = reader;
  const repeated = first.example ? examples.labels.get(first.example) : undefined;
  const start = first.example === undefined ? first.ordered?.start : (repeated ?? examples.count + 1);
  const items: Later<Node>[] = [];
  let count = 0;
  let next = 0;
  let loose = false;
  let marker: Marker | undefined = first;
  while (marker && belongs(marker, first)) {
    if (marker.example !== undefined && !examples.labels.has(marker.example)) {
      examples.count++;
      if (marker.example) examples.labels.set(marker.example, examples.count);
    }
    const here = at.skip(next);
    const indent = marker.example === undefined ? marker.indent : 4;
    const lines = continued(here, afterMarker(here.first, marker), indent, (text) => !!readMarker(text, reader));
    if (next > count || hasSecondParagraph(lines)) loose = true;
    items.push(reader.blocks(lines, { inList: true, inTex: at.inTex }));
    count = next + lines.length;
    next = afterBlanks(at, count);
    marker = readMarker(at.text(next), reader, first.ordered?.style);
  }
  const ordered = first.ordered && { ...first.ordered, start: reader.has("startnum") ? (start ?? 1) : 1 };
  const item = (later: Later<Node>): ListItem => {
    const nodes = later();
    const single = nodes.filter((node) => node.kind === "paragraph").length < 2;
    return listItem(!loose && single ? tightened(nodes) : nodes, reader);
  };
  return { count, make: () => [{ kind: "list", ordered, items: items.map(item), position: at.first.at }] };
}

/** One that opens with `[ ]` or `[x]` is a task. */
export function listItem(children: Node[], reader: Reader): ListItem {
  const [first, ...blocks] = children;
  if (first?.kind !== "paragraph" || !reader.has("task_lists")) return { children };
  const [opening, ...words] = first.children;
  if (opening?.kind !== "text" || !/^\[[ xX]\] /.test(opening.text)) return { children };
  const inlines = [{ ...opening, text: opening.text.slice(4) }, ...words];
  return { checked: opening.text[1] !== " ", children: [{ ...first, children: inlines }, ...blocks] };
}
