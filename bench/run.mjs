/** Times lessonpress beside its peers in one run: `npm run bench [-- LESSONS]`. It needs Pandoc, and uses WeasyPrint if it is there. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { findBrowser } from "../dist/src/write/pdf/typesetter/browser.js";
import { writeCourse } from "./course.mjs";

const has = (program) => !spawnSync(program, ["--version"]).error;
if (!has("pandoc")) {
  console.error("The benchmark compares with Pandoc: install it from https://pandoc.org/ first.");
  process.exit(1);
}
const folder = mkdtempSync(join(tmpdir(), "bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
const lessons = writeCourse(folder, Number(process.argv[2] ?? 50));
const browser = await findBrowser();

function seconds(...commands) {
  const start = performance.now();
  for (const [program, ...words] of commands) {
    const { status, stderr } = spawnSync(program, words, {
      cwd: folder,
      env: { ...process.env, ...browser.env },
      maxBuffer: 1e8,
    });
    if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  }
  return (performance.now() - start) / 1000;
}

const best = (runs, time) => Math.min(...Array.from({ length: runs }, time));
const ours = (command) => [process.execPath, resolve("dist/scripts/lessonpress.js"), command];
function cold(command) {
  rmSync(join(folder, "build"), { recursive: true, force: true });
  return seconds(ours(command));
}
const say = (what, own, peer, theirs) =>
  console.log(`${what}: ${own.toFixed(2)} s, ${(own / theirs).toFixed(2)} of ${peer} (${theirs.toFixed(2)} s)`);

const pandoc = (...words) => [
  "pandoc",
  "-s",
  "--citeproc",
  "--mathml",
  "--bibliography=works.bib",
  "-M",
  "title=Timed",
  ...words,
];
say(
  "site",
  best(3, () => cold("site")),
  "Pandoc on each page",
  seconds(...lessons.map((file) => pandoc(file, "-o", "page.html"))),
);
say(
  "epub",
  best(3, () => cold("epub")),
  "Pandoc",
  best(3, () => seconds(pandoc("--toc", ...lessons, "-o", "book.epub"))),
);

writeFileSync(
  join(folder, "peer.css"),
  '@page { size: 176mm 250mm; @bottom-center { content: counter(page) } } h1 { break-before: page } p { text-align: justify }\nnav a::after { content: " " target-counter(attr(href url), page) }',
);
const [pdf, html] = [cold("pdf"), seconds(pandoc("--toc", "-c", "peer.css", ...lessons, "-o", "book.html"))];
const stock = [
  process.execPath,
  resolve("node_modules/@vivliostyle/cli/dist/cli.js"),
  "build",
  "book.html",
  "-d",
  "-o",
  "stock/book.pdf",
];
say("pdf", pdf, "Pandoc with Vivliostyle CLI", html + seconds([...stock, "--executable-browser", browser.executable]));
if (has("weasyprint"))
  say("pdf", pdf, "Pandoc with WeasyPrint", html + seconds(["weasyprint", "-q", "book.html", "weasy.pdf"]));

const whole = cold("build");
say("rebuild", seconds(ours("build")), "a cold build", whole);
