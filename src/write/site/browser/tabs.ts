import { all, copyOf, one, targetOf } from "./page.ts";

const choosers = new Map<Element, () => void>();

/** Without the script, the tabs stand one under another. Those of a `group-tab` switch together. */
export function switchTabs(): void {
  all(".tabs").forEach((set, setNumber) => {
    const panels = all(":scope > .tab", set);
    const list = Object.assign(document.createElement("div"), { className: "tab-list", role: "tablist" });
    const choose = (chosen: number): void =>
      buttons.forEach((button, index) => {
        button.setAttribute("aria-selected", String(index === chosen));
        button.tabIndex = index === chosen ? 0 : -1;
        panels[index]?.classList.toggle("behind", index !== chosen);
      });
    const buttons = panels.map((panel, index) => {
      const button = Object.assign(document.createElement("button"), {
        type: "button",
        role: "tab",
        id: `tab-${setNumber}-${index}`,
      });
      button.append(copyOf(one(".tab-title", panel) ?? panel));
      Object.assign(panel, { id: `${button.id}-panel`, role: "tabpanel", tabIndex: 0 }).setAttribute(
        "aria-labelledby",
        button.id,
      );
      button.setAttribute("aria-controls", panel.id);
      choosers.set(panel, () => choose(index));
      button.addEventListener("click", () => {
        const alike = set.matches(".group-tab")
          ? all(".group-tab > .tab").filter((other) => one(".tab-title", other)?.textContent === button.textContent)
          : [panel];
        for (const each of alike) choosers.get(each)?.();
      });
      button.addEventListener("keydown", (event) => {
        const forward = getComputedStyle(list).direction === "rtl" ? -1 : 1;
        const to = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 }[event.key];
        const next = to === undefined ? undefined : buttons.at(to % buttons.length);
        if (next) event.preventDefault();
        next?.focus();
        next?.click();
      });
      return button;
    });
    list.append(...buttons);
    set.prepend(list);
    choose(0);
  });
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
