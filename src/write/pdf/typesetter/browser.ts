/** Finds the browser that typesets. */

import { statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { stop } from "../../../model/report.ts";
import type { Browser, Machine } from "./browser-command.ts";

/** The one named by `--browser` or LESSONPRESS_BROWSER, else the one from npm, else an installed Chrome or Edge. */
export async function findBrowser(flag?: string, machine: Machine = process): Promise<Browser> {
  const named = flag || machine.env.LESSONPRESS_BROWSER;
  if (named) {
    const executable = [resolve(named), ...onPath([named], machine)].find(isFile);
    const by = flag ? "--browser" : "LESSONPRESS_BROWSER";
    return executable ? { executable, env: {} } : stop("missing-browser", undefined, { named, by });
  }
  if (machine.platform === "linux" && machine.arch === "x64") {
    const { unpackChromium } = await import("./bundled-chromium.ts");
    const bundled = await unpackChromium(machine.env);
    if (bundled) return bundled;
  }
  const executable = installed(machine).find(isFile);
  return executable ? { executable, env: {} } : stop("no-browser", undefined, {});
}

function installed(machine: Machine): string[] {
  const { platform, env } = machine;
  if (platform === "darwin") {
    return ["Google Chrome", "Microsoft Edge", "Chromium"].flatMap((name) =>
      ["/", env.HOME ?? homedir()].map((root) => join(root, "Applications", `${name}.app`, "Contents/MacOS", name)),
    );
  }
  if (platform === "win32") {
    const roots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
    return ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].flatMap((program) =>
      roots.flatMap((root) => (root ? join(root, program) : [])),
    );
  }
  return onPath(["google-chrome-stable", "google-chrome", "chromium", "chromium-browser", "microsoft-edge"], machine);
}

function onPath(names: string[], { env }: Machine): string[] {
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name)));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
