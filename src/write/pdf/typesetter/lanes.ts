/** One browser, whose lanes work side by side. Jobs wait their turn in the order in which they came. */
import { availableParallelism } from "node:os";
import type { Browser } from "./browser-command.ts";
import { startBrowser } from "./devtools.ts";
import { createLane, type Lane } from "./lane.ts";

export interface Lanes {
  /** Any failure ends the browser, and with it all other jobs. */
  run<Result>(work: (lane: Lane) => Promise<Result>, seconds: number): Promise<Result>;
  /** Whether the browser is still there. */
  answers(): Promise<boolean>;
  close(): void;
}

/** A lane needs about 300 MB, and a book of 1,500 pages should fit in 2 GB. */
const mostLanes = 4;

function laneCount(): number {
  const given = Math.floor(Number(process.env.LESSONPRESS_LANES));
  return given >= 1 ? given : Math.min(availableParallelism(), mostLanes);
}

async function within<Result>(seconds: number, work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`it had not finished after ${seconds} seconds`)), seconds * 1000);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

export function startLanes(command: Browser, home: string): Lanes {
  const browser = startBrowser(command, home);

  const idle = Array.from({ length: laneCount() }, () => createLane(browser));
  const queue: ((lane: Lane) => void)[] = [];
  let firstFault: unknown;

  const release = (lane: Lane): void => {
    const next = queue.shift();
    if (next) next(lane);
    else idle.push(lane);
  };

  return {
    answers: () =>
      within(10, browser.send("Browser.getVersion")).then(
        () => true,
        () => false,
      ),
    close: browser.close,
    async run(work, seconds) {
      const lane = idle.pop() ?? (await new Promise<Lane>((resolve) => queue.push(resolve)));
      try {
        return await within(seconds, work(lane));
      } catch (fault) {
        firstFault ??= fault;
        browser.close();
        throw firstFault;
      } finally {
        release(lane);
      }
    },
  };
}
