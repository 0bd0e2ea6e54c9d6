/**
 * The preview. Eleventy's own server listens on every interface and gives out a folder. This one serves from memory:
 * an edit shows at once, only the site can be had, and drafts never reach the output folder.
 */
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { formatMessage, stop } from "../model/report.ts";
import { packageFile } from "../package.ts";
import { escapeHtml } from "../text/markup.ts";
import { decodeUrl } from "../text/url.ts";
import { dropSpareEleventy } from "../write/site/eleventy/own-configuration.ts";
import { type FileAt, previewSite } from "../write/site/preview.ts";
import { asMessage, type BuildResult, type OnResolved } from "./index.ts";
import { htmlType, mediaTypeOf, textType } from "./media-types.ts";
import type { BuildOptions } from "./options.ts";
import { placesOf } from "./prepare.ts";
import { bytesOfFile } from "./publish.ts";
import { withScratch } from "./scratch.ts";
import { watchCourse } from "./watch.ts";

/** The last good site, and the browsers that show it. */
interface Served {
  fileAt: FileAt;
  /** What an open page is told. It reloads when the version changes. */
  news: { version: number; messages: string[]; failed: boolean };
  listeners: Set<ServerResponse>;
}

interface Answer {
  status: number;
  type: string;
  body: string | Uint8Array;
}

function tell(listener: ServerResponse, { news }: Served): void {
  listener.write(`data: ${JSON.stringify(news)}\n\n`);
}

function answerFor(path: string, { fileAt, news }: Served): Answer {
  const script = `<script src="/lessonpress/live.js" data-version="${news.version}"></script>`;
  const page = (status: number, markup: string): Answer => ({ status, type: htmlType, body: markup + script });
  try {
    const file =
      path === "lessonpress/live.js"
        ? { path, content: { copyOf: packageFile("dist/browser/live.js") } }
        : (fileAt(path) ?? fileAt(`${path}.html`));
    if (!file) return page(404, '<!doctype html><title>404</title><p>There is no such page. <a href="/">Home</a></p>');
    const type = mediaTypeOf(file.path);
    const bytes = bytesOfFile(file);
    const isCopy = typeof file.content === "object" && "copyOf" in file.content;
    return type === htmlType && !isCopy ? page(200, Buffer.from(bytes).toString()) : { status: 200, type, body: bytes };
  } catch (fault) {
    return page(500, `<!doctype html><title>500</title><pre>${escapeHtml(formatMessage(asMessage(fault)))}</pre>`);
  }
}

function respond(request: IncomingMessage, response: ServerResponse, served: Served): void {
  const send = ({ status, type, body }: Answer): void => {
    response.writeHead(status, { "content-type": type, "cache-control": "no-store" }).end(body);
  };
  const written = (request.url ?? "/").replace(/[?#].*/s, "");
  const path = decodeUrl(written)
    .slice(1)
    .normalize("NFC")
    .replace(/(^|\/)$/, "$1index.html");
  // Another site's page could otherwise read this one, by pointing its own name at this computer.
  if (!/^(localhost|127\.0\.0\.1|[\w.-]+\.localhost)(:\d+)?$/i.test(request.headers.host ?? "")) {
    send({ status: 403, type: textType, body: "Use localhost." });
  } else if (path === "lessonpress/events") {
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.on("close", () => served.listeners.delete(response));
    served.listeners.add(response);
    tell(response, served);
  } else if (!/\.\w+$/.test(path) && answerFor(`${path}/index.html`, served).status === 200) {
    // As web servers do, so that the page's relative addresses hold.
    response.writeHead(302, { location: `${written}/` }).end();
  } else send(answerFor(path, served));
}

async function listen(server: Server, wanted: number | undefined): Promise<number> {
  for (let port = wanted ?? 8080; ; port++) {
    const fault = await new Promise<Error | undefined>((resolve) =>
      server.once("error", resolve).listen(port, "127.0.0.1", () => resolve(undefined)),
    );
    const address = server.address();
    if (!fault && address && typeof address === "object") return address.port;
    if (wanted !== undefined || port > 8120) stop("port-in-use", undefined, { port });
  }
}

export interface Preview {
  url: string;
  close(): Promise<void>;
}

export async function serve(
  options: BuildOptions & { port?: number },
  built: (result: BuildResult, seconds: number) => void = () => {},
): Promise<Preview> {
  placesOf(options);
  const served: Served = {
    fileAt: () => undefined,
    news: { version: 0, messages: [], failed: false },
    listeners: new Set(),
  };
  const server = createServer((request, response) => respond(request, response, served));
  const port = await listen(server, options.port);

  const take: OnResolved = async (course, context, made) => {
    served.fileAt = await withScratch((scratch) => previewSite(course, context, made, scratch));
  };
  const done = (result: BuildResult, seconds: number): void => {
    const messages = result.messages.filter(({ severity }) => severity !== "note").map(formatMessage);
    served.news = { version: served.news.version + Number(result.ok), messages, failed: !result.ok };
    for (const listener of served.listeners) tell(listener, served);
    built(result, seconds);
  };
  const stopWatching = await watchCourse({ ...options, formats: ["site"], drafts: true }, done, take);
  return {
    url: `http://localhost:${port}/`,
    async close() {
      await stopWatching();
      dropSpareEleventy();
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
