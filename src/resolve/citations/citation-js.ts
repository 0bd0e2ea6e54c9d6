/** citation-js and its engine. They are CommonJS, and `import` would have Node scan all their source a second time. */
import { createRequire, Module } from "node:module";
import { isMainThread } from "node:worker_threads";
import type { Engine, Token } from "@citation-js/core";
import type { JsonObject } from "./job.ts";

const load = createRequire(import.meta.url);

// citation-js loads its means of downloading as it starts. We give it no address, so our thread does without them.
const fromCore = createRequire(load.resolve("@citation-js/core"));
for (const path of ["sync-fetch", "node-fetch"].map((name) => fromCore.resolve(name))) {
  if (!isMainThread) load.cache[path] = Object.assign(new Module(path), { loaded: true });
}

load("@citation-js/plugin-csl");

export const { plugins }: typeof import("@citation-js/core") = load("@citation-js/core");
export const citeproc: {
  debug(message: string): void;
  evaluateLabel(
    token: { strings: { term?: string; plural?: number } },
    engine: object,
    item: JsonObject,
    cite?: { plural?: boolean },
  ): string;
  tokenExec(this: Engine, token: Token, item: JsonObject, cite: object): number;
  getAmbiguousCite(this: Engine, item: JsonObject): string;
  getAmbigConfig(this: Engine): JsonObject;
  parseParticles(name: JsonObject): void;
  Output: {
    Formatters: { title(engine: object, text: string): string };
    Formats: { html: { text_escape(text: string): string } };
  };
  Util: { Names: { initializeWith(engine: Engine, name: string, ending: string, keepsNames?: boolean): string } };
  getSortKeys(this: object, item: object, kind: "citation_sort"): unknown;
  stringCompare(a: string, b: string): number;
  toLocaleLowerCase(text: string): string;
} = load("citeproc");

export function loadRis(): void {
  load("@citation-js/plugin-ris");
}
