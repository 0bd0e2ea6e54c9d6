import { all, linkAt, one, targetOf } from "./page.ts";

/** Keeps the current lesson in sight in a long list, and shuts the phone's menu once a link in it is chosen. */
export function courseNavigation(): void {
  const menu = one(".course-navigation");
  if (!menu) return;
  const reveal = (): void => {
    const top = one("[aria-current=page]", menu)?.offsetTop ?? 0;
    if (top > menu.clientHeight / 2) menu.scrollTop = top - menu.clientHeight / 4;
  };
  menu.addEventListener("toggle", reveal);
  menu.addEventListener("click", ({ target }) => {
    if (linkAt(target, "a")) menu.hidePopover?.();
  });
  reveal();
}

/** Marks, in the page's contents, the section that is being read. */
export function followReading(): void {
  const links = all(".outline a").flatMap((link) => {
    const heading = link instanceof HTMLAnchorElement && targetOf(link);
    return heading ? { link, heading } : [];
  });
  const mark = (): void => {
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const line = atEnd ? innerHeight : innerHeight / 4;
    const current = links.findLast(({ heading }) => heading.getBoundingClientRect().top < line)?.heading;
    for (const { link, heading } of links) {
      if (heading === current) link.setAttribute("aria-current", "location");
      else link.removeAttribute("aria-current");
    }
  };
  addEventListener("scroll", mark, { passive: true });
  mark();
}
