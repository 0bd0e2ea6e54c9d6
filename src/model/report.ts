/** The closed list of messages, and the sink that takes them. */

import { apparatusMessages } from "./messages/apparatus.ts";
import { citationMessages } from "./messages/citation.ts";
import { courseMessages } from "./messages/course.ts";
import { epubMessages } from "./messages/epub.ts";
import { exchangeMessages } from "./messages/exchange.ts";
import { imageMessages } from "./messages/image.ts";
import { markdownMessages } from "./messages/markdown.ts";
import { pdfMessages } from "./messages/pdf.ts";
import { secretMessages } from "./messages/secrets.ts";
import { siteMessages } from "./messages/site.ts";
import type { Wording } from "./messages/wording.ts";
import type { Position } from "./tree.ts";

const catalogue = {
  ...courseMessages,
  ...markdownMessages,
  ...secretMessages,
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

/** By the names of messages. */
export type Levels = Map<string, Wording["severity"] | "off">;

/** Nothing if there is no such message. */
export function usualSeverity(code: string): Wording["severity"] | undefined {
  const known = Object.entries(catalogue).find(([name]) => name === code);
  // A severity never depends on the details, so the wording is called with a dummy whose every field is an empty list.
  const anyDetails = new Proxy({}, { get: () => [] });
  return known && Reflect.apply(known[1], undefined, [anyDetails]).severity;
}

export interface Sink {
  report: Report;
  add(message: Message): void;
  /** Applies to the messages so far, and to those that follow. */
  setLevels(levels: Levels): void;
  messages: Message[];
}

/** Gathers messages, each once, however many formats meet the same fault. */
export function createSink(): Sink {
  const messages: Message[] = [];
  const seen = new Set<string>();
  let levels: Levels = new Map();
  const keep = (made: Message): void => {
    const severity = levels.get(made.code) ?? made.severity;
    if (severity !== "off") messages.push({ ...made, severity });
  };
  const add = (made: Message): void => {
    const key = formatMessage(made);
    if (!seen.has(key)) keep(made);
    seen.add(key);
  };
  return {
    messages,
    add,
    report: (code, position, details) => add(message(code, position, details)),
    setLevels(given) {
      levels = given;
      messages.splice(0).forEach(keep);
    },
  };
}

export function formatMessage({ file, line, column, severity, text, code, remedy }: Message): string {
  const place = [file || "lessonpress", line, line && column].filter(Boolean).join(":");
  return `${place}: ${severity}: ${text} [${code}]\n  ${remedy}`;
}
