import { Worker } from "node:worker_threads";
import type { Cache } from "../../model/context.ts";
import { packageFile } from "../../package.ts";
import type { Answer, Cluster, Registry } from "./job.ts";

interface Thread {
  registry: string;
  worker: Worker;
  answer: Promise<Answer>;
}

let ahead: Thread | undefined;
/** For the next selection of the text, which often asks the same, also where the cache may not be written. */
let latest: { cache: Cache; key: string; answer: Answer } | undefined;

/** A new thread for each job, since citation-js keeps every engine that it has made. */
function start(registry: string): Thread {
  const options = { workerData: registry, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 96 } };
  const worker = new Worker(packageFile("dist/scripts/citation-worker.js"), options);
  const answer = new Promise<Answer>((resolve, reject) => worker.once("message", resolve).once("error", reject));
  // Nobody may ever ask it, and then it must neither fail the program nor keep it running.
  answer.catch(() => {});
  worker.unref();
  return { registry, worker, answer };
}

/** Gives the engine a start on what it will probably be asked. */
export function expect(registry: Registry): void {
  void ahead?.worker.terminate();
  ahead = start(JSON.stringify(registry));
}

/** Answers from memory, from the cache, or from a thread: the one that had a start, if it was told the same works. */
export async function ask(given: Registry, clusters: Cluster[], cache: Cache): Promise<Answer> {
  const registry = JSON.stringify(given);
  const key = [registry, JSON.stringify(clusters)];
  if (latest?.cache === cache && latest.key === key.join()) return latest.answer;

  const started = ahead;
  ahead = undefined;
  const cached = cache.get("citations", key);
  const isUsable = started?.registry === registry && !cached;
  if (!isUsable) void started?.worker.terminate();
  if (cached) return JSON.parse(Buffer.from(cached).toString());

  const thread = isUsable ? started : start(registry);
  thread.worker.ref();
  thread.worker.postMessage(clusters);
  const answer = await thread.answer.finally(() => void thread.worker.terminate());
  cache.set("citations", key, JSON.stringify(answer));
  latest = { cache, key: key.join(), answer };
  return answer;
}
