/** Vivliostyle CLI is under the AGPL and may hang or crash with its browser, so it runs in a process of its own. */
import { type ChildProcess, fork } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ParseSpeeds, PDFDocument } from "pdf-lib";
import type { WriterContext } from "../../../model/context.ts";
import { stop } from "../../../model/report.ts";
import { packageFile } from "../../../package.ts";
import { findBrowser } from "./browser.ts";
import type { Browser } from "./browser-command.ts";
import { describeMachine } from "./machine.ts";

export interface Order {
  folder: string;
  executable: string;
  seconds: number;
}

export interface ChildMessage {
  browser?: number;
  ended?: number;
  done?: true;
  failure?: string;
}

/** All that one PDF is set from. The files that end in .xhtml are read in their order. */
export type Publication = Map<string, string | Uint8Array>;

/** One run of the typesetter. */
export interface Setting {
  /** A digest of all that it was given: the files, the browser and the machine's fonts. */
  key: string;
  /** Parses the PDF, which takes time, so it is done only where the pages are needed. */
  open(): Promise<PDFDocument>;
}
export type Typesetter = (publication: Publication) => Promise<Setting>;

function kill(pid: number): void {
  try {
    process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

function layOut(publication: Publication, folder: string): void {
  const readingOrder = [...publication.keys()].filter((name) => name.endsWith(".xhtml"));
  const manifest = {
    "@context": ["https://schema.org", "https://www.w3.org/ns/pub-context"],
    type: "Book",
    conformsTo: "https://www.w3.org/TR/pub-manifest/",
    readingOrder,
  };
  for (const [name, content] of [...publication, ["publication.json", JSON.stringify(manifest)] as const]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

function keyOf(publication: Publication, machine: string): string {
  const hash = createHash("sha256");
  for (const part of [machine, ...[...publication].flat()]) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest("hex");
}

/** The cache stands right in front of the typesetter, so that nothing can reach the one and miss the other's key. */
function withCache(
  run: (publication: Publication, browser: Browser) => Promise<Uint8Array>,
  context: WriterContext,
): Typesetter {
  let browser: Browser | undefined;
  let machine: string | undefined;
  return async (publication) => {
    browser ??= await findBrowser(context.browser);
    machine ??= describeMachine(browser);
    const key = keyOf(publication, machine);
    const known = context.cache.get("typeset", [key]);
    const bytes = known ?? (await run(publication, browser));
    const open = (): Promise<PDFDocument> =>
      PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: ParseSpeeds.Fastest });
    if (known) return { key, open };
    // A PDF that cannot be read must not be kept.
    const document = await open();
    context.cache.set("typeset", [key], bytes);
    return { key, open: async () => document };
  };
}

/** Starts the typesetter when `work` first needs it, once however many PDFs there are. */
export async function withTypesetter<T>(context: WriterContext, work: (typeset: Typesetter) => Promise<T>): Promise<T> {
  const browsers = new Set<number>();
  let running: { child: ChildProcess; home: string; executable: string } | undefined;
  let [count, launching] = [0, false];
  const halt = (): void => {
    // Only the child knows a browser that has just started, and it stops that itself when it is cut off.
    if (launching && running?.child.connected) running.child.disconnect();
    else running?.child.kill("SIGKILL");
    browsers.forEach(kill);
  };
  const start = ({ executable, env }: Browser): NonNullable<typeof running> => {
    const home = context.scratch();
    // Nothing is fetched, so a proxy could only keep the browser from the typesetter's own server.
    // The machine's locale would reach the PDF.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^((https?|all)_proxy|NODE_OPTIONS|LANGUAGE|LC_\w+)$/i.test(name),
    );
    const own = { ...Object.fromEntries(inherited), ...env, TMPDIR: home, TEMP: home, TMP: home, TZ: "UTC" };
    const child = fork(packageFile("dist/src/write/pdf/typesetter/child.js"), {
      cwd: home,
      env: own,
      execArgv: [],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    child.on("message", ({ browser, ended }: ChildMessage) => {
      launching = false;
      if (browser) browsers.add(browser);
      else browsers.delete(ended ?? 0);
    });
    return { child, home, executable };
  };
  const run = async (publication: Publication, browser: Browser): Promise<Uint8Array> => {
    running ??= start(browser);
    const { child, home, executable } = running;
    const folder = join(home, String(++count));
    layOut(publication, folder);
    launching = true;
    const letters = [...publication.values()].reduce(
      (sum, content) => sum + (typeof content === "string" ? content.length : 0),
      0,
    );
    const seconds = Number(process.env.LESSONPRESS_TIMEOUT) || 120 + Math.round(letters / 1500);
    let timer: NodeJS.Timeout | undefined;
    let heard = (_: ChildMessage): void => {};
    const ended = (): void => heard({ failure: "it stopped before it had finished" });
    const { failure } = await new Promise<ChildMessage>((resolve) => {
      heard = (message) => void ((message.done || message.failure) && resolve(message));
      timer = setTimeout(() => resolve({ failure: `it had not finished after ${seconds} seconds` }), seconds * 1000);
      child
        .on("message", heard)
        .on("exit", ended)
        .on("error", ended)
        .send({ folder, executable, seconds: seconds + 5 } satisfies Order);
    });
    clearTimeout(timer);
    child.off("message", heard).off("exit", ended).off("error", ended);
    if (failure) stop("typesetter-failed", undefined, { reason: failure.trim().split("\n")[0] ?? "" });
    return readFileSync(join(folder, "typeset.pdf"));
  };
  process.prependListener("exit", halt);
  try {
    return await work(withCache(run, context));
  } finally {
    halt();
    process.off("exit", halt);
  }
}
