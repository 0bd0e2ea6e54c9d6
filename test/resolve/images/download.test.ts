import { createServer } from "node:http";
import sharp from "sharp";
import { expect, test } from "vitest";
import { download } from "../../../src/resolve/images/download.ts";
import { build } from "../../support/build.ts";

const picture = (width, height) => sharp({ create: { width, height, channels: 3, background: "teal" } });

test("a remote image is a link until it is fetched, and then stays in the cache", async () => {
  const png = await picture(8, 8).png().toBuffer();
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    if (url === "/slow") response.write("x");
    else response.writeHead(200, { "content-type": "text/html" }).end(png);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const host = `http://127.0.0.1:${server.address().port}`;
  try {
    const before = await build({ "a.md": `# A\n\nSee ![chart](${host}/chart.jpg)` });
    expect([before.said, asked, before.epub.href("[Image: chart]")]).toEqual([
      ["a.md:3 remote-image"],
      [],
      `${host}/chart.jpg`,
    ]);
    await build(before.folder, { fetch: true });
    const after = await build(before.folder);
    expect([after.said, asked, after.epub.files.has("images/1.png")]).toEqual([[], ["/chart.jpg"], true]);
    expect((await download(`${host}/slow`, { seconds: 0.2, bytes: 99 })).fault).toMatch(/took more than/);
    expect((await download(`${host}/big`, { seconds: 30, bytes: 10 })).fault).toMatch(/larger than/);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
