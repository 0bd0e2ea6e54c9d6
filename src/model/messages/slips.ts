/** Markup that did not do what its author most likely meant. The rule that finds a slip words its fault and remedy. */
import { note, type Wording } from "./wording.ts";

export interface Slip {
  fault: string;
  remedy: string;
}

function shownAsText(what: string): (slip: Slip) => Wording {
  return ({ fault, remedy }) => note(`this ${what} is shown as plain text: ${fault}`, remedy);
}

const staysText = ({ fault, remedy }: Slip): Wording => note(`${fault}, so it is shown as plain text`, remedy);

export const slipMessages = {
  "heading-as-text": shownAsText("heading"),
  "list-as-text": shownAsText("list"),
  "table-as-text": shownAsText("table"),
  "link-as-text": ({ fault, remedy }: Slip) => note(`this link or image does not work: ${fault}`, remedy),
  "undefined-link-label": ({ fault, remedy }: Slip) => note(`${fault}, so the link is shown as plain text`, remedy),
  "block-as-text": staysText,
  "markup-as-text": ({ fault, remedy }: Slip) => note(`${fault}, so the marks are shown as they are typed`, remedy),
  "text-as-code": ({ fault, remedy }: Slip) => note(`${fault}, so what follows is shown as code`, remedy),
};

export type SlipCode = keyof typeof slipMessages;
