import { expect, test } from "vitest";
import { readYaml } from "../../../src/read/yaml/index.ts";

const read = (source: string) => readYaml(source, { file: "a.md" });

test.each([
  ['a: "one\ntwo"\nb: c', { a: "one two", b: "c" }],
  ["a: 'it''s\n\ntwo: 2\n# three'\nb: c", { a: "it's\ntwo: 2 # three", b: "c" }],
  ['a:\n- "one \\"\ntwo"\n- b: "three\nfour"', { a: ['one " two', { b: "three four" }] }],
  ['a:\n  "one\ntwo"', { a: "one two" }],
  ["a: [it's, # ]\n'b]',\nc\n]", { a: ["it's", "b]", "c"] }],
  ["a:\n  b: {c: 1,\nd: 2}", { a: { b: { c: "1", d: "2" } } }],
  ['a: "one"# two', { a: "one" }],
  ['a: |\n  b: "open\n  c\nd: "one\ntwo"', { a: 'b: "open\nc\n', d: "one two" }],
  ['a: Week 1: Ink\nb: "one\ntwo"', { a: "Week 1: Ink", b: "one two" }],
  [
    "a: &x {b: 1}\nc: &y {b: 2, d: 3}\ne: {<<: [*x, *y]}",
    { a: { b: "1" }, c: { b: "2", d: "3" }, e: { b: "1", d: "3" } },
  ],
  ["a: &x 1\nb: *x\nc: &x 2\nd: *x", { a: "1", b: "1", c: "2", d: "2" }],
])("%j is read", (source, value) => {
  expect(read(source)).toMatchObject({ value });
});

test.each(['a: "open\ndraft: true\nb: 5"', "a: 'Tis\nb: O'Brien", 'a: "open\nb: c'])("%j is refused", (source) => {
  expect(read(source).fault).toMatch(/quote/);
});
