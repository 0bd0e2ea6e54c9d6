import { all, copyOf, one, targetOf } from "./page.ts";

/** For each panel, what brings it to the front. */
const choosers = new Map<Element, () => void>();

function tabButton(panel: HTMLElement, id: string): HTMLButtonElement {
  const button = Object.assign(document.createElement("button"), { type: "button", role: "tab", id });
  button.append(copyOf(one(".tab-title", panel) ?? panel));
  Object.assign(panel, { id: `${id}-panel`, role: "tabpanel", tabIndex: 0 });
  panel.setAttribute("aria-labelledby", id);
  button.setAttribute("aria-controls", panel.id);
  return button;
}

function choose(chosen: number, buttons: HTMLElement[], panels: HTMLElement[]): void {
  for (const [index, button] of buttons.entries()) {
    button.setAttribute("aria-selected", String(index === chosen));
    button.tabIndex = index === chosen ? 0 : -1;
    panels[index]?.classList.toggle("behind", index !== chosen);
  }
}

function groupPanelsTitled(title: string | null): HTMLElement[] {
  return all(".group-tab > .tab").filter((panel) => one(".tab-title", panel)?.textContent === title);
}

function moveByKey(event: KeyboardEvent, from: number, buttons: HTMLElement[], list: HTMLElement): void {
  const forward = getComputedStyle(list).direction === "rtl" ? -1 : 1;
  const to = { ArrowRight: from + forward, ArrowLeft: from - forward, Home: 0, End: -1 }[event.key];
  const next = to === undefined ? undefined : buttons.at(to % buttons.length);
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
}

function addTabList(set: HTMLElement, setNumber: number): void {
  const panels = all(":scope > .tab", set);
  const list = Object.assign(document.createElement("div"), { className: "tab-list", role: "tablist" });
  const buttons: HTMLElement[] = [];
  for (const [index, panel] of panels.entries()) {
    const button = tabButton(panel, `tab-${setNumber}-${index}`);
    buttons.push(button);
    choosers.set(panel, () => choose(index, buttons, panels));
    button.addEventListener("click", () => {
      const chosen = set.matches(".group-tab") ? groupPanelsTitled(button.textContent) : [panel];
      for (const each of chosen) choosers.get(each)?.();
    });
    button.addEventListener("keydown", (event) => moveByKey(event, index, buttons, list));
  }
  list.append(...buttons);
  set.prepend(list);
  choose(0, buttons, panels);
}

/** Without the script, the tabs stand one under another. Those of a `group-tab` switch together. */
export function switchTabs(): void {
  for (const [number, set] of all(".tabs").entries()) addTabList(set, number);
}

/** A link may lead into a folded block or a tab that is behind another. */
export function revealTargets(): void {
  const reveal = (): void => {
    const target = targetOf(location);
    for (let outer = target; outer; outer = outer.parentElement) {
      if (outer instanceof HTMLDetailsElement) outer.open = true;
      choosers.get(outer)?.();
    }
    if (target?.closest(".tab, details")) target.scrollIntoView();
  };
  addEventListener("hashchange", reveal);
  reveal();
}
