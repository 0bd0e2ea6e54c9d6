/** The thread that the engine runs in, beside the other passes. Nothing imports this file: ask.ts starts it. */
import { parentPort, workerData } from "node:worker_threads";
import { runEngine } from "./engine.ts";

parentPort?.postMessage(await runEngine(workerData));
