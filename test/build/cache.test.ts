import { readdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { createCache } from "../../src/build/cache.ts";
import { build, course } from "../support/build.ts";

function runCommand(folder: string, command: string, keys: string[]) {
  const cache = createCache(folder, true, command);
  for (const key of keys) cache.set("pdf", [key], key);
  cache.prune();
}

test("a command evicts its own old entries, and never another's", () => {
  const folder = course({});
  const handouts = Array.from({ length: 12 }, (_, index) => `handout ${index}`);
  runCommand(folder, "handouts", handouts);
  for (let edit = 0; edit < 20; edit++) runCommand(folder, "pdf", [`book ${edit}`]);
  const cache = createCache(folder, false);
  expect(handouts.map((key) => cache.get("pdf", [key])?.toString())).toEqual(handouts);
  // The last book, and four spares.
  expect(readdirSync(join(folder, "pdf")).length).toBe(12 + 1 + 4);
});

test("one lesson's build leaves the other lessons' images in the cache", async () => {
  const files = {};
  for (let index = 0; index < 8; index++) {
    const create = { width: 2500 + index, height: 10, channels: 3, background: "teal" } as const;
    files[`${index}.png`] = await sharp({ create }).png().toBuffer();
    files[`${index}.md`] = `# Lesson ${index}\n\n![Sea](${index}.png)`;
  }
  const { folder, out } = await build(files, { formats: ["fragment"] });
  await build(folder, { formats: ["fragment"], input: "0.md" });
  expect(readdirSync(join(out, ".cache/images")).length).toBe(8);
});
