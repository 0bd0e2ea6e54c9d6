/** The process that Vivliostyle CLI runs in. Nothing imports this file: index.ts starts it. */
import { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { ChildMessage, Order } from "./index.ts";

const tell = (message: ChildMessage): unknown => process.connected && process.send?.(message);

// The browser is in a process group of its own, so the parent must know it to stop it.
subscribe("child_process", (message) => {
  const started = typeof message === "object" && message && "process" in message && message.process;
  if (started instanceof ChildProcess) {
    started.once("spawn", () => tell({ browser: started.pid })).once("exit", () => tell({ ended: started.pid }));
  }
});

// If the parent has gone, nobody else will clear up.
const home = process.cwd();
process.on("disconnect", () => {
  process.on("exit", () => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  process.exit(1);
});

const loading = import("@vivliostyle/cli");

process.on("message", async ({ folder, executable, seconds }: Order) => {
  try {
    const { build } = await loading;
    await build({
      cwd: folder,
      input: join(folder, "publication.json"),
      output: join(folder, "typeset.pdf"),
      executableBrowser: executable,
      timeout: seconds * 1000,
      host: "127.0.0.1",
      // It takes the next port if this one is not free.
      port: 20000 + (process.pid % 20000),
      viteConfigFile: false,
      viewerParam: "allowScripts=false",
      logLevel: "silent",
    });
    tell({ done: true });
  } catch (fault) {
    tell({ failure: fault instanceof Error ? fault.message : String(fault) });
  }
});
