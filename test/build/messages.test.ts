import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { filesIn } from "../support/build.ts";
import { testCommandMessage, testMessage } from "../support/messages.ts";
import { listen } from "../support/server.ts";

testMessage("several-outputs", "one name for two decks", {
  files: { "a.md": "# A\n\nText.", "b.md": "# B" },
  options: { formats: ["slides"], output: "deck.html" },
  at: "",
  severity: "error",
  says: "-o names one file, but this makes 2",
  shows: ({ folder }) => expect([...filesIn(folder).keys()]).toEqual(["a.md", "b.md"]),
});

testMessage("output-holds-sources", "the course folder as the output", {
  files: { "a.md": "# A\n\nText." },
  options: { out: "." },
  at: "",
  severity: "error",
  says: "holds the course's own files",
  shows: ({ folder }) => expect([...filesIn(folder).keys()]).toEqual(["a.md"]),
});

testMessage("cannot-write", "a file where the output needs a folder", {
  files: { "a.md": "# A\n\nText.", taken: "Mine." },
  options: { formats: ["epub"], output: "taken/a.epub" },
  at: "",
  severity: "error",
  says: /taken.* cannot be written/,
  shows: ({ folder }) => expect(readFileSync(join(folder, "taken"), "utf8")).toBe("Mine."),
});

testCommandMessage("folder-in-use", "starting a course where there is one", {
  files: { "content/course.yaml": "title: Mine" },
  words: ["init", "."],
  at: "",
  severity: "error",
  says: "so no course is started here",
  shows: (folder) => {
    expect([...filesIn(folder).keys()]).toEqual(["content/course.yaml"]);
    expect(readFileSync(join(folder, "content/course.yaml"), "utf8")).toBe("title: Mine");
  },
});

testCommandMessage("file-exists", "importing over a lesson", {
  files: { "a.md": "Mine.", "a.html": "<p>Theirs.</p>" },
  words: ["import", "a.html"],
  at: "",
  severity: "error",
  says: /a\.md exists already.*--force/s,
  shows: (folder) => expect(readFileSync(join(folder, "a.md"), "utf8")).toBe("Mine."),
});

testCommandMessage("port-in-use", "serving on a port that another server has", {
  files: { "a.md": "# A\n\nText." },
  words: async () => ["serve", "--port", String(await listen(() => {}))],
  at: "",
  severity: "error",
  says: /port \d+ is not free/,
});

testMessage("internal-error", "a fault that nothing foresaw is told without its stack", {
  files: { "a.md": "# A\n\nText." },
  options: {
    progress: () => {
      throw new Error("out of ink\n    at somewhere.js:1");
    },
  },
  at: "",
  severity: "error",
  says: /^lessonpress itself failed: out of ink\n.*LESSONPRESS_DEBUG=1/,
});
