import { tests as examples } from "commonmark-spec";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { parse } from "../../support/markdown.ts";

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
