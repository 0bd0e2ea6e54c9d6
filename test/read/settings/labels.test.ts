import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { english } from "../../../src/model/labels.ts";
import { translation } from "../../../src/read/settings/labels.ts";

test("every language has every label, with the same slots", () => {
  const slots = (labels) =>
    Object.entries(labels).map(([key, words]) => [
      key,
      String(words)
        .match(/\{\w+\}/g)
        ?.sort(),
    ]);
  const languages = readdirSync("labels").map((name) => name.replace(".yaml", ""));
  expect(languages).toEqual(["ar", "de", "es", "fr", "it", "ja", "nl", "pt", "zh"]);
  for (const language of languages) expect(slots(translation(language))).toEqual(slots(english));
});
