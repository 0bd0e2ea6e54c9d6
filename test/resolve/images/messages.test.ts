import { expect } from "vitest";
import { course, square } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";
import { listen } from "../../support/server.ts";

testMessage("missing-image", "a slip in an image's name", {
  files: { "a.md": "# A\n\nSee ![a map](maps.svg).", "map.svg": square() },
  at: "a.md:3",
  severity: "warning",
  says: /"maps.svg" is missing\nDid you mean "map.svg"/,
  shows: ({ epub, site }) => {
    expect(epub.text()).toBe("A See [Image: a map].");
    expect(site.select("img", "a.html")).toEqual([]);
  },
});

testMessage("bad-image", "text under an image's name", {
  files: { "a.md": "# A\n\nSee ![a map](map.png).", "map.png": "Not found" },
  at: "a.md:3",
  severity: "warning",
  says: 'the image "map.png" cannot be shown',
  shows: ({ epub, site }) => {
    expect(epub.text()).toBe("A See [Image: a map].");
    expect(site.select("img", "a.html")).toEqual([]);
  },
});

testMessage("remote-image", "an image on the web", {
  files: { "a.md": "# A\n\nSee ![a map](http://127.0.0.1/map.png)." },
  at: "a.md:3",
  severity: "warning",
  says: 'Build once with "--fetch"',
  shows: ({ epub, site }) => {
    expect(epub.href("[Image: a map]")).toBe("http://127.0.0.1/map.png");
    expect(site.html("a.html")).toContain('src="http://127.0.0.1/map.png"');
  },
});

testMessage("remote-cover", "a cover on the web", {
  files: { "a.md": "# A\n\nText.", "course.yaml": "cover-image: http://127.0.0.1/front.png" },
  at: "course.yaml:1",
  severity: "warning",
  says: "a cover is made from the title instead",
  shows: ({ epub }) => {
    expect(epub.html("cover.xhtml")).toMatch(/<img src="[\w/]*cover\.jpg"/);
    expect(epub.faults()).toEqual([]);
  },
});

testMessage("fetch-failed", "a server that does not have the image", {
  files: async () => {
    const port = await listen((_, response) => response.writeHead(404).end());
    return course({ "a.md": `# A\n\nSee ![a map](http://127.0.0.1:${port}/map.png).` });
  },
  options: { fetch: true },
  at: "a.md:3",
  severity: "warning",
  says: "the server answered 404",
  shows: ({ epub }) => expect(epub.href("[Image: a map]")).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/map\.png$/),
});

testMessage("file-not-in-book", "a link to a table of figures", {
  files: { "a.md": "# A\n\nSee [the counts](counts.csv).", "counts.csv": "1,2" },
  at: "a.md:3",
  severity: "note",
  says: '"counts.csv" is on the site only',
  shows: ({ epub, site }) => {
    expect(epub.text()).toBe("A See the counts.");
    expect(epub.href("the counts")).toBeUndefined();
    expect(site.href("the counts", "a.html")).toBe("counts.csv");
    expect(site.html("counts.csv")).toBe("1,2");
  },
});

testMessage("drawing-incomplete", "a drawing that shows a picture from the web", {
  files: {
    "a.md": "# A\n\nSee ![a map](map.svg).",
    "map.svg": square("teal").replace("</svg>", '<image href="http://127.0.0.1/far.png" width="9" height="9"/></svg>'),
  },
  at: "a.md:3",
  severity: "warning",
  says: 'the drawing "map.svg" is shown without',
  shows: ({ epub }) => {
    const drawings = [...epub.files.keys()].filter((name) => name.endsWith(".svg")).map((name) => epub.html(name));
    expect(drawings).toEqual([expect.stringContaining("teal")]);
    expect(drawings[0]).not.toContain("far.png");
  },
});
