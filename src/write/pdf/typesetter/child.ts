/**
 * The process that starts the browser, and clears up after it if lessonpress is killed and cannot. Nothing imports
 * this file: devtools.ts runs it, in the browser's folder.
 */
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";

const [executable = "", ...flags] = process.argv.slice(2);
const home = process.cwd();

// The pipes for the DevTools protocol are handed straight on.
const browser = spawn(executable, flags, { stdio: ["ignore", "ignore", "ignore", 3, 4] });

function end(): void {
  browser.kill("SIGKILL");
  try {
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  } finally {
    // The browser's other processes are in this one's group.
    process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");
  }
}

browser.on("exit", end).on("error", end);
process.on("disconnect", end);
if (!process.connected) end();
