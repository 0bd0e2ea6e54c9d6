/** The thread that the engine runs in, beside the other passes. Nothing imports this file: ask.ts starts it. */
import { parentPort, workerData } from "node:worker_threads";
import { prepareEngine } from "./engine.ts";
import type { Cluster } from "./job.ts";

const format = prepareEngine(JSON.parse(workerData));
parentPort?.once("message", (clusters: Cluster[]) => parentPort?.postMessage(format(clusters)));
