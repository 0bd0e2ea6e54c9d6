import { readFileSync } from "node:fs";
import { tests as examples } from "commonmark-spec";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { collect } from "../src/model/walk.ts";
import { parse } from "./support/markdown.ts";

const tidy = (html: string) =>
  html
    .replace(/>\n+|\n+(?=<\/?(ul|ol|li|p|div|t\w+)\b)/g, (found) => found.trim())
    .replace(/\s+/g, " ")
    .trim();

for (const fixture of readFileSync(new URL("fixtures/pandoc.txt", import.meta.url), "utf8")
  .split(/^== /m)
  .slice(1)) {
  const [, title, from, source, expected] = /^(.*?)(?: \[(\S+)\])?\n(.*)\n--\n(.*)$/s.exec(fixture) ?? [];
  test(title, () => expect(tidy(parse(source, from).html)).toBe(expected.trim()));
}

/** The tree that a browser makes, without what no reader sees: comments, heading ids, and space between blocks. */
function seen(node, inPre = false) {
  if (node.nodeName === "#text") return inPre ? node.value : node.value.replace(/\s+/g, " ");
  if (node.nodeName === "#comment") return "";
  const kept = (node.attrs ?? []).filter(
    ({ name, value }) => !(name === "id" && /^h\d/.test(node.tagName)) && !(name === "class" && /^paren/.test(value)),
  );
  const pairs = kept.map(
    ({ name, value }) =>
      ` ${name.replace(/^data-/, "")}=${/href|src/.test(name) ? decodeURI(value.replace(/%(?![\da-f]{2})/gi, "%25")) : value}`,
  );
  const inner = node.childNodes.map((child) => seen(child, inPre || node.tagName === "pre")).join("");
  return `<${node.nodeName}${pairs.sort().join("")}>${inner}</${node.nodeName}>`;
}
const normal = (html: string) =>
  seen(parseFragment(html))
    .replace(/ *(<\/?(?:#doc[\w-]+|p|ul|ol|li|h\d|hr|br|pre|blockquote|div|t[a-z]+|style|script)\b[^>]*>) */g, "$1")
    .replaceAll("<p></p>", "");

const textOf = (node): string => node.value ?? (node.childNodes ?? []).map(textOf).join("");
const words = (html: string) => textOf(parseFragment(html)).replace(/\s/g, "");

test("from: commonmark passes the specification's examples", () => {
  const results = examples.map(({ number, markdown, html }) => {
    const ours = parse(markdown.replaceAll("→", "\t"), "commonmark-yaml_metadata_block").html;
    return {
      number,
      markdown,
      ours: ours.replaceAll(/(?<!<code[^>]*>)(?=<\/code><\/pre>)/g, "\n"),
      theirs: html.replaceAll("→", "\t").trimEnd(),
    };
  });
  const differing = results.filter(({ ours, theirs }) => normal(ours) !== normal(theirs));
  expect(results).toHaveLength(652);
  // The specification copies raw HTML as it is. These differ in its spaces, a missing alt, or an <a> with no address.
  expect(differing.map(({ number }) => number)).toEqual([21, 31, 148, 150, 154, 475, 613, 614, 615, 616, 626]);
  expect(differing.filter(({ ours, theirs }) => words(ours) !== words(theirs))).toEqual([]);
});

test("a node knows its line and column, inside containers too", () => {
  const { body } = parse("# A\n\n> - one\n>   two [@key] and ![x](y.png)\n");
  expect(collect(body, "citation")[0].items[0].position).toMatchObject({ line: 4, column: 10 });
  expect(collect(body, "image")[0].position).toMatchObject({ line: 4, column: 20 });
});

test("each of the three kinds of front matter is read", () => {
  expect(parse("% Ink\n% Ann; Bo\n% 2020\n\nText").metadata).toEqual({
    title: "Ink",
    author: ["Ann", "Bo"],
    date: "2020",
  });
  expect(parse("\n---\nTitle: Week 1: Ink\nversion: 2.10\n...\nText").metadata).toMatchObject({
    title: "Week 1: Ink",
    version: "2.10",
  });
  expect(parse("Title: Ink\nBase Header Level: 2\n\n# [%title]").html).toBe('<h2 id="ink">Ink</h2>\n');
  expect(parse("Warning: this is prose.\n").html).toBe("<p>Warning: this is prose.</p>\n");
});

test("what the parser cannot show is reported", () => {
  const { messages } = parse("a[^x] \\one{b} \\two{c} <name>\n\n[^y]: Lost.\n\n::: open\n");
  expect(messages.map(({ code, line }) => `${line} ${code}`).sort()).toEqual([
    "1 undefined-note",
    "1 unknown-tag",
    "1 unknown-tex",
    "3 unused-note",
    "5 unclosed-block",
  ]);
});
