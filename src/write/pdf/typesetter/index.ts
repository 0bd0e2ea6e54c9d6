/** Lays out and prints, in a browser that starts when the cache first lacks something. */
import { createHash } from "node:crypto";
import type { WriterContext } from "../../../model/context.ts";
import { stop } from "../../../model/report.ts";
import { findBrowser } from "./browser.ts";
import type { Browser } from "./browser-command.ts";
import type { Layout, LayoutJob, PrintJob } from "./jobs.ts";
import type { Lane } from "./lane.ts";
import { type Lanes, startLanes } from "./lanes.ts";
import { describeMachine } from "./machine.ts";

export interface Printed {
  /** A digest of all that it was made from. */
  key: string;
  bytes: Promise<Uint8Array>;
}

export interface Typesetter {
  layOut(job: LayoutJob): Promise<Layout>;
  /** `tidy` may change the PDF before it is kept, or throw so that it is not. */
  print(job: PrintJob, tidy: (bytes: Uint8Array) => Promise<Uint8Array>): Printed;
}

type Job = LayoutJob | PrintJob;

/** Every chapter has the same fonts, which are read once. */
const digests = new WeakMap<Uint8Array, string>();

export function digestOf(content: string | Uint8Array): string {
  const known = typeof content === "string" ? undefined : digests.get(content);
  const digest = known ?? createHash("sha256").update(content).digest("hex");
  if (typeof content !== "string") digests.set(content, digest);
  return digest;
}

/** Covers every field of the job, which is all that the browser sees, so nothing can reach it and miss the key. */
function keyOf({ source, files, ...options }: Job, machine: string): string {
  const contents = Array.from(files, ([name, content]) => [name, digestOf(content)]);
  return digestOf(JSON.stringify([machine, digestOf(source), contents, options]));
}

function secondsFor({ source }: Job): number {
  return Number(process.env.LESSONPRESS_TIMEOUT) || 120 + Math.round(source.length / 1500);
}

async function inLane(lanes: Lanes, job: Job, work: (lane: Lane) => Promise<Uint8Array>): Promise<Uint8Array> {
  try {
    return await lanes.run(work, secondsFor(job));
  } catch (fault) {
    const said = fault instanceof Error ? fault.message : String(fault);
    return stop("typesetter-failed", undefined, { reason: said.trim().split("\n")[0] ?? "" });
  }
}

/** Of jobs that fail together, one is awaited first. The others must not count as unhandled meanwhile. */
export function awaitedLater<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** The browser stays open for the other products of this build, and under `--watch` for the next builds. */
const openBrowsers = new WeakMap<WriterContext["session"], { machine: string; lanes: Lanes }>();

async function lanesOf({ session }: WriterContext, browser: Browser, machine: string): Promise<Lanes> {
  const open = openBrowsers.get(session);
  if (open?.machine === machine && (await open.lanes.answers())) return open.lanes;
  open?.lanes.close();
  const lanes = startLanes(browser, session.scratch());
  openBrowsers.set(session, { machine, lanes });
  session.onEnd(lanes.close);
  return lanes;
}

/** Gives `work` a typesetter. If it fails, the jobs that it left unfinished are given up. */
export async function withTypesetter<T>(
  context: WriterContext,
  work: (typesetter: Typesetter) => Promise<T>,
): Promise<T> {
  const browser = await findBrowser(context.browser);
  const machine = digestOf(describeMachine(browser));
  let lanes: Promise<Lanes> | undefined;
  let isOver = false;

  const cached = async (
    kind: string,
    key: string,
    make: (lanes: Lanes) => Promise<Uint8Array>,
  ): Promise<Uint8Array> => {
    const known = context.cache.get(kind, [key]);
    if (known) return known;
    if (isOver) throw new Error("the build is over");
    lanes ??= lanesOf(context, browser, machine);
    const bytes = await make(await lanes);
    context.cache.set(kind, [key], bytes);
    return bytes;
  };

  const typesetter: Typesetter = {
    async layOut(job) {
      const make = (lanes: Lanes): Promise<Uint8Array> => inLane(lanes, job, (lane) => lane.layOut(job));
      return JSON.parse(new TextDecoder().decode(await cached("layout", keyOf(job, machine), make)));
    },
    print(job, tidy) {
      const key = keyOf(job, machine);
      const make = async (lanes: Lanes): Promise<Uint8Array> =>
        tidy(await inLane(lanes, job, (lane) => lane.print(job)));
      return { key, bytes: awaitedLater(cached("printed", key, make)) };
    },
  };

  try {
    return await work(typesetter);
  } catch (fault) {
    isOver = true;
    (await lanes)?.close();
    throw fault;
  }
}
