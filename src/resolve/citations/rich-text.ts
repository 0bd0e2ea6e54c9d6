/** To and from the small HTML that citeproc-js takes and gives. Whatever is not one of its own tags is text. */
import { attributes, span, text } from "../../model/nodes.ts";
import type { Node, Style } from "../../model/tree.ts";
import { endsInAbbreviation } from "./sentences.ts";

const opening = "\uE101";
const closing = "\uE102";

/** The dash of a range, and a hyphen, that the engine does not take for either. */
export const keptDash = "\uE103";
export const keptHyphen = "\uE104";
/** A stop that no style strips. */
export const keptStop = "\uE105";

/** What is not plain text waits in `held`, and the engine sees only its number. */
export function toEngine(nodes: Node[], held: Node[]): string {
  return nodes
    .map((node) =>
      node.kind === "text" ? node.text.replaceAll("\n", " ") : `${opening}${held.push(node) - 1}${closing}`,
    )
    .join("");
}

const styles: [RegExp, Style][] = [
  [/^<(i|em)>|italic|oblique/, "emphasis"],
  [/^<(b|strong)>/, "strong"],
  [/^<sup>/, "superscript"],
  [/^<sub>/, "subscript"],
  [/small-caps/, "smallCaps"],
  [/underline/, "underline"],
];

function wrapped(tag: string, children: Node[]): Node[] {
  const style = styles.find(([pattern]) => pattern.test(tag))?.[1];
  if (style) return [{ kind: "styled", style, children }];
  if (tag.includes("font-style:normal")) return [span(children, { classes: ["upright"] })];
  const display = /csl-(left-margin|block|indent)/.exec(tag)?.[0];
  return display ? [span(children, { classes: [display] }), text(" ")] : children;
}

/** Brackets belong to an address where they are a pair within it, as in Wikipedia's addresses and in many a DOI. */
const address =
  /(https?:\/\/(?:[^\s<>"“”]|<[^\s<>]+>)*(?:[^\s<>"“”.,;:)\]]|(?<=\([^\s()]{1,80})\))|(?<=\bdoi: ?)10\.\d{4,}\/\S*[^\s.,;])/i;

function linked(words: string): Node[] {
  return words.split(address).flatMap((piece, index): Node | Node[] => {
    if (index % 2 === 0) return piece ? text(piece) : [];
    return {
      kind: "link",
      // Some DOIs end in "#", which a browser would not send.
      url: piece.replace(/^10\./, "https://doi.org/10.").replace(/(?<=doi\.org\/.*-)#$/, "%23"),
      children: [text(piece)],
      attributes: attributes({ classes: ["address"] }),
    };
  });
}

/** Where a work lacks its publisher, a style may close one part and open the next: "vol. 18. , 1988". */
function withoutStrayStop(html: string): string {
  return html.replace(/(?<![. ])\. ,/g, (_, offset: number) =>
    endsInAbbreviation(html.slice(0, offset + 1)) ? ".," : ",",
  );
}

export function fromEngine(html: string, held: Node[] = [], links = true): Node[] {
  const open: { tag: string; nodes: Node[] }[] = [{ tag: "", nodes: [] }];
  const tidy = withoutStrayStop(html)
    .replaceAll(keptStop, ".")
    .replaceAll(keptDash, "–")
    .replaceAll(keptHyphen, "-")
    .replace(/\s*\n\s*/g, "")
    .replace(/,(\s*,)+/g, ",")
    .trim();
  for (const [piece, number] of tidy.matchAll(/<[^<>]*>|\uE101(\d+)\uE102|[^<\uE101]+/g)) {
    const closed = piece.startsWith("</") && open.length > 1 ? open.pop() : undefined;
    const nodes = open.at(-1)?.nodes;
    if (closed) nodes?.push(...wrapped(closed.tag, closed.nodes));
    else if (piece.startsWith("<")) open.push({ tag: piece, nodes: [] });
    else if (number) nodes?.push(held[Number(number)] ?? text(""));
    else {
      const words = piece.replace(/&#(\d+);|&amp;/g, (_, code = "38") => String.fromCodePoint(Number(code)));
      nodes?.push(...(links ? linked(words) : [text(words)]));
    }
  }
  return open.flatMap(({ nodes }) => nodes);
}
