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

/** A new thread for each job keeps citation-js from reusing the engine of a style that has since changed. */
function start(registry: string): Thread {
  const options = { workerData: registry, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 96 } };
  const worker = new Worker(packageFile("dist/src/resolve/citations/worker.js"), options);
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

export async function ask(given: Registry, clusters: Cluster[], cache: Cache): Promise<Answer> {
  const [registry, expected] = [JSON.stringify(given), ahead];
  const key = [registry, JSON.stringify(clusters)];
  if (latest?.cache === cache && latest.key === key.join()) return latest.answer;
  const known = cache.get("citations", key);
  const fits = expected?.registry === registry && !known;
  ahead = undefined;
  if (!fits) void expected?.worker.terminate();
  if (known) return JSON.parse(Buffer.from(known).toString());
  const { worker, answer } = fits ? expected : start(registry);
  worker.ref();
  worker.postMessage(clusters);
  const made = await answer.finally(() => void worker.terminate());
  cache.set("citations", key, JSON.stringify(made));
  latest = { cache, key: key.join(), answer: made };
  return made;
}
