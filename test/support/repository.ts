/** The project's own files, for tests that hold the code, the tests and the manual to one another. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const top = fileURLToPath(new URL("../..", import.meta.url));

export function readOwn(path: string): string {
  return readFileSync(join(top, path), "utf8");
}

/** The files under one of the project's folders, each by its path from there. */
export function listOwn(folder: string): string[] {
  return readdirSync(join(top, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(top, folder, name)).isFile())
    .map((name) => name.replaceAll("\\", "/"));
}

/** The first argument of each call of these functions in any test file. A call in a comment does not count. */
export function namesGivenTo(functions: string[]): string[] {
  const call = new RegExp(`^[ \\t]*(?:${functions.join("|")})\\(\\s*"([^"]+)"`, "gm");
  return listOwn("test")
    .filter((name) => name.endsWith(".test.ts"))
    .map((name) => readOwn(`test/${name}`).replace(/^[ \t]*\/\*.*?\*\//gms, ""))
    .flatMap((source) => [...source.matchAll(call)])
    .flatMap((match) => match[1] ?? []);
}

/** What stands between backticks in the first column of each table in a page of the manual. */
export function namesInTables(markdown: string): string[] {
  const firstCells = markdown.match(/^\|[^|\n]*/gm) ?? [];
  return firstCells.flatMap((cell) => cell.match(/`[^`]+`/g) ?? []).map((name) => name.slice(1, -1));
}
