/** Starts the browser, and speaks the DevTools protocol to it over a pipe. */
import { type ChildProcess, fork } from "node:child_process";
import { Readable, Writable } from "node:stream";
import { packageFile } from "../../../package.ts";
import type { Browser } from "./browser-command.ts";

export interface DevTools {
  /** `session` names a tab. */
  send<Result>(method: string, parameters?: object, session?: string): Promise<Result>;
  /** Replaces any earlier listener for that event of that tab. */
  on<Event>(method: string, session: string, listener: (event: Event) => void): void;
  /** Fails once the browser has ended. */
  ended: Promise<never>;
  close(): void;
}

const flags = [
  "--headless",
  "--remote-debugging-pipe",
  "--no-sandbox",
  "--no-startup-window",
  "--no-first-run",
  "--no-default-browser-check",
  "--edge-skip-compat-layer-relaunch",
  "--password-store=basic",
  "--use-mock-keychain",
  "--disable-gpu",
  "--disable-dev-shm-usage",
  "--disable-breakpad",
  "--disable-extensions",
  "--disable-back-forward-cache",
  // Nothing is fetched, by a page or by the browser itself.
  "--host-resolver-rules=MAP * ~NOTFOUND",
  "--no-proxy-server",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Every tab works, though only one is in front.
  "--disable-background-timer-throttling",
  "--disable-backgrounding-occluded-windows",
  "--disable-renderer-backgrounding",
  // The computer's screen and language must not reach the PDF.
  "--disable-field-trial-config",
  "--force-device-scale-factor=1",
  "--force-color-profile=srgb",
  "--hide-scrollbars",
  "--lang=en",
];

function launch({ executable, env }: Browser, home: string): ChildProcess {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(NODE_OPTIONS|LANGUAGE|LC_\w+)$/i.test(name));
  const own = { TMPDIR: home, TEMP: home, TMP: home, TZ: "UTC", LANG: "en.UTF-8" };
  return fork(
    packageFile("dist/src/write/pdf/typesetter/child.js"),
    [executable, ...flags, `--user-data-dir=${home}`],
    {
      cwd: home,
      execArgv: [],
      env: { ...Object.fromEntries(inherited), ...env, ...own },
      // In a process group of its own, all its processes can be stopped at once.
      detached: process.platform !== "win32",
      stdio: ["ignore", "ignore", "ignore", "pipe", "pipe", "ipc"],
    },
  );
}

function kill({ pid }: ChildProcess): void {
  try {
    if (pid) process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

/** Each message is JSON, and ends in a zero byte. */
function readMessages(pipe: Readable, take: (json: string) => void): void {
  let pieces: Buffer[] = [];
  pipe.on("data", (chunk: Buffer) => {
    let start = 0;
    for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0, start)) {
      take(Buffer.concat([...pieces, chunk.subarray(start, end)]).toString());
      pieces = [];
      start = end + 1;
    }
    pieces.push(chunk.subarray(start));
  });
}

/** `home` is an empty folder for the browser's own files. */
export function startBrowser(browser: Browser, home: string): DevTools {
  const child = launch(browser, home);
  const [, , , input, output] = child.stdio;
  if (!(input instanceof Writable && output instanceof Readable)) throw new Error("the browser could not be started");
  const waiting = new Map<number, { resolve(result: unknown): void; reject(fault: Error): void }>();
  const listeners = new Map<string, { hear(event: unknown): void }>();
  let lastId = 0;
  let isRunning = true;

  const close = (): void => {
    if (isRunning) kill(child);
    isRunning = false;
    process.off("exit", close);
  };
  process.prependListener("exit", close);
  const ended = new Promise<never>((_, reject) => {
    const end = (): void => reject(new Error("it stopped before it had finished"));
    child.on("exit", end).on("error", reject);
    input.on("error", end);
    output.on("error", end);
  });
  ended.catch((fault) => {
    close();
    for (const { reject } of waiting.values()) reject(fault);
  });

  readMessages(output, (json) => {
    const { id, result, error, method, params, sessionId } = JSON.parse(json);
    if (method) listeners.get(`${sessionId} ${method}`)?.hear(params);
    else if (error) waiting.get(id)?.reject(new Error(error.message));
    else waiting.get(id)?.resolve(result);
    waiting.delete(id);
  });

  return {
    ended,
    close,
    on: (method, session, hear) => void listeners.set(`${session} ${method}`, { hear }),
    send<Result>(method: string, params = {}, sessionId?: string) {
      if (!isRunning) return ended;
      const id = ++lastId;
      input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
      return new Promise<Result>((resolve, reject) => waiting.set(id, { resolve, reject }));
    },
  };
}
