import { expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { messageCodes } from "../../src/model/report.ts";
import { knownKeys, synonyms } from "../../src/read/course/declared.ts";
import { listOwn, readOwn } from "../support/repository.ts";
import { expectPinned, withMembers } from "../support/surface.ts";

/** Types leave no trace in a running program, so they are read from the `export` statements. */
function exportedTypes(source: string): string[] {
  const lists = [...source.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap((match) => match[1]?.split(",") ?? []);
  const listed = lists.flatMap((entry) => entry.match(/\w+/g)?.at(-1) ?? []);
  const declared = [...source.matchAll(/^export (?:type|interface) (\w+)/gm)].flatMap((match) => match[1] ?? []);
  return [...listed, ...declared].filter((name) => !(name in api));
}

test("the package's exports", () => {
  const { bin, exports } = JSON.parse(readOwn("package.json"));
  const source = readOwn("src/index.ts");
  expect(source, "Name each export, so that it can be pinned").not.toMatch(/^export (type )?\*/m);
  expectPinned("exports", [
    ...withMembers("programs", Object.keys(bin)),
    ...withMembers("entry points", Object.keys(exports)),
    ...withMembers("values", Object.keys(api)),
    ...withMembers("types", exportedTypes(source)),
  ]);
});

test("the settings", () => {
  const others = Object.entries(synonyms).map(([synonym, key]) => `${synonym} = ${key}`);
  expectPinned("settings", [...knownKeys, ...others]);
});

test("the messages", () => {
  expectPinned("messages", messageCodes);
});

test("the templates that a course can override", () => {
  expectPinned("templates", listOwn("_includes"));
});

test("the stylesheets that a course can override", () => {
  expectPinned("stylesheets", listOwn("styles"));
});

test("the CSS properties that a course can set", () => {
  // Setting a property has an effect only if some style reads it.
  const css = listOwn("styles").map((name) => readOwn(`styles/${name}`).replace(/\/\*.*?\*\//gs, ""));
  const read = css.join("\n").matchAll(/var\(\s*(--[\w-]+)/g);
  expectPinned("css-properties", [...new Set([...read].flatMap((match) => match[1] ?? []))]);
});
