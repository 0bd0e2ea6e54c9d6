import { expect, test } from "vitest";
import { knownKeys, synonyms } from "../../../src/read/course/declared.ts";
import { namesGivenTo, namesInTables, readOwn } from "../../support/repository.ts";

// A setting's name may be in any letter case, as in "figPrefix".
const inLowerCase = (names: string[]) => names.map((name) => name.toLowerCase());
const settings = [...knownKeys, ...Object.keys(synonyms)];
const tested = inLowerCase(namesGivenTo(["testSetting", "testPageSetting"]));
const documented = inLowerCase(namesInTables(readOwn("docs/settings.md")));

test("every setting and every synonym has a test", () => {
  const untested = settings.filter((key) => !tested.includes(key));
  expect(untested, 'Give each of these a testSetting("its-name", ...)').toEqual([]);
});

test("every test names a setting that exists", () => {
  expect(tested.filter((key) => !settings.includes(key))).toEqual([]);
});

test("every setting in the manual exists", () => {
  expect(documented).toContain("title");
  expect(documented.filter((key) => !settings.includes(key))).toEqual([]);
});
