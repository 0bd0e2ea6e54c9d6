/** The elements of MathML as Temml writes it, each with its place in the markup. */

export interface Part {
  name: string;
  attributes: string;
  text: string;
  inner: Part[];
  start: number;
  end: number;
}

/** The `math` element. */
export function partsOf(mathml: string): Part {
  const root: Part = { name: "", attributes: "", text: "", inner: [], start: 0, end: mathml.length };
  const open = [root];
  for (const match of mathml.matchAll(/<(\/?)(\w+)([^>]*)>([^<]*)/g)) {
    const [whole, close, name = "", attributes = "", text = ""] = match;
    const end = match.index + whole.length - text.length;
    if (close) {
      const closed = open.pop();
      if (closed) closed.end = end;
      continue;
    }
    const part = { name, attributes, text, inner: [], start: match.index, end };
    open.at(-1)?.inner.push(part);
    if (!attributes.endsWith("/")) open.push(part);
  }
  return root.inner[0] ?? root;
}
