/** The two gates that all of a lesson passes as it is parsed: one for each run of text, and one for each node. */
import { judgeNode, partSecrets } from "../../../model/secrets.ts";
import type { Node, Position } from "../../../model/tree.ts";
import type { Source } from "../lines.ts";
import type { Reader } from "../reader.ts";
import { type Mark, reportMark } from "./marks.ts";
import { findSecretSpans, withoutMarks, withoutSpans } from "./spans.ts";
import { screenText } from "./values.ts";

export const lineKey = (position: Position | undefined): string => `${position?.file}:${position?.line}`;

/** Both gates may meet one mark, so a line gets one message. */
export function tellOfMark(mark: Mark, written: string, position: Position | undefined, reader: Reader): void {
  if ((mark.remedy || mark.misspelling) && reader.firstTime(`secret ${lineKey(position)}`)) {
    reportMark(mark, written, position, reader.report);
  }
}

/** Text as the inline rules may see it. No id, description or citation can then be made of a secret. */
export function screenSource(source: Source, reader: Reader): Source {
  const { secrecy, withholds, found } = reader.screen;
  const spans = findSecretSpans(source.text, secrecy);
  if (spans.length === 0) return source;
  for (const span of spans) {
    found.push(span.words);
    if (span.unopened) reader.unopenedSpans.add(lineKey(source.at(span.at)));
    reader.afterBlocks.push(() => tellOfMark(span, span.written, source.at(span.at), reader));
  }
  if (withholds) return withoutSpans(source, spans);
  return reader.has("bracketed_spans") ? source : { ...source, text: withoutMarks(source.text, spans) };
}

/** The node is new, and the parser knows an image by its identity, so it is changed in place. */
function screenValues(node: Node, { screen }: Reader): void {
  if (!("attributes" in node)) return;
  const position = node.position ?? { file: "" };
  const { pairs } = node.attributes;
  for (const [key, value] of Object.entries(pairs)) pairs[key] = screenText(value, position, screen);
  if (node.kind === "image") node.alt = screenText(node.alt, position, screen);
  if ((node.kind === "image" || node.kind === "link") && node.title) {
    node.title = screenText(node.title, position, screen);
  }
}

/** Judges one node, and screens the values that it keeps as text. */
export function isSecret(node: Node, reader: Reader): boolean {
  const secret = judgeNode(node, reader.screen.secrecy);
  screenValues(node, reader);
  if (!secret) return false;
  reader.secretsRead.add(lineKey(node.position));
  tellOfMark(secret, "", node.position, reader);
  return true;
}

/** Notes the words of some nodes, wherever in the file they stand. */
export function noteSecret(nodes: Node[], reader: Reader): void {
  reader.screen.found.push(JSON.stringify(nodes, (key, value: unknown) => (key === "position" ? undefined : value)));
}

export function screenNodes(nodes: Node[], reader: Reader): Node[] {
  const { open, secret } = partSecrets(nodes, (node) => isSecret(node, reader));
  if (secret.length > 0) noteSecret(secret, reader);
  return reader.screen.withholds ? open : nodes;
}
