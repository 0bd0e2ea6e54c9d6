import { expect, test } from "vitest";
import { build, library } from "../../support/build.ts";

const accented = "# Café\n\nNaïve “reader” [@ash].\n";
const windows = (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1");
test.each([
  ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16 with a mark", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16, big end first, with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", windows],
  ["decomposed accents and old Mac line ends", (text) => Buffer.from(text.normalize("NFD").replaceAll("\n", "\r"))],
])("files saved as %s read like clean ones", async (_, save) => {
  const built = await build(
    { "a.md": save(accented), "course.yaml": save("title: Été\n"), "r.bib": save(library.replace("Ash,", "Äsh,")) },
    { strict: true },
  );
  expect(built.site.text("a.html")).toContain("Café Naïve “reader” (Äsh 2001).");
  expect(built.course.settings.title).toBe("Été");
});

test("another code page is not guessed in silence", async () => {
  const built = await build({ "a.md": Buffer.from("# A\n\n\xf0\xe5\xea\xe0\n", "latin1") });
  expect(built.said).toEqual(["a.md:3 doubtful-encoding"]);
});
