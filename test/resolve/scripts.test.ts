import { expect, test } from "vitest";
import { build, type Files } from "../support/build.ts";
import { testMessage } from "../support/messages.ts";

const russian = "Лодка плывёт по реке, и мы смотрим на берег.";
const english = "The boat drifts down the river, and we watch the bank go by. ".repeat(6);

async function notes(files: Files) {
  const { messages } = await build(files, { formats: [] });
  return messages
    .filter(({ code }) => code === "other-script")
    .map((each) => `${each.file} ${each.text} ${each.remedy}`);
}

testMessage("other-script", "a Russian course with no lang", {
  files: { "a.md": russian },
  at: "a.md",
  severity: "note",
  says: /course is mostly in Cyrillic script.*\n.*"lang: ru"/,
});

test.for([
  ["uk", "Човен пливе річкою, і ми дивимося на її береги."],
  ["fa", "قایق در رودخانه پیش می‌رود و ما به ساحل نگاه می‌کنیم."],
  ["ar", "يسير القارب في النهر ونحن ننظر إلى الضفة."],
  ["ja", "舟は川を下り、私たちは岸を眺めています。"],
  ["zh", "小船顺流而下，我们望着河岸。"],
  ["ko", "배가 강을 따라 내려가고 우리는 강둑을 바라봅니다."],
  ["el", "Η βάρκα πλέει στο ποτάμι και κοιτάμε την όχθη."],
])("%s is suggested, and setting it ends the note", async ([lang, text]) => {
  expect(await notes({ "a.md": text })).toEqual([expect.stringContaining(`"lang: ${lang}"`)]);
  expect(await notes({ "a.md": text, "course.yaml": `lang: ${lang}` })).toEqual([]);
});

test("one lesson in another script is told, until it has a lang of its own", async () => {
  expect(await notes({ "a.md": english, "b.md": russian })).toEqual([expect.stringMatching(/^b.md this lesson/)]);
  expect(await notes({ "a.md": english, "b.md": `---\nlang: ru\n---\n${russian}` })).toEqual([]);
});

test("English under another script's lang is told at the setting", async () => {
  expect(await notes({ "a.md": english, "course.yaml": "lang: ru" })).toEqual([
    expect.stringMatching(/^course.yaml .*Latin/),
  ]);
});

test("code, maths and passages with their own lang do not count", async () => {
  expect(await notes({ "a.md": `${russian}\n\n\`${english}\` $${english.trim()}$` })).toHaveLength(1);
  expect(await notes({ "a.md": `Read:\n\n\`${russian}\` [${russian}]{lang=ru}` })).toEqual([]);
});
