import { expect, test } from "vitest";
import { build } from "../support/build.ts";
import { testSetting } from "../support/settings.ts";

const withLevels = (levels, text = "[x](gone.md)", options = {}) =>
  build({ "a.md": `# A\n\n${text}`, "course.yaml": `messages: { ${levels} }` }, { formats: ["site"], ...options });

test.each([
  ["off", [], true],
  ["note", ["note"], true],
  ["warning", ["warning"], false],
  ["error", ["error"], false],
])("a message that is set to %s", async (level, severities, passesStrict) => {
  const { messages, ok } = await withLevels(`dead-link: ${level}`, undefined, { strict: true });
  expect([messages.map(({ severity }) => severity), ok]).toEqual([severities, passesStrict]);
});

test("a message that is made an error stops the build, and one given before the settings are read follows them", async () => {
  expect((await withLevels("dead-link: error")).all.size).toBe(0);
  const early = await build({ "a.md": "# A", "course.yaml": "colour: red\nmessages: { unknown-setting: off }" });
  expect(early.said).toEqual([]);
});

test("no error and no possible leak can be quietened, and a wrong name or level is told", async () => {
  const built = await withLevels(
    "misspelt-secret: off, no-lessons: note, dead-lnk: off, missing-image: loud",
    "::: instuctor\nNine.\n:::",
  );
  expect(built.messages.map(({ code }) => code)).toEqual([
    "bad-setting",
    "bad-setting",
    "unknown-setting",
    "bad-setting",
    "misspelt-secret",
  ]);
  expect(built.messages[2].remedy).toBe('Did you mean "dead-link"?');
});

testSetting("messages", "turns a warning off", {
  value: "{ dead-link: off }",
  files: { "a.md": "# A\n\n[x](gone.md)" },
  read: (built) => built.said,
  gives: [],
  otherwise: ["a.md:3 dead-link"],
});
