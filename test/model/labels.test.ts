import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { english } from "../../src/model/labels.ts";

test("the manual lists every message and every label", async () => {
  const { messageCodes } = await import("../../src/model/report.ts");
  const [messages, languages] = ["messages", "languages"].map((name) => readFileSync(`docs/${name}.md`, "utf8"));
  expect(messageCodes.filter((code) => !messages.includes(`\`${code}\``))).toEqual([]);
  expect(Object.keys(english).filter((key) => !languages.includes(`\`${key}\``))).toEqual([]);
});
