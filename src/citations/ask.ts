import { Worker } from "node:worker_threads";
import type { Cache } from "../model/context.ts";
import { packageFile } from "../package.ts";
import type { Answer, Job } from "./job.ts";

/** A new thread for each job also keeps citation-js from reusing the engine of a style that has since changed. */
export async function ask(job: Job, cache: Cache): Promise<Answer> {
  const key = [JSON.stringify(job)];
  const known = cache.get("citations", key);
  if (known) return JSON.parse(Buffer.from(known).toString());
  // citeproc-js prints its own warnings, which would spoil `--json`.
  const worker = new Worker(packageFile("dist/src/citations/worker.js"), {
    workerData: job,
    stdout: true,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  });
  const answer = await new Promise<Answer>((resolve, reject) => worker.once("message", resolve).once("error", reject));
  void worker.terminate();
  cache.set("citations", key, JSON.stringify(answer));
  return answer;
}
