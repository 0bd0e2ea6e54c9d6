import { type Hit, type Piece, type Section, searcher } from "./matching.ts";
import { all, fromTemplate, linkAt, one } from "./page.ts";

declare global {
  var lessonpressSections: Section[] | undefined;
}

const pageOfHits = 20;

/** The index is a script, since a page opened from disk may fetch nothing else. */
function loadIndex(src: string): Promise<Section[]> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src });
    script.addEventListener("load", () => resolve(globalThis.lessonpressSections ?? []));
    script.addEventListener("error", reject);
    document.head.append(script);
  });
}

function marked(pieces: Piece[]): (Node | string)[] {
  return pieces.map(({ text, matched }) =>
    matched ? Object.assign(document.createElement("mark"), { textContent: text }) : text,
  );
}

function resultFor({ section, title, excerpt }: Hit, root: string): HTMLElement[] {
  const result = fromTemplate("result");
  if (!result) return [];
  one("a", result)?.setAttribute("href", root + section.url);
  one(".result-title", result)?.append(...marked(title));
  one(".result-lesson", result)?.append(section.heading ? section.lesson : "");
  one(".result-excerpt", result)?.append(...marked(excerpt));
  return [result];
}

function isShortcut(event: KeyboardEvent): boolean {
  const { target } = event;
  const typing = target instanceof HTMLElement && (target.isContentEditable || target.matches("input,textarea,select"));
  return event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/" && !typing;
}

export function search(): void {
  const dialog = fromTemplate("search");
  const input = dialog?.querySelector("input");
  if (!(dialog instanceof HTMLDialogElement) || !input) return;
  document.body.append(dialog);
  const list = one(".results", dialog);
  const status = one(".search-status", dialog);
  const more = one(".more-results", dialog);
  const { root = "", index = "", found = "", none = "", failed = "" } = dialog.dataset;
  let engine: Promise<ReturnType<typeof searcher>> | undefined;

  const show = async (most: number): Promise<void> => {
    engine ??= loadIndex(index).then(searcher);
    const find = await engine.catch(() => undefined);
    if (!find) {
      engine = undefined;
      status?.replaceChildren(failed);
      return;
    }
    const { count, hits } = find(input.value, most);
    list?.replaceChildren(...hits.flatMap((hit) => resultFor(hit, root)));
    if (count > 0) status?.replaceChildren(found.replace("{count}", String(count)));
    else status?.replaceChildren(input.value.trim() ? none : "");
    more?.toggleAttribute("hidden", count <= most);
  };
  const open = (): void => {
    if (!dialog.open) dialog.showModal();
    input.select();
    show(pageOfHits);
  };

  for (const button of all(".search-button")) button.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open();
  });
  input.addEventListener("input", () => show(pageOfHits));
  more?.addEventListener("click", async () => {
    const shown = all("a", dialog).length;
    await show(shown + pageOfHits);
    all("a", dialog)[shown]?.focus();
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || linkAt(target, "a")) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    // These keys belong to the input method while a word is being composed.
    if (event.isComposing) return;
    const stops = [input, ...all("a", dialog)];
    const at = stops.findIndex((stop) => stop.contains(document.activeElement));
    if (event.key === "ArrowDown") stops.at((at + 1) % stops.length)?.focus();
    else if (event.key === "ArrowUp") stops.at((at - 1) % stops.length)?.focus();
    else if (event.key === "Escape") dialog.close();
    else if (event.key === "Enter" && at === 0) show(pageOfHits).then(() => one("a", dialog)?.click());
    else return;
    event.preventDefault();
  });
}
