/** The site's script. Every page reads without it. */
import { copyButtons } from "./copy.ts";
import { courseNavigation, followReading } from "./navigation.ts";
import { previews } from "./previews.ts";
import { wholeWhenPrinted } from "./printing.ts";
import { focusableScrolling } from "./scrolling.ts";
import { search } from "./search.ts";
import { raiseSidenotes } from "./sidenotes.ts";
import { revealTargets, switchTabs } from "./tabs.ts";
import { restoreTheme, themeSwitch } from "./theme.ts";

document.documentElement.classList.add("scripted");
restoreTheme();
addEventListener("DOMContentLoaded", () => {
  const features = [
    themeSwitch,
    courseNavigation,
    followReading,
    search,
    switchTabs,
    revealTargets,
    copyButtons,
    previews,
    focusableScrolling,
    raiseSidenotes,
    wholeWhenPrinted,
  ];
  for (const start of features) start();
});
