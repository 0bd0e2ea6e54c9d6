import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { watchCourse } from "../../../../src/build/watch.ts";
import { findBrowser } from "../../../../src/write/pdf/typesetter/browser.ts";
import { course, write } from "../../../support/build.ts";
import { Pdf } from "../../../support/readers.ts";

const patience = { timeout: 100_000 };

function isAlive(pid: string): boolean {
  try {
    return !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ");
  } catch {
    return false;
  }
}

test.runIf(process.platform === "linux")(
  "a watch keeps its browser, replaces one that has died, and ends it",
  async () => {
    const folder = course({ "a.md": "# Oars\n\nFirst." });
    const [browser, log] = ["browser", "starts"].map((name) => join(folder, "..", name));
    const { executable, env } = await findBrowser();
    const settings = Object.entries(env).map(([name, value]) => `${name}="${value}"`);
    write(join(folder, ".."), {
      browser: `#!/bin/sh\necho $$ >> "${log}"\n${settings.join(" ")} exec "${executable}" "$@"`,
    });
    chmodSync(browser, 0o755);
    const starts = () => readFileSync(log, "utf8").trim().split("\n");
    const handout = async () => (await Pdf.open(readFileSync(join(folder, "build/handouts/a.pdf")))).text;

    const stop = await watchCourse({ cwd: folder, formats: ["handouts"], browser }, () => {});
    try {
      write(folder, { "a.md": "# Oars\n\nSecond." });
      await expect.poll(handout, { ...patience, interval: 500 }).toContain("Second.");
      expect(starts()).toHaveLength(1);

      process.kill(Number(starts()[0]), "SIGKILL");
      await expect.poll(() => isAlive(starts()[0]), patience).toBe(false);
      write(folder, { "a.md": "# Oars\n\nThird." });
      await expect.poll(handout, { ...patience, interval: 500 }).toContain("Third.");
      expect(starts()).toHaveLength(2);
    } finally {
      await stop();
    }
    await expect.poll(() => starts().filter(isAlive), patience).toEqual([]);
  },
);
