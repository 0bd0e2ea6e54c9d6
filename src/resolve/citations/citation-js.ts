/** citation-js and its engine. They are CommonJS, and `import` would have Node scan all their source a second time. */
import { createRequire } from "node:module";

const load = createRequire(import.meta.url);
load("@citation-js/plugin-csl");

export const { plugins }: typeof import("@citation-js/core") = load("@citation-js/core");
export const citeproc: {
  debug(message: string): void;
  evaluateLabel(
    token: { strings: { term?: string; plural?: number } },
    engine: object,
    item: object,
    cite?: { plural?: boolean },
  ): string;
  Output: { Formatters: { title(engine: object, text: string): string } };
  getSortKeys(this: object, item: object, kind: "citation_sort"): unknown;
  stringCompare(a: string, b: string): number;
  toLocaleLowerCase(text: string): string;
} = load("citeproc");

export function loadRis(): void {
  load("@citation-js/plugin-ris");
}
