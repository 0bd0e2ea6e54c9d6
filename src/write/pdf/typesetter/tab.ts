/** A tab of the browser, which sees only the files that it is handed, and runs none of their scripts. */
import { extname } from "node:path";
import type { DevTools } from "./devtools.ts";
import { type Files, origin } from "./jobs.ts";

export interface Tab {
  /** Answers all further requests from these files. */
  serve(files: Files): void;
  /** Shows one of the files, and waits for all that it uses. */
  open(name: string): Promise<void>;
  run<Result>(script: string): Promise<Result>;
  print(tagged: boolean): Promise<Uint8Array>;
  /** Frees the documents that it has left, which the browser would keep until memory is short. */
  freeMemory(): Promise<void>;
  /** Fails if the tab crashes, after which it would never answer. */
  crashed: Promise<never>;
}

interface Request {
  requestId: string;
  request: { url: string };
}

interface Evaluated<Result> {
  result: { value: Result };
  exceptionDetails?: { text: string; exception?: { description?: string } };
}

/** The browser tells fonts and other pictures by their content. */
const contentTypes: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".xhtml": "application/xhtml+xml; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

function responseTo(url: string, files: Files): object {
  const name = url.startsWith(origin) ? new URL(url).pathname.slice(1) : "";
  const content = files.get(name);
  if (content === undefined) return { responseCode: 404, body: "" };
  const headers = {
    "Content-Type": contentTypes[extname(name).toLowerCase()] ?? "application/octet-stream",
    // A file in a folder is named by its content, and the others change from job to job.
    "Cache-Control": name.includes("/") ? "max-age=31536000, immutable" : "no-store",
    "Content-Security-Policy": "script-src 'none'; frame-src 'none'; object-src 'none'",
  };
  return {
    responseCode: 200,
    responseHeaders: Object.entries(headers).map(([name, value]) => ({ name, value })),
    body: Buffer.from(content).toString("base64"),
  };
}

type Send = <Result>(method: string, parameters?: object) => Promise<Result>;

/** As a stream, since the protocol limits the size of one message. */
async function print(send: Send, tagged: boolean): Promise<Uint8Array> {
  const { stream: handle } = await send<{ stream: string }>("Page.printToPDF", {
    transferMode: "ReturnAsStream",
    preferCSSPageSize: true,
    printBackground: true,
    generateTaggedPDF: tagged,
    marginTop: 0,
    marginBottom: 0,
    marginLeft: 0,
    marginRight: 0,
  });
  const pieces: Buffer[] = [];
  for (;;) {
    const read = await send<{ data: string; base64Encoded?: boolean; eof: boolean }>("IO.read", { handle });
    pieces.push(Buffer.from(read.data, read.base64Encoded ? "base64" : "utf8"));
    if (read.eof) break;
  }
  await send("IO.close", { handle });
  return Buffer.concat(pieces);
}

/** The browser then paints nothing for the screen, which would take time. */
async function minimize(browser: DevTools, targetId: string): Promise<void> {
  const { windowId } = await browser.send<{ windowId: number }>("Browser.getWindowForTarget", { targetId });
  await browser.send("Browser.setWindowBounds", { windowId, bounds: { windowState: "minimized" } });
}

export async function openTab(browser: DevTools): Promise<Tab> {
  const { targetId } = await browser.send<{ targetId: string }>("Target.createTarget", { url: "about:blank" });
  const { sessionId } = await browser.send<{ sessionId: string }>("Target.attachToTarget", { targetId, flatten: true });
  const send: Send = (method, parameters) => browser.send(method, parameters, sessionId);
  let files: Files = new Map();

  browser.on<Request>("Fetch.requestPaused", sessionId, ({ requestId, request }) => {
    // The page may have given the request up by now.
    send("Fetch.fulfillRequest", { requestId, ...responseTo(request.url, files) }).catch(() => {});
  });
  const crashed = new Promise<never>((_, reject) => {
    browser.on("Inspector.targetCrashed", sessionId, () => reject(new Error("the browser crashed")));
  });
  crashed.catch(() => {});
  await Promise.all([
    // A browser that cannot do this is only slower.
    minimize(browser, targetId).catch(() => {}),
    send("Page.enable"),
    send("Fetch.enable"),
    // One layer of a page is drawn over another, so the paper must not be painted white.
    send("Emulation.setDefaultBackgroundColorOverride", { color: { r: 0, g: 0, b: 0, a: 0 } }),
  ]);

  return {
    crashed,
    freeMemory: () => send("HeapProfiler.collectGarbage"),
    print: (tagged) => print(send, tagged),
    serve(given) {
      files = given;
    },
    async open(name) {
      const loaded = new Promise((resolve) => browser.on("Page.loadEventFired", sessionId, resolve));
      const { errorText } = await send<{ errorText?: string }>("Page.navigate", { url: origin + name });
      if (errorText) throw new Error(errorText);
      await Promise.race([loaded, browser.ended]);
    },
    async run<Result>(expression: string) {
      const parameters = { expression, awaitPromise: true, returnByValue: true };
      const { result, exceptionDetails: fault } = await send<Evaluated<Result>>("Runtime.evaluate", parameters);
      if (fault) throw new Error(fault.exception?.description ?? fault.text);
      return result.value;
    },
  };
}
