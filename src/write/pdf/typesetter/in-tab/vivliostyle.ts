/** The little that we use of Vivliostyle, whose viewer has started in this tab. */
import { documentName, origin, pixelRatio } from "../jobs.ts";

interface Counters {
  page?: number[];
}

interface CoreViewer {
  constructor: new (settings: { viewportElement: HTMLElement }, options: object) => CoreViewer;
  addListener(type: string, listener: (event: { content?: { error?: Error; messages?: string[] } }) => void): void;
  loadDocument(document: { url: string; startPage: number }): void;
  /** Not public, so the version is pinned. */
  adaptViewer_: {
    renderTask: { getScheduler(): { setSlice(milliseconds: number): void } } | null;
    /** The only way to the `page` counter, which a course's CSS may set. */
    opfView: { spineItems: { pageCounterStarts: Counters[] }[]; counterStore: { currentPageCounters: Counters } };
  };
}

declare const coreViewer: CoreViewer;

export interface Vivliostyle {
  viewport: HTMLElement;
  /** Lays out the job's document in `viewport`, and gives the number of each page. */
  layOut(start: number): Promise<number[]>;
}

function pageNumbers({ adaptViewer_: { opfView } }: CoreViewer): number[] {
  // What the counter is before one page is what it was on the page before.
  const before = opfView.spineItems[0]?.pageCounterStarts ?? [];
  return [...before.slice(1), opfView.counterStore.currentPageCounters].map(({ page }) => page?.at(-1) ?? 0);
}

/** A viewer of our own, which has no controls to keep up to date. */
export function startVivliostyle(): Vivliostyle {
  // Vivliostyle logs each step, which nobody reads.
  console.debug = () => {};
  const viewport = document.createElement("div");
  document.body.replaceChildren(viewport);
  const options = { allowScripts: false, autoResize: false, pageViewMode: "singlePage", pixelRatio };
  const viewer = new coreViewer.constructor({ viewportElement: viewport }, options);
  let job: { resolve(numbers: number[]): void; reject(fault: Error): void } | undefined;
  // To keep a screen alive it would pause forty times a second, each time for at least the browser's shortest delay.
  viewer.addListener("readystatechange", () => viewer.adaptViewer_.renderTask?.getScheduler().setSlice(500));
  viewer.addListener("loaded", () => job?.resolve(pageNumbers(viewer)));
  viewer.addListener("error", ({ content }) => job?.reject(content?.error ?? new Error(content?.messages?.join(" "))));
  const layOut = (start: number): Promise<number[]> =>
    new Promise((resolve, reject) => {
      job = { resolve, reject };
      viewer.loadDocument({ url: origin + documentName, startPage: start });
    });
  return { viewport, layOut };
}
