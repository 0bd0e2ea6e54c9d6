import { expect, test } from "vitest";
import { message, messageCodes } from "../../src/model/report.ts";
import { namesGivenTo, namesInTables, readOwn } from "../support/repository.ts";

const tested = namesGivenTo(["testMessage", "testCommandMessage", "testLaterMessage"]);

/** Stands for the details of any message: each of its fields and methods gives itself, and it prints as "x". */
const anyDetails = new Proxy(() => {}, {
  get: (_, key) => (key === Symbol.toPrimitive ? () => "x" : key === "reason" ? "unlisted" : anyDetails),
  apply: () => anyDetails,
});

test("every message has a test", () => {
  const untested = messageCodes.filter((code) => !tested.includes(code));
  expect(untested, 'Give each of these a testMessage("its-code", ...)').toEqual([]);
});

test("every test names a message that exists", () => {
  expect(tested.filter((code) => !messageCodes.includes(code))).toEqual([]);
});

test.each([
  ["Errors", "error"],
  ["Warnings", "warning"],
  ["Notes", "note"],
])("under %s, the manual lists each %s and nothing else", (heading, severity) => {
  const sections = readOwn("docs/messages.md").split(/^## /m);
  const listed = namesInTables(sections.find((section) => section.startsWith(heading)) ?? "");
  const actual = messageCodes.filter((code) => message(code, undefined, anyDetails).severity === severity);
  expect(listed.toSorted()).toEqual(actual.toSorted());
});
