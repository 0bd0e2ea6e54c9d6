/**
 * Runs every file under test/fixtures/. A case is a line "== its title", the source, a line "--", and the HTML.
 * A title may end with a value of `from` in brackets, or with "[html]" for an HTML file. See support/markdown.ts for
 * how notes, formulas, citations and the like are shown.
 */
import { describe, expect, test } from "vitest";
import { parse, parsePage } from "../../support/markdown.ts";
import { listOwn, readOwn } from "../../support/repository.ts";

/** On one line, with no line ends between blocks. */
function onOneLine(html: string): string {
  return html
    .replace(/>\n+|\n+(?=<\/?(ul|ol|li|p|div|t\w+)\b)/g, (found) => found.trim())
    .replace(/\s+/g, " ")
    .trim();
}

function casesIn(name: string) {
  const [before, ...cases] = readOwn(`test/fixtures/${name}`).replaceAll("\r\n", "\n").split(/^== /m);
  if (before.trim() || cases.length === 0) throw new Error(`${name} must open with "== a title"`);
  return cases.map((written) => {
    const match = /^([^\n]*?)(?: \[(\S+)\])?\n(.*)\n--\n(.*)$/s.exec(written);
    if (!match) throw new Error(`this case in ${name} has no line "--": ${written}`);
    const [, title, from, source, expected] = match;
    return { title, from, source, expected: expected.trim() };
  });
}

for (const name of listOwn("test/fixtures").filter((each) => each.endsWith(".txt"))) {
  describe(name, () => {
    for (const { title, from, source, expected } of casesIn(name)) {
      test(title, () => {
        const { html } = from === "html" ? parsePage(source) : parse(source, from);
        expect(onOneLine(html)).toBe(expected);
      });
    }
  });
}
