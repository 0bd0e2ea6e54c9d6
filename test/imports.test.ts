/** The direction of imports, which docs/architecture.md describes. Imports of types count too. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../src/package.ts";

/**
 * By folder, what it holds, lowest first. Each may import only what is before it, and those in one inner list may not
 * import each other. "*" is all that is not named.
 */
const layers = {
  "": ["package.ts", "text", "model", "pandoc", "read", "resolve", "write", "build", "index.ts"],
  read: ["yaml", "markdown", "course", "dialects", "settings", "import", "outline.ts", "index.ts"],
  write: ["shared", "html", "theme", ["site", "epub", "slides", "export", "platforms", "pdf"]],
  "write/pdf": [["typesetter", "file"], ["layout", "pages"], "*"],
};

const sources = readdirSync(packageFile("src"), { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"));
const textOf = (path) => readFileSync(packageFile("src", path), "utf8");
const imports = new Map(
  sources.map((path) => {
    const named = [...textOf(path).matchAll(/(?:from |import ?\(?)"(\.[^"]+)"/g)];
    return [path, named.map(([, target]) => posix.join(posix.dirname(path), target))];
  }),
);

function breaksOrder(from, to) {
  return Object.entries(layers).some(([folder, order]) => {
    const prefix = folder && `${folder}/`;
    if (!from.startsWith(prefix) || !to.startsWith(prefix)) return false;
    const [importer, imported] = [from, to].map((path) => path.slice(prefix.length).split("/")[0]);
    const nameOf = (name) => (order.flat().includes(name) ? name : "*");
    const rankOf = (name) => order.findIndex((layer) => [layer].flat().includes(nameOf(name)));
    if (rankOf(importer) < 0 || rankOf(imported) < 0) return true;
    return nameOf(importer) !== nameOf(imported) && rankOf(imported) >= rankOf(importer);
  });
}

function circlesIn(graph) {
  const circles = [];
  const done = new Set();
  const visit = (path, way) => {
    if (way.includes(path)) circles.push([...way.slice(way.indexOf(path)), path].join(" > "));
    if (way.includes(path) || done.has(path)) return;
    for (const next of graph.get(path) ?? []) visit(next, [...way, path]);
    done.add(path);
  };
  for (const path of graph.keys()) visit(path, []);
  return circles;
}

test("the rules refuse what they should", () => {
  expect(breaksOrder("resolve/links.ts", "write/html/render.ts")).toBe(true);
  expect(breaksOrder("write/site/plan.ts", "write/epub/index.ts")).toBe(true);
  expect(breaksOrder("read/markdown/index.ts", "read/dialects/index.ts")).toBe(true);
  expect(breaksOrder("unlisted/a.ts", "model/tree.ts")).toBe(true);
  expect(breaksOrder("write/site/plan.ts", "write/html/render.ts")).toBe(false);
  expect(circlesIn(new Map(Object.entries({ a: ["b"], b: ["a"] })))).toEqual(["a > b > a"]);
  expect(imports.get("index.ts")).toContain("build/index.ts");
});

test("a folder imports only those below it, and no writer another", () => {
  const pairs = [...imports].flatMap(([from, targets]) => targets.map((to) => [from, to]));
  expect(pairs.filter(([from, to]) => breaksOrder(from, to))).toEqual([]);
});

test("no files import each other in a circle", () => {
  expect(circlesIn(imports)).toEqual([]);
});

test("the rest of the code reaches a dialect only through their list", () => {
  const outside = [...imports].filter(([from]) => !from.startsWith("read/dialects/"));
  expect(outside.filter(([, targets]) => targets.some((to) => /^read\/dialects\/[^/]+\//.test(to)))).toEqual([]);
});

test("a class that is acted on is named by its constant", () => {
  expect(sources.filter((path) => /hasClass\([^()]*, "/.test(textOf(path)))).toEqual([]);
});
