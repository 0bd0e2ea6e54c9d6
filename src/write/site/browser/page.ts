/** Finding things in the page. A course's own templates may lack any of them. */

export function all(selector: string, within: ParentNode = document): HTMLElement[] {
  return [...within.querySelectorAll<HTMLElement>(selector)];
}

export function one(selector: string, within: ParentNode = document): HTMLElement | null {
  return within.querySelector<HTMLElement>(selector);
}

/** A new copy of the element in `<template id="lessonpress-NAME">`. */
export function fromTemplate(name: string): HTMLElement | undefined {
  const template = document.getElementById(`lessonpress-${name}`);
  const element = template instanceof HTMLTemplateElement && template.content.firstElementChild;
  return element instanceof HTMLElement ? document.importNode(element, true) : undefined;
}

/** The element of this page that a link, or the address bar, points at. */
export function targetOf(link: Pick<Location, "hash" | "pathname">): HTMLElement | null {
  if (!link.hash || link.pathname !== location.pathname) return null;
  const id = link.hash.slice(1);
  try {
    return document.getElementById(id) ?? document.getElementById(decodeURIComponent(id));
  } catch {
    return null;
  }
}

export function linkAt(target: EventTarget | null, selector: string): HTMLAnchorElement | undefined {
  const link = target instanceof Element && target.closest(selector);
  return link instanceof HTMLAnchorElement ? link : undefined;
}

/** A copy of an element's content that can stand in the same page as the original. */
export function copyOf(element: Element): DocumentFragment {
  const copy = document.createDocumentFragment();
  for (const child of element.childNodes) copy.append(child.cloneNode(true));
  for (const each of all(".note-back, .backlinks", copy)) each.remove();
  for (const each of all("[id]", copy)) if (!each.closest("svg")) each.removeAttribute("id");
  return copy;
}

/** Closed `<details>` keep boxes for their content, so having a box does not prove that something shows. */
export function isShown(element: Element): boolean {
  const closed = element.closest("details:not([open])");
  return element.getClientRects().length > 0 && (!closed || element.closest("summary")?.parentElement === closed);
}
