/** The closed list of messages, and the sink that takes them. */
import { apparatusMessages } from "./messages/apparatus.ts";
import { citationMessages } from "./messages/citation.ts";
import { courseMessages } from "./messages/course.ts";
import { epubMessages } from "./messages/epub.ts";
import { exchangeMessages } from "./messages/exchange.ts";
import { imageMessages } from "./messages/image.ts";
import { markdownMessages } from "./messages/markdown.ts";
import { pdfMessages } from "./messages/pdf.ts";
import { siteMessages } from "./messages/site.ts";
import type { Wording } from "./messages/wording.ts";
import type { Position } from "./tree.ts";

const catalogue = {
  ...courseMessages,
  ...markdownMessages,
  ...citationMessages,
  ...apparatusMessages,
  ...imageMessages,
  ...siteMessages,
  ...epubMessages,
  ...pdfMessages,
  ...exchangeMessages,
};

export type MessageCode = keyof typeof catalogue;
export type Details<C extends MessageCode> = Parameters<(typeof catalogue)[C]>[0];
const wordings: { [C in MessageCode]: (details: Details<C>) => Wording } = catalogue;

export const messageCodes: string[] = Object.keys(catalogue);

export interface Message extends Wording, Partial<Position> {
  code: MessageCode;
}

export type Report = <C extends MessageCode>(code: C, position: Position | undefined, details: Details<C>) => void;

export function message<C extends MessageCode>(code: C, position: Position | undefined, details: Details<C>): Message {
  return { ...position, code, ...wordings[code](details) };
}

/** Thrown where work cannot go on. The build catches it, and shows its message like any other. */
export class Stop extends Error {
  readonly reason: Message;
  constructor(reason: Message) {
    super(formatMessage(reason));
    this.reason = reason;
  }
}

export function stop<C extends MessageCode>(code: C, position: Position | undefined, details: Details<C>): never {
  throw new Stop(message(code, position, details));
}

export interface Sink {
  report: Report;
  add(message: Message): void;
  messages: Message[];
}

/** Gathers messages, each once, however many formats meet the same fault. */
export function createSink(): Sink {
  const messages: Message[] = [];
  const seen = new Set<string>();
  const add = (made: Message): void => {
    const key = formatMessage(made);
    if (!seen.has(key)) messages.push(made);
    seen.add(key);
  };
  return { messages, add, report: (code, position, details) => add(message(code, position, details)) };
}

export function formatMessage({ file, line, column, severity, text, code, remedy }: Message): string {
  const place = [file || "lessonpress", line, line && column].filter(Boolean).join(":");
  return `${place}: ${severity}: ${text} [${code}]\n  ${remedy}`;
}
