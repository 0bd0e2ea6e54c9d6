/** Runs in the tab that lays pages out. The build bundles it as dist/browser/typesetter.js. */
import { takeLayout } from "./pages.ts";
import { startVivliostyle } from "./vivliostyle.ts";

const vivliostyle = startVivliostyle();

/** Gives a `Layout` as JSON. */
async function layOut(start: number): Promise<string> {
  const numbers = await vivliostyle.layOut(start);
  return JSON.stringify(takeLayout(vivliostyle.viewport, numbers));
}

Object.assign(window, { layOut });
