/** What one run of markdown-it's block or inline parser carries, kept beside its untyped `env` and tokens. */
import type { Env, Token } from "markdown-it";
import type { Line } from "./lines.ts";
import type { Later, Reader, Spot, Surroundings } from "./reader.ts";

export interface BlockRun {
  reader: Reader;
  lines: Line[];
  around: Surroundings;
  /** For each pattern, the line from which it is known not to occur. */
  absent: Map<string, number>;
}
export interface InlineRun {
  reader: Reader;
  spot: Spot;
}

export const blockRuns = new WeakMap<Env, BlockRun>();
export const inlineRuns = new WeakMap<Env, InlineRun>();
/** The nodes that a token of ours stands for. */
export const carried = new WeakMap<Token, Later>();

function known<T>(run: T | undefined): T {
  if (!run) throw new Error("a Markdown rule ran outside the reader");
  return run;
}

export const blockRun = (env: Env): BlockRun => known(blockRuns.get(env));
export const inlineRun = (env: Env): InlineRun => known(inlineRuns.get(env));
