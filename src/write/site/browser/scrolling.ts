import { all } from "./page.ts";

/** Whatever is too wide, and so scrolls, must take the keyboard's focus to be scrolled without a mouse. */
export function focusableScrolling(): void {
  const observer = new ResizeObserver((entries) => {
    const scrolls = entries.map(({ target }) => target.scrollWidth > target.clientWidth + 1);
    entries.forEach(({ target }, index) => {
      if (scrolls[index]) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    });
  });
  const watch = (): void => {
    observer.disconnect();
    for (const element of all("main :is(pre, .table-frame, .formula-body)")) observer.observe(element);
  };
  watch();
  document.fonts.addEventListener("loadingdone", watch);
}
