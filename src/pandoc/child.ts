/**
 * The process that Pandoc runs in. As WebAssembly it has no network, and sees only the files that a job brings.
 * Nothing imports this file: process.ts starts it.
 */
import type { Job, Reply } from "./process.ts";

const loading = import("pandoc-wasm");
const bytesOf = async (content: Blob | string): Promise<Uint8Array> =>
  new Uint8Array(await new Blob([content]).arrayBuffer());

async function run({ options, input, files = {}, time = 0 }: Job): Promise<Reply> {
  // Pandoc stamps files with the clock, and pandoc-wasm gives it no environment in which to find SOURCE_DATE_EPOCH.
  Date.prototype.getTime = () => time;
  const given = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === "string" ? content : new Blob([new Uint8Array(content)]),
  ]);
  const { convert } = await loading;
  const result = await convert({ ...options, "output-file": "output" }, input ?? null, Object.fromEntries(given));
  if (/^ERROR/m.test(result.stderr)) return { failure: result.stderr.replace(/^ERROR:?/m, "") };
  const media = new Map<string, Uint8Array>();
  for (const [name, content] of Object.entries(result.mediaFiles)) media.set(name, await bytesOf(content));
  return { output: await bytesOf(result.files.output ?? ""), media, warnings: result.warnings };
}

process.on("message", async (job: Job) => {
  const reply = await run(job).catch((fault: unknown) => ({ failure: String(fault) }));
  process.send?.(reply);
});
