import { join } from "node:path";
import { expect } from "vitest";
import { course } from "../../support/build.ts";
import { pdfSaying } from "../../support/documents.ts";
import { testCommandMessage, testMessage } from "../../support/messages.ts";

/** An environment in which the command takes itself to be on Linux for this processor, with no browser named. */
function linuxFor(arch: string): Record<string, string> {
  const script = `Object.defineProperties(process, { platform: { value: "linux" }, arch: { value: "${arch}" } })`;
  return { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(script)}`, LESSONPRESS_BROWSER: "" };
}

testCommandMessage("no-browser", "a computer that has none, and cannot run ours", {
  files: { "a.md": "# A\n\nText." },
  words: ["pdf"],
  env: (folder) => ({ ...linuxFor("arm64"), PATH: folder }),
  at: "",
  severity: "error",
  says: "Install Google Chrome",
});

testCommandMessage("browser-not-unpacked", "a file where the folder for caches should be", {
  files: { "a.md": "# A\n\nText.", taken: "Mine." },
  words: ["pdf"],
  env: (folder) => ({ ...linuxFor("x64"), XDG_CACHE_HOME: join(folder, "taken") }),
  at: "",
  severity: "error",
  says: /could not be unpacked into .*taken.*XDG_CACHE_HOME/s,
});

testCommandMessage("typesetter-failed", "a typesetter that is given no time", {
  files: { "a.md": "# A\n\nText." },
  words: ["pdf"],
  env: () => ({ LESSONPRESS_TIMEOUT: "0.001" }),
  at: "",
  severity: "error",
  says: "it had not finished after 0.001 seconds",
});

testMessage("missing-browser", "a browser that is named and is not there", {
  files: { "a.md": "# A\n\nText." },
  options: { formats: ["pdf"], browser: "no-such-browser" },
  at: "",
  severity: "error",
  says: /"no-such-browser" does not exist\nGive --browser/,
});

// One course has both faults, so that it is typeset once.
const faulty = course({
  "a.md": "---\nappend: [broken.pdf, sound.pdf]\n---\n# A\n\nBefore \u{10FFFD} after.",
  "broken.pdf": "Not found",
  "sound.pdf": await pdfSaying("Timetable"),
});

testMessage("no-glyph", "a character for private use", {
  files: () => faulty,
  options: { formats: ["handouts"] },
  at: "a.md:6",
  severity: "warning",
  says: "(U+10FFFD)",
  shows: async ({ pdf }) => expect((await pdf(/a\.pdf$/)).text).toMatch(/Before .*after\./),
});

testMessage("bad-pdf", "a broken file beside a sound one", {
  files: () => faulty,
  options: { formats: ["handouts"] },
  at: "a.md:2",
  severity: "warning",
  says: '"broken.pdf" cannot be joined',
  shows: async ({ pdf }) =>
    expect((await pdf(/a\.pdf$/)).pages).toEqual([expect.stringContaining("Before"), "Timetable"]),
});
