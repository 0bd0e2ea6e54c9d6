import { join } from "node:path";
import { expect, test } from "vitest";
import { course, filesIn, run } from "../support/build.ts";

test("init starts a course that builds strictly, and will not start it twice", async () => {
  const folder = course({});
  expect((await run(folder, ["init", "My Course"])).status).toBe(0);
  const made = filesIn(join(folder, "My Course"));
  expect(JSON.parse(made.get("package.json").toString())).toMatchObject({
    name: "my-course",
    scripts: { epub: "lessonpress epub" },
  });
  expect(made.has(".github/workflows/pages.yml")).toBe(true);
  expect((await run(folder, ["site", "My Course", "--strict"])).status).toBe(0);
  expect((await run(folder, ["init", "My Course"])).err).toContain("folder-in-use");
});
