/**
 * Compares our reading of BibLaTeX with Pandoc's: `node bench/bibliography.mjs [--fields] [--show FILE] A.bib B.bib ...`
 *
 * Every entry is compared field by field as CSL JSON, and then as a reference in four styles, for which both sides get
 * the same CSL. `--fields` leaves the styles out. `--show` writes each difference to a file. Pandoc's side is cached.
 */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { outputText, withPandoc } from "../dist/src/pandoc/process.js";
import { ask } from "../dist/src/resolve/citations/ask.js";
import { toItem } from "../dist/src/resolve/citations/items.js";
import { readLibrary } from "../dist/src/resolve/citations/library.js";
import { readStyle } from "../dist/src/resolve/citations/styles.js";

const styleNames = ["apa", "chicago-notes", "ieee", "mla"];
const lang = "en-US";
const cacheFolder = join(tmpdir(), "lessonpress-bench-bibliography");
/** No bibliography in these styles prints them. */
const unprinted = new Set(["id", "abstract", "annote", "keyword", "language", "entry-type", "citation-key"]);

function readText(path) {
  const bytes = readFileSync(path);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function ourWorks(text) {
  const files = { find: (path) => ({ found: { path } }), readText: () => text };
  const settings = { bibliography: [{ name: "a.bib" }], metadata: {}, positions: {} };
  const sources = new Set(readLibrary(settings, [], { files, report: () => {} }).values());
  return [...sources].map((source) => [source.key, source.read()]).filter(([, work]) => work);
}

const escaped = (text) => String(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function toXml(element) {
  if (typeof element === "string") return escaped(element);
  const pairs = Object.entries(element.attrs).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  return `<${element.name}${pairs.join("")}>${element.children.map(toXml).join("")}</${element.name}>`;
}

/** Nothing where Pandoc refuses the file. */
async function cached(pandoc, job) {
  const path = join(cacheFolder, createHash("sha256").update(JSON.stringify(job)).digest("hex"));
  if (!existsSync(path)) {
    const result = await pandoc(job);
    mkdirSync(cacheFolder, { recursive: true });
    writeFileSync(path, result ? outputText(result) : "");
  }
  return readFileSync(path, "utf8");
}

async function pandocItems(pandoc, text) {
  const json = await cached(pandoc, { options: { from: "biblatex", to: "csljson" }, input: text });
  // Of two entries with one key, we take the first.
  return new Map(
    JSON.parse(json || "[]")
      .reverse()
      .map((item) => [item.id, item]),
  );
}

async function pandocReferences(pandoc, text, style) {
  const attrs = { ...style.attrs, xmlns: "http://purl.org/net/xbiblio/csl" };
  const html = await cached(pandoc, {
    options: { from: "markdown", to: "html", citeproc: true, wrap: "none" },
    input: `---\nlang: ${lang}\nbibliography: a.bib\ncsl: a.csl\nnocite: "@*"\n---\n`,
    files: { "a.bib": text, "a.csl": toXml({ ...style, attrs }) },
  });
  const entries = html.split('<div id="ref-').slice(1);
  return new Map(entries.map((entry) => [plain(entry.split('"')[0]), entry.slice(entry.indexOf(">") + 1)]));
}

/** The words alone, with one kind of space and of apostrophe. */
function plain(html) {
  const entities = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };
  return String(html)
    .replace(/<\/?(i|b|em|strong|sup|sub|span|div|a|code)\b[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)))
    .replace(/&\w+;/g, (entity) => entities[entity] ?? entity)
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

function comparable(value) {
  if (value === undefined) return "";
  if (Array.isArray(value)) return value.map(comparable).join("; ");
  if (typeof value !== "object") return plain(value);
  if (value["date-parts"]) {
    const dates = value["date-parts"].map((parts) => parts.join("-")).join("/");
    return [dates, value.season && `season ${value.season}`, value.circa && "circa"].filter(Boolean).join(" ");
  }
  const parts = ["given", "dropping-particle", "non-dropping-particle", "family", "suffix"];
  return plain(value.literal ?? value.raw ?? parts.map((part) => value[part] ?? "").join("|"));
}

function kindOf(ours, theirs) {
  if (!ours) return "only Pandoc has it";
  if (!theirs) return "only we have it";
  if (ours.toLowerCase() === theirs.toLowerCase()) return "capitals";
  const letters = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return letters(ours) === letters(theirs) ? "punctuation" : "words";
}

const tallies = new Map();
const differences = [];

function compare(measure, place, field, ours, theirs) {
  const tally = tallies.get(measure) ?? { all: 0, same: 0, classes: new Map() };
  tallies.set(measure, tally);
  tally.all++;
  if (ours === theirs) {
    tally.same++;
    return;
  }
  const name = [field, kindOf(ours, theirs)].filter(Boolean).join(": ");
  tally.classes.set(name, (tally.classes.get(name) ?? 0) + 1);
  differences.push(JSON.stringify({ measure, name, place, ours, theirs }));
}

function compareFields(file, works, theirItems) {
  const ourWork = new Map(works);
  for (const [key, theirs] of theirItems) {
    const ours = ourWork.has(key) ? toItem(key, ourWork.get(key), lang) : {};
    for (const field of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
      const values = [comparable(ours[field]), comparable(theirs[field])];
      if (!unprinted.has(field) && values.some(Boolean)) compare("fields", `${file} ${key}`, field, ...values);
    }
  }
}

async function compareReferences(pandoc, file, text, works, name) {
  const style = readStyle({ name }, { find: () => ({}) });
  const theirs = await pandocReferences(pandoc, text, style);
  const answer = await ask({ style, lang, works }, [], { get: () => undefined, set: () => {} });
  const ours = new Map(answer.references.map(({ key, html }) => [key, html]));
  // The number of an entry depends on all the others.
  const words = (html = "") => plain(html).replace(/^\[\d+\] ?/, "");
  for (const [key, html] of theirs) compare(name, `${file} ${key}`, "", words(ours.get(key)), words(html));
}

const { values: flags, positionals: paths } = parseArgs({
  options: { fields: { type: "boolean" }, show: { type: "string" } },
  allowPositionals: true,
});
await withPandoc(
  (reason) => console.error(`Pandoc failed: ${reason}`),
  async (pandoc) => {
    for (const path of paths) {
      const text = readText(path);
      const works = ourWorks(text);
      const theirItems = await pandocItems(pandoc, text);
      console.log(`${path}: we read ${works.length} entries, and Pandoc ${theirItems.size}`);
      compareFields(path, works, theirItems);
      if (flags.fields || theirItems.size === 0) continue;
      for (const name of styleNames) await compareReferences(pandoc, path, text, works, name);
    }
  },
);
for (const [measure, { all, same, classes }] of tallies) {
  console.log(`\n${measure}: ${same} of ${all} agree (${((100 * same) / all).toFixed(1)}%)`);
  for (const [name, count] of [...classes].sort((a, b) => b[1] - a[1])) console.log(`  ${count}\t${name}`);
}
if (flags.show) writeFileSync(flags.show, differences.join("\n"));
