/**
 * The command and the citation thread, as a few large files: Node takes longer to find a thousand small modules than to run them.
 * The libraries that most builds need are taken in. The rest stay in node_modules, and load when a course wants them.
 */
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative } from "node:path";
import { build } from "esbuild";

const folder = "dist/scripts";
const takenIn = new Set([
  "@11ty/eleventy",
  "commander",
  "epub-gen-memory",
  "fastest-levenshtein",
  "image-size",
  "jszip",
  "jszip/lib/compressedObject.js",
  "jszip/lib/compressions.js",
  "markdown-it",
  "nunjucks",
  "shiki/core",
  "shiki/engine/oniguruma",
  "temml",
  "yaml",
]);

/** Parts of those libraries that the command never calls. A course's own Eleventy runs whole, in a child process. */
const unused = [
  // Downloading, watching and serving.
  { importer: /epub-gen-memory/, path: /^(node-fetch|abort-controller)$/ },
  { importer: /nunjucks/, path: /^chokidar$/ },
  { importer: /@11ty/, path: /^@11ty\/(eleventy-dev-server|dependency-tree|dependency-tree-esm)$/ },
  // Front matter in JavaScript, Liquid, the plugin for translations, and copying files.
  { importer: /@11ty/, path: /^(node-retrieve-globals|liquidjs|bcp-47-normalize|iso-639-1|@11ty\/recursive-copy)$/ },
];

const libraries = {
  name: "libraries",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^./]/ }, ({ path, importer, kind }) => {
      if (isBuiltin(path) || kind === "entry-point") return undefined;
      if (!importer.includes("node_modules")) return takenIn.has(path) ? undefined : { path, external: true };
      const isUnused = unused.some((each) => each.importer.test(importer) && each.path.test(path));
      return isUnused ? { path, namespace: "unused" } : undefined;
    });
    onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
    // It starts a thread that every later import must pass through, to reload configurations. Ours run in a child.
    onLoad({ filter: /EsmResolverPortAdapter\.js$/ }, () => ({ contents: "export function addModifiedPath() {}" }));
    // Eleventy finds its own package.json from the address of one of its files.
    onLoad({ filter: /@11ty[\\/]eleventy[\\/]src[\\/]Util[\\/](Require|ImportJsonSync)\.js$/ }, ({ path }) => {
      const inSource = relative(dirname(dirname(path)), path).replaceAll("\\", "/");
      const address = `new URL("${inSource}", import.meta.resolve("@11ty/eleventy")).href`;
      return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", address) };
    });
  },
};

/** The licence of each package that some code was taken from. */
function notices(inputs) {
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...packages].sort().map((home) => {
    const { name, version, license } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
    const file = readdirSync(home).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(home, file), "utf8").trim() : ""}\n`;
  });
}

export async function bundleCommand() {
  // The bundle is made from what tsc wrote, and takes its place.
  const compiled = "dist/unbundled";
  renameSync(folder, compiled);
  const { metafile } = await build({
    entryPoints: {
      lessonpress: `${compiled}/lessonpress.js`,
      "citation-worker": "dist/src/resolve/citations/worker.js",
    },
    outdir: folder,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    chunkNames: "part-[hash]",
    plugins: [libraries],
    // The CommonJS libraries ask for Node's own modules with `require`.
    banner: {
      js: 'import { createRequire as __require_from } from "node:module";\nconst require = __require_from(import.meta.url);',
    },
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: "none",
    metafile: true,
  });
  rmSync(compiled, { recursive: true });
  writeFileSync(join(folder, "LICENCES.txt"), notices(Object.keys(metafile.inputs)).join("\n\n"));
}
