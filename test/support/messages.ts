import { expect, test } from "vitest";
import type { BuildOptions } from "../../src/index.ts";
import type { MessageCode } from "../../src/model/report.ts";
import { build, type Files } from "./build.ts";

interface Story {
  /** The course, or a function that lays one out and gives its folder. */
  files: Files | (() => string | Promise<string>);
  options?: BuildOptions;
  /** "a.md:3", or "" for a message that has no place. */
  at: string;
  severity: "error" | "warning" | "note";
  /** Words of the message or of its remedy. */
  says: string | RegExp;
  /** Checks what the output shows in spite of the fault. */
  shows?: (built: Awaited<ReturnType<typeof build>>) => unknown;
}

/** A course that draws a message. Every message needs one such test: test/messages/all.test.ts sees to that. */
export function testMessage(code: MessageCode, title: string, story: Story) {
  test(`${code}: ${title}`, async () => {
    const files = typeof story.files === "function" ? await story.files() : story.files;
    const built = await build(files, story.options);
    expect(built.said).toContain(`${story.at} ${code}`.trim());
    const told = built.messages[built.said.indexOf(`${story.at} ${code}`.trim())];
    expect(`${told.text}\n${told.remedy}`).toMatch(story.says);
    expect([told.severity, built.ok]).toEqual([story.severity, story.severity !== "error"]);
    await story.shows?.(built);
  });
}
