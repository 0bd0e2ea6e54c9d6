import { type Browser, chromium } from "playwright-core";
import { findBrowser } from "../../src/write/pdf/typesetter/browser.ts";

/** Opens the browser that lessonpress typesets with. The caller closes it. */
export async function openBrowser(): Promise<Browser> {
  const { executable, env } = await findBrowser();
  return chromium.launch({ executablePath: executable, env: { ...process.env, ...env } });
}
