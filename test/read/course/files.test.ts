import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, course, square } from "../../support/build.ts";

test("a name in the wrong case is found and reported", async () => {
  const built = await build({ "a.md": "# A\n\n![x](fig/map.svg)", "Fig/Map.svg": square() });
  expect(built.said).toEqual(["a.md:3 wrong-case"]);
  expect(built.site.faults()).toEqual([]);
});

test("no lesson reads outside the course, or its repository's secrets", async () => {
  const folder = course({
    "../secret.md": "Zanzibar",
    ".git/config": "Zanzibar",
    "a.md": "# A\n\n[a](../secret.md) [b](link.txt) [c](.git/config)\n\n{{< include ../secret.md >}}",
  });
  symlinkSync("../secret.md", join(folder, "link.txt"));
  const built = await build(folder);
  expect(new Set(built.messages.map(({ code }) => code))).toEqual(new Set(["outside-course"]));
  expect([...built.all].filter(([, bytes]) => bytes.includes("Zanzibar"))).toEqual([]);
});
