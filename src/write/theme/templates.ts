/** Our templates and styles, each of which a course's own file of the same name overrides. */
import { existsSync, readFileSync } from "node:fs";
import nunjucks from "nunjucks";
import type { CourseFiles } from "../../model/context.ts";
import { stop } from "../../model/report.ts";
import { packageFile } from "../../package.ts";

function readOverridden(path: string, files: CourseFiles): string | undefined {
  const { found } = files.find(path, { file: "" }, { quiet: true });
  if (found) return files.readText(found);
  return !path.includes("..") && existsSync(packageFile(path)) ? readFileSync(packageFile(path), "utf8") : undefined;
}

/** The text of `styles/<name>`. */
export function readStyle(name: string, files: CourseFiles): string {
  return readOverridden(`styles/${name}`, files) ?? readFileSync(packageFile("styles", name), "utf8");
}

/** The stylesheets that are in several files, in the order of the cascade. */
export const siteStyles: string[] = [
  "site",
  ...["frame", "lesson", "figures", "blocks", "home", "sizes"].map((part) => `site/${part}`),
].map((name) => `${name}.css`);
export const printStyles: string[] = ["print.css", "print/figures.css", "print/blocks.css", "print/cover.css"];

/** The text of `_includes/<name>`. */
export function readTemplate(name: string, files: CourseFiles): string {
  return (
    readOverridden(`_includes/${name}`, files) ??
    stop("bad-template", undefined, { reason: `there is no _includes/${name}` })
  );
}

export interface Templates {
  /** Fills `_includes/<name>`. Values are escaped unless the template marks them `safe`. */
  render(name: string, values: object): string;
}

export function createEnvironment(files: CourseFiles): nunjucks.Environment {
  const getSource: nunjucks.ILoader["getSource"] = (name) => {
    const path = `_includes/${name}`;
    const src = readTemplate(name, files);
    // Nunjucks throws the syntax error of an included file later, where nothing can catch it, so it is found now.
    if (files.find(path, { file: "" }, { quiet: true }).found) new nunjucks.Template(src, environment, path, true);
    return { src, path, noCache: false };
  };
  const environment = new nunjucks.Environment(
    { getSource },
    { autoescape: true, trimBlocks: true, lstripBlocks: true },
  );
  return environment;
}

/** Nunjucks escapes markup, but lets through the control characters that XML forbids. */
export function withoutControls(markup: string): string {
  return markup.replace(/[^\P{Cc}\n\t\r]|[\uFFFE\uFFFF]/gu, " ");
}

export function createTemplates(files: CourseFiles): Templates {
  const environment = createEnvironment(files);
  return {
    render(name, values) {
      try {
        return withoutControls(environment.render(name, values));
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
  const reason =
    /there is no \S+/.exec(said)?.[0] ?? (said.trim().split("\n").at(-1) ?? said).trim().replace(/^\w*Error: /, "");
  return stop("bad-template", { file, line: line ? Number(line) : undefined }, { reason });
}
