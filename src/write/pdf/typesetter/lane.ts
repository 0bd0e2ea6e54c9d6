/** A lane does one job at a time, in a tab for laying out and another for printing. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packageFile } from "../../../package.ts";
import type { DevTools } from "./devtools.ts";
import { documentName, type Files, type LayoutJob, type PrintJob } from "./jobs.ts";
import { openTab, type Tab } from "./tab.ts";

export interface Lane {
  /** Gives a `Layout` as JSON. */
  layOut(job: LayoutJob): Promise<Uint8Array>;
  /** Gives a PDF. */
  print(job: PrintJob): Promise<Uint8Array>;
}

/** The browser holds on to finished pages, at one or two megabytes each. This is the markup of about seventy. */
const markupBetweenFreeings = 1_500_000;

/** Vivliostyle never lets go of a little of each job, which a long book or a long watch would add up. */
const jobsPerViewer = 100;

const viewerPage = '<!DOCTYPE html><html><body><div id="vivliostyle-viewer-viewport"></div></body></html>';

/** The viewer that Vivliostyle CLI typesets with. It is under the AGPL, and runs only in the browser's processes. */
function viewerScript(): string {
  const fromCli = createRequire(createRequire(import.meta.url).resolve("@vivliostyle/cli/package.json"));
  const folder = dirname(fromCli.resolve("@vivliostyle/viewer/package.json"));
  return readFileSync(join(folder, "lib/js/vivliostyle-viewer.js"), "utf8");
}

async function startViewer(tab: Tab): Promise<void> {
  tab.serve(new Map([["viewer.html", viewerPage]]));
  await tab.open("viewer.html");
  await tab.run(`window.__loaded = true; ${viewerScript()}\n;undefined`);
  await tab.run(readFileSync(packageFile("dist/browser/typesetter.js"), "utf8"));
}

function fontRulesOf({ files, source }: LayoutJob): string {
  const sheets = [...files].filter(([name]) => name.endsWith(".css")).map(([, content]) => String(content));
  return [...sheets, source].flatMap((css) => css.match(/@font-face\s*\{[^}]*\}/gi) ?? []).join("\n");
}

function withDocument({ files, source }: LayoutJob | PrintJob): Files {
  return new Map([...files, [documentName, source]]);
}

/** Waits for the fonts, which are asked for only once there is a layout, and gives any fault in the markup. */
const whenReady = `(async () => {
  document.documentElement.getBoundingClientRect();
  await document.fonts.ready;
  return document.querySelector("parsererror div")?.textContent;
})()`;

async function print(tab: Tab, job: PrintJob): Promise<Uint8Array> {
  tab.serve(withDocument(job));
  await tab.open(documentName);
  const fault = await tab.run<string | undefined>(whenReady);
  if (fault) throw new Error(fault);
  return tab.print(job.tagged);
}

type InTab = (work: (tab: Tab) => Promise<Uint8Array>, job: LayoutJob | PrintJob) => Promise<Uint8Array>;

/** Opens a tab for the first job, and keeps its memory down between the later ones. */
function lastingTab(browser: DevTools): InTab {
  let tab: Tab | undefined;
  let markupHeld = 0;
  return async (work, job) => {
    tab ??= await openTab(browser);
    if (markupHeld > markupBetweenFreeings) {
      await Promise.race([tab.freeMemory(), tab.crashed]);
      markupHeld = 0;
    }
    const result = await Promise.race([work(tab), tab.crashed]);
    markupHeld += Math.max(job.source.length, result.length);
    return result;
  };
}

export function createLane(browser: DevTools): Lane {
  const inLayoutTab = lastingTab(browser);
  const inPrintTab = lastingTab(browser);
  let viewer: { fonts: string; jobs: number } | undefined;

  // Vivliostyle is much quicker once it has run for a while, so it stays from job to job. But it keeps the fonts that
  // it has seen, so a job with other fonts gets a new start.
  const layOut = async (tab: Tab, job: LayoutJob): Promise<Uint8Array> => {
    const fonts = fontRulesOf(job);
    if (viewer?.fonts !== fonts || viewer.jobs === jobsPerViewer) {
      await startViewer(tab);
      viewer = { fonts, jobs: 0 };
    }
    viewer.jobs++;
    tab.serve(withDocument(job));
    return Buffer.from(await tab.run<string>(`layOut(${job.start})`));
  };

  return {
    layOut: (job) => inLayoutTab((tab) => layOut(tab, job), job),
    print: (job) => inPrintTab((tab) => print(tab, job), job),
  };
}
