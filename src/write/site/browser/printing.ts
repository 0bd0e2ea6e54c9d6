import { all } from "./page.ts";

/** Paper cannot unfold a hint or scroll an image into view. */
export function wholeWhenPrinted(): void {
  let opened: HTMLElement[] = [];
  addEventListener("beforeprint", () => {
    opened = all("main details:not([open])");
    for (const details of opened) details.setAttribute("open", "");
    for (const image of all("img[loading]")) image.removeAttribute("loading");
  });
  addEventListener("afterprint", () => {
    for (const details of opened) details.removeAttribute("open");
  });
}
