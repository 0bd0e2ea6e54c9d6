/** Where lessonpress itself is installed, whether it runs from source or compiled. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const here = dirname(fileURLToPath(import.meta.url));
export const packageFolder: string = existsSync(join(here, "..", "package.json"))
  ? join(here, "..")
  : join(here, "..", "..");

/** The absolute path of a file that ships with lessonpress, such as `packageFile("styles", "site.css")`. */
export function packageFile(...path: string[]): string {
  return join(packageFolder, ...path);
}

const manifest: { version: string } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
export const version: string = manifest.version;
