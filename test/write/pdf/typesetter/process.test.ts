import { spawn } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { course, program, run } from "../../../support/build.ts";

const patience = { timeout: 60_000 };

/** A course whose browser is a script that notes its process id, and then does as it is told. */
function withBrowser(script) {
  const folder = course({
    "a.md": "# A",
    "../browser": `#!/bin/sh\necho $$ > "$(dirname "$0")/pid"\n${script}\n`,
    "../tmp/.keep": "",
  });
  chmodSync(join(folder, "../browser"), 0o755);
  const pid = () => (existsSync(join(folder, "../pid")) ? readFileSync(join(folder, "../pid"), "utf8").trim() : "");
  const alive = () => existsSync(`/proc/${pid()}/cmdline`) && readFileSync(`/proc/${pid()}/cmdline`).length > 0;
  const left = () => readdirSync(join(folder, "../tmp")).filter((name) => name.startsWith("lessonpress"));
  return {
    folder,
    pid,
    alive,
    left,
    env: { LESSONPRESS_BROWSER: join(folder, "../browser"), TMPDIR: join(folder, "../tmp") },
  };
}

test.runIf(process.platform === "linux").each([
  ["crashes", "exit 1", {}],
  ["hangs", "exec sleep 600", { LESSONPRESS_TIMEOUT: "12" }],
])("a browser that %s gives a message, and leaves nothing behind", async (_, script, more) => {
  const { folder, env, alive, left } = withBrowser(script);
  const { status, err } = await run(folder, ["pdf"], { ...env, ...more });
  expect([status, err.includes("[typesetter-failed]"), left()]).toEqual([1, true, []]);
  await expect.poll(alive, patience).toBe(false);
});

test.runIf(process.platform === "linux")("a browser is stopped even if the build ends as it starts", async () => {
  // The browser's parent is the typesetter. That is held still, so that it cannot tell of the browser in time.
  const builder = "$(cut -d' ' -f4 /proc/$PPID/stat)";
  const script = `kill -STOP $PPID; kill -INT ${builder}; sleep 1; kill -CONT $PPID; exec sleep 600`;
  const { folder, env, alive, left } = withBrowser(script);
  expect((await run(folder, ["pdf"], env)).status).toBe(130);
  await expect.poll(() => [alive(), left()], patience).toEqual([false, []]);
});

test.runIf(process.platform === "linux").each(["SIGINT", "SIGKILL"])(
  "after %s, no browser or temporary file is left",
  async (signal) => {
    const { folder, env, pid, alive, left } = withBrowser("exec sleep 600");
    const child = spawn(process.execPath, [program, "pdf"], {
      cwd: folder,
      env: { ...process.env, ...env },
      stdio: "ignore",
    });
    await expect.poll(pid, patience).not.toBe("");
    child.kill(signal);
    await expect.poll(() => [alive(), left()], patience).toEqual([false, []]);
  },
);
