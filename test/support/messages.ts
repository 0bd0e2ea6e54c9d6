import { expect, test } from "vitest";
import type { BuildOptions } from "../../src/index.ts";
import type { MessageCode } from "../../src/model/report.ts";
import { type Built, build, course, type Files, run } from "./build.ts";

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
  shows?: (built: Built) => unknown;
}

/** A course that draws a message. Every message needs one such test: test/model/messages.test.ts sees to that. */
export function testMessage(code: MessageCode, title: string, story: Story) {
  test(`${code}: ${title}`, async () => {
    const files = typeof story.files === "function" ? await story.files() : story.files;
    const built = await build(files, story.options);
    expect(built.said).toContain(`${story.at} ${code}`.trim());
    const told = built.messages[built.said.indexOf(`${story.at} ${code}`.trim())];
    expect(`${told.text}\n${told.remedy}`).toMatch(story.says);
    expect([told.severity, built.ok]).toEqual([story.severity, story.severity !== "error"]);
    if (story.severity === "error") expect(built.written).toEqual([]);
    await story.shows?.(built);
  });
}

interface CommandStory extends Pick<Story, "at" | "severity" | "says"> {
  files: Files;
  /** What follows "lessonpress", or a function that gives it. */
  words: string[] | (() => Promise<string[]>);
  /** The command's environment beyond ours, given the course folder. */
  env?: (folder: string) => Record<string, string>;
  /** Checks what the command left in the course folder. */
  shows?: (folder: string) => unknown;
}

/** "a.md:3:6: warning: what is wrong [its-code]", with the remedy on the next line. */
const printedMessage =
  /^(?<place>.+?): (?<severity>error|warning|note): (?<text>.*) \[(?<code>[a-z-]+)\]\n(?<remedy>.*)/gm;

/** As `testMessage`, for a message that needs the command line: `import`, `init`, `serve`, or another environment. */
export function testCommandMessage(code: MessageCode, title: string, story: CommandStory) {
  test(`${code}: ${title}`, async () => {
    const folder = course(story.files);
    const words = typeof story.words === "function" ? await story.words() : story.words;
    const { status, err } = await run(folder, words, story.env?.(folder));
    const printed = [...err.matchAll(printedMessage)].map((match) => match.groups);
    const told = printed.find((each) => each?.code === code);
    expect(told, err).toBeDefined();
    const fileAndLine = told?.place?.split(":").slice(0, 2).join(":");
    expect(fileAndLine).toBe(story.at || "lessonpress");
    expect(`${told?.text}\n${told?.remedy}`).toMatch(story.says);
    expect([told?.severity, status]).toEqual([story.severity, story.severity === "error" ? 1 : 0]);
    await story.shows?.(folder);
  });
}

/** As `testMessage`, for a message that takes several steps to draw. `steps` gives the messages of the last. */
export function testLaterMessage(code: MessageCode, title: string, steps: () => Promise<{ code: string }[]>) {
  test(`${code}: ${title}`, async () => {
    expect((await steps()).map((each) => each.code)).toContain(code);
  });
}
