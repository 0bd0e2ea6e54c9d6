/** Pandoc is under the GPL and needs much memory, so it runs in a process of its own. */
import { fork } from "node:child_process";
import { packageFile } from "../package.ts";

export interface Job {
  /** As in a Pandoc defaults file. */
  options: Record<string, string | number | boolean | string[] | Record<string, string | string[] | boolean>>;
  input?: string;
  /** By names that have no folder. */
  files?: Record<string, Uint8Array | string>;
  /** What Pandoc takes for now, in milliseconds since 1970. */
  time?: number;
}

export interface Result {
  output: Uint8Array;
  /** What `extract-media` wrote. */
  media: Map<string, Uint8Array>;
  warnings: { type: string; verbosity: string; pretty: string; contents?: string }[];
}

export type Reply = Result | { failure: string };
/** Takes one job at a time. */
export type Pandoc = (job: Job) => Promise<Result>;

export function outputText({ output }: Result): string {
  return new TextDecoder().decode(output);
}

/** Starts Pandoc, which loads while `work` prepares its first job. `fail` turns Pandoc's reason into a message. */
export async function withPandoc<T>(fail: (reason: string) => never, work: (pandoc: Pandoc) => Promise<T>): Promise<T> {
  const child = fork(packageFile("dist/src/pandoc/child.js"), {
    // Most of the 58 MB module is never run, and checking all of it at the start takes a second.
    execArgv: ["--wasm-lazy-validation"],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  const ended = new Promise<Reply>((resolve) => {
    child.on("error", (fault) => resolve({ failure: fault.message }));
    child.on("exit", (status, signal) => resolve({ failure: `it stopped early (${signal ?? `status ${status}`})` }));
  });
  const pandoc: Pandoc = async (job) => {
    const answered = new Promise<Reply>((resolve) => child.once("message", (reply: Reply) => resolve(reply)));
    child.send(job);
    const reply = await Promise.race([answered, ended]);
    return "failure" in reply ? fail(reply.failure.replace(/\s+/g, " ").trim().slice(0, 300)) : reply;
  };
  try {
    return await work(pandoc);
  } finally {
    child.kill("SIGKILL");
  }
}
