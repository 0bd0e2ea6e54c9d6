import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

const megabytes = (count: number, letter = "a") =>
  `${letter.repeat(1024 / Buffer.byteLength(letter))}\n`.repeat(count * 1024);
const include = "{{< include _part.md >}}";

test.each([
  ["the lesson's own text", `${megabytes(6)}\n${include}`, megabytes(6)],
  ["bytes rather than letters", `${include}\n\n${include}`, megabytes(6, "é")],
  ["the indent that each included line gains", `${"> ".repeat(2000)}${include}`, "a\n".repeat(3000)],
])("the limit of 10 MB counts %s", async (_, lesson, part) => {
  const built = await build({ "a.md": lesson, "_part.md": part }, { formats: ["site"] });
  expect(built.messages).toMatchObject([
    { code: "limit-exceeded", file: "a.md", text: expect.stringContaining("10 MB") },
  ]);
});
