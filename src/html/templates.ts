/** Our templates and styles, each of which a course's own file of the same name overrides. */
import { existsSync, readFileSync } from "node:fs";
import nunjucks from "nunjucks";
import type { CourseFiles } from "../model/context.ts";
import { stop } from "../model/report.ts";
import { packageFile } from "../package.ts";

function readOverridden(path: string, files: CourseFiles): string | undefined {
  const { found } = files.find(path, { file: "" }, { quiet: true });
  if (found) return files.readText(found);
  return !path.includes("..") && existsSync(packageFile(path)) ? readFileSync(packageFile(path), "utf8") : undefined;
}

/** The text of `styles/<name>`. */
export function readStyle(name: string, files: CourseFiles): string {
  return readOverridden(`styles/${name}`, files) ?? readFileSync(packageFile("styles", name), "utf8");
}

/** The text of `_includes/<name>`. */
export function readTemplate(name: string, files: CourseFiles): string {
  return readOverridden(`_includes/${name}`, files) ?? stop("bad-template", undefined, { reason: `there is no _includes/${name}` });
}

export interface Templates {
  environment: nunjucks.Environment;
  /** Fills `_includes/<name>`. Values are escaped unless the template marks them `safe`. */
  render(name: string, values: object): string;
}

export function createTemplates(files: CourseFiles): Templates {
  const loader: nunjucks.ILoader = {
    getSource: (name) => ({ src: readTemplate(name, files), path: `_includes/${name}`, noCache: false }),
  };
  const environment = new nunjucks.Environment(loader, { autoescape: true, trimBlocks: true, lstripBlocks: true });
  return {
    environment,
    render(name, values) {
      try {
        // Nunjucks escapes markup, but lets through the control characters that XML forbids.
        return environment.render(name, values).replace(/[^\P{Cc}\n\t\r]|[\uFFFE\uFFFF]/gu, " ");
      } catch (error) {
        return templateFault(error, `_includes/${name}`);
      }
    },
  };
}

/** Nunjucks gives the place only in its message: "(file) [Line 3, Column 7]", innermost last. */
export function templateFault(error: unknown, fallback: string): never {
  const said = error instanceof Error ? error.message : String(error);
  const [, file = fallback, line] = [...said.matchAll(/\((_includes\/[^)]+)\)(?: \[Line (\d+))?/g)].at(-1) ?? [];
  const reason = (said.trim().split("\n").at(-1) ?? said).trim().replace(/^\w*Error: /, "");
  return stop("bad-template", { file, line: line ? Number(line) : undefined }, { reason });
}
