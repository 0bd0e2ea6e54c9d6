/**
 * The preview. Eleventy's own server listens on every interface and gives out a folder. This one makes each page when
 * it is asked for: an edit shows at once, only the site can be had, and drafts never reach the disk.
 */
import { createServer, type Server, type ServerResponse } from "node:http";
import { extname } from "node:path";
import type { OutputFile } from "../model/context.ts";
import { formatMessage, stop } from "../model/report.ts";
import { packageFile } from "../package.ts";
import { escapeHtml } from "../text/markup.ts";
import { decodeUrl } from "../text/url.ts";
import { planSite, type Site } from "../write/site/plan.ts";
import { asMessage, type BuildResult, type OnResolved } from "./index.ts";
import type { BuildOptions } from "./options.ts";
import { placesOf } from "./prepare.ts";
import { bytesOfFile } from "./publish.ts";
import { watchCourse } from "./watch.ts";

const types: Record<string, string> = {
  ...{
    html: "text/html; charset=utf-8",
    css: "text/css",
    js: "text/javascript",
    svg: "image/svg+xml",
    xml: "application/xml",
  },
  ...{
    png: "image/png",
    jpg: "image/jpeg",
    jpeg: "image/jpeg",
    gif: "image/gif",
    webp: "image/webp",
    avif: "image/avif",
  },
  ...{ pdf: "application/pdf", epub: "application/epub+zip", mp4: "video/mp4", webm: "video/webm", mp3: "audio/mpeg" },
  ...{
    txt: "text/plain; charset=utf-8",
    csv: "text/plain; charset=utf-8",
    json: "application/json",
    woff2: "font/woff2",
  },
};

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
  const listeners = new Set<ServerResponse>();
  let site: Site & { assets: string[] } = { pages: [], files: () => [], assets: [] };
  const fileAt = (path: string): OutputFile | undefined => {
    if (path === "lessonpress/live.js") return { path, content: { copyOf: packageFile("dist/browser/live.js") } };
    const page = site.pages.find((each) => each.path === path || each.path === `${path}.html`);
    if (page) return { path: page.path, content: page.render() };
    const found = (): OutputFile | undefined => site.files().find((each) => each.path === path);
    // The site has an image or a linked file once a page that names it has been made.
    if (!found() && site.assets.some((key) => path.startsWith(key)))
      site.pages.some((each) => each.render() && found());
    return found();
  };
  let state = { version: 0, messages: [] as string[], failed: false };
  const tell = (listener: ServerResponse): unknown => listener.write(`data: ${JSON.stringify(state)}\n\n`);

  const server = createServer((request, response) => {
    const send = (status: number, type: string | undefined, body: string | Uint8Array): unknown =>
      response
        .writeHead(status, { "content-type": type ?? "application/octet-stream", "cache-control": "no-store" })
        .end(body);
    // Another site's page could otherwise read this one, by pointing its own name at this computer.
    if (!/^(localhost|127\.0\.0\.1|[\w.-]+\.localhost)(:\d+)?$/i.test(request.headers.host ?? ""))
      return send(403, types.txt, "Use localhost.");
    const path = decodeUrl((request.url ?? "/").replace(/[?#].*/s, ""))
      .slice(1)
      .normalize("NFC")
      .replace(/(^|\/)$/, "$1index.html");
    if (path === "lessonpress/events") {
      listeners.add(
        response.writeHead(200, { "content-type": "text/event-stream" }).on("close", () => listeners.delete(response)),
      );
      return tell(response);
    }
    const live = `<script src="/lessonpress/live.js" data-version="${state.version}"></script>`;
    try {
      const file = fileAt(path);
      if (!file)
        return send(
          404,
          types.html,
          `<!doctype html><title>404</title><p>There is no such page. <a href="/">Home</a></p>${live}`,
        );
      const type = types[extname(file.path).slice(1).toLowerCase()];
      return send(
        200,
        type,
        typeof file.content === "string" && type === types.html ? file.content + live : bytesOfFile(file),
      );
    } catch (fault) {
      return send(
        500,
        types.html,
        `<!doctype html><title>500</title><pre>${escapeHtml(formatMessage(asMessage(fault)))}</pre>${live}`,
      );
    }
  });
  const port = await listen(server, options.port);

  const take: OnResolved = async (course, context, made) => {
    const planned = await planSite(course, context, made);
    // This finds a broken template, and makes the stylesheets.
    planned.pages[0]?.render();
    site = { ...planned, assets: [...course.assets.keys()] };
  };
  const done = (result: BuildResult, seconds: number): void => {
    const messages = result.messages.filter(({ severity }) => severity !== "note").map(formatMessage);
    state = { version: state.version + Number(result.ok), messages, failed: !result.ok };
    listeners.forEach(tell);
    built(result, seconds);
  };
  const stopWatching = await watchCourse({ ...options, formats: ["site"], drafts: true }, done, take);
  return {
    url: `http://localhost:${port}/`,
    async close() {
      await stopWatching();
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
