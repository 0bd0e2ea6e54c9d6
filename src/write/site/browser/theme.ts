import { one } from "./page.ts";
import { recall, remember } from "./preferences.ts";

const root = document.documentElement;
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** Runs before the first paint, so that a dark page never flashes white. */
export function restoreTheme(): void {
  const theme = recall("theme");
  if (theme) root.dataset.theme = theme;
}

export function themeSwitch(): void {
  const button = one(".theme-switch");
  const isDark = (): boolean => (root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches);
  const show = (): void => button?.setAttribute("aria-pressed", String(isDark()));
  button?.addEventListener("click", () => {
    const dark = !isDark();
    // Choosing what the system has goes back to following the system.
    if (dark === systemIsDark.matches) delete root.dataset.theme;
    else root.dataset.theme = dark ? "dark" : "light";
    remember("theme", root.dataset.theme);
    show();
  });
  systemIsDark.addEventListener("change", show);
  show();
}
