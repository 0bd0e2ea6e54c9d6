import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { prepare } from "../../../src/build/prepare.ts";
import { createSink } from "../../../src/model/report.ts";
import { writePdf } from "../../../src/write/pdf/book.ts";
import { describeMachine } from "../../../src/write/pdf/typesetter/machine.ts";
import { build, course, write } from "../../support/build.ts";
import { pdfSaying } from "../../support/documents.ts";

afterEach(() => vi.unstubAllEnvs());

test("an index range reaches a book that was in the cache, and only what changed is set again", async () => {
  const lessons = (from: string, to: string) => ({
    "a.md": `# Oars\n\nInk.\\index{ink${from}}`,
    "b.md": `# Sails\n\nInk.\\index{ink${to}}`,
  });
  const first = await build(lessons("", ""), { formats: ["pdf"] });
  const layouts = () => readdirSync(join(first.out, ".cache/layout")).length;
  const before = layouts();
  expect((await first.pdf()).pages.at(-1)).toMatch(/ink,? 1, \d/);
  expect((await build(first.folder, { formats: ["pdf"] })).all).toEqual(first.all);
  expect(layouts()).toBe(before);
  write(first.folder, lessons("|(", "|)"));
  const ranged = await build(first.folder, { formats: ["pdf"] });
  expect((await ranged.pdf()).pages.at(-1)).toMatch(/ink,? 1–\d/);
  expect(layouts()).toBe(before + 1);
});

test("a joined file that changes reaches a book that was in the cache", async () => {
  const files = { "course.yaml": "append: [end.pdf]", "a.md": "# Oars", "end.pdf": await pdfSaying("Monday") };
  const first = await build(files, { formats: ["pdf"] });
  expect((await first.pdf()).pages.at(-1)).toBe("Monday");
  write(first.folder, { "end.pdf": await pdfSaying("Friday") });
  const second = await build(first.folder, { formats: ["pdf"] });
  expect((await second.pdf()).pages.at(-1)).toBe("Friday");
});

test("the machine's part of the key changes with the browser, a font, and the settings for fonts", () => {
  const folder = course({ browser: "Version 1", "fonts.conf": "<fontconfig/>" });
  vi.stubEnv("XDG_DATA_HOME", folder);
  vi.stubEnv("FONTCONFIG_FILE", join(folder, "fonts.conf"));
  const describe = () => describeMachine({ executable: join(folder, "browser"), env: {} });
  const seen = new Set([describe(), describe()]);
  expect(seen.size).toBe(1);
  for (const change of [
    { browser: "Version 1.1" },
    { "fonts/mine/Hand.ttf": "A font" },
    { "fonts/mine/Hand.ttf": "A newer font" },
    { "fonts.conf": `<fontconfig><dir>${folder}/more</dir></fontconfig>` },
    { "more/Other.otf": "Another" },
  ]) {
    write(folder, change);
    seen.add(describe());
  }
  expect(seen.size).toBe(6);
});

test("when it only checks, the book's writer gives its messages and needs no browser", async () => {
  const folder = course({
    "course.yaml": 'css: [gone.css]\nappend: [gone.pdf]\nfooter: { left: "{pagge}" }',
    "a.md": "# Oars",
  });
  const sink = createSink();
  const { course: resolved, context, out } = await prepare({ cwd: folder, formats: [] }, sink);
  const given = { ...context, out, made: [], scratch: () => folder, browser: "no-such-browser", checkOnly: true };
  expect((await writePdf(resolved, given)).files).toEqual([]);
  expect(sink.messages.map(({ text }) => text).join("\n")).toMatch(/gone\.pdf.*gone\.css.*pagge/s);
});
