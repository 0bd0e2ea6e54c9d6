/** The course's own fonts, as CSS for any format. */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Context } from "../../model/context.ts";
import type { Named, PageSettings } from "../../model/settings.ts";
import { isExternal } from "../../text/url.ts";

export interface Face {
  family: string;
  /** Absolute. */
  file: string;
  weight: string;
  style: string;
  range?: string;
}

export function installedFile(path: string): string {
  return createRequire(import.meta.url).resolve(path);
}

export function fontFaces(faces: Face[], place: (file: string) => string): string {
  const rule = ({ family, file, weight, style, range }: Face): string =>
    `@font-face { font-family: "${family}"; src: url("${place(file)}"); font-weight: ${weight}; font-style: ${style}; font-display: swap;${range ? ` unicode-range: ${range};` : ""} }\n`;
  return faces.map(rule).join("");
}

/** The faces that some stylesheets of a Fontsource package declare. */
export function packageFaces(folder: string, sheets: string[], family: string): Face[] {
  const css = sheets
    .map((name) => join(folder, name))
    .filter(existsSync)
    .map((path) => readFileSync(path, "utf8"))
    .join("");
  return css.split("@font-face").flatMap((rule) => {
    const value = (name: string): string | undefined => new RegExp(`${name}: *([\\w +,-]+);`).exec(rule)?.[1];
    const file = /url\(\.\/(files\/[\w-]+\.woff2)\)/.exec(rule)?.[1];
    return file
      ? {
          family,
          file: join(folder, file),
          weight: value("font-weight") ?? "400",
          style: value("font-style") ?? "normal",
          range: value("unicode-range"),
        }
      : [];
  });
}

function facesOf({ name, position }: Named, family: string, folder: string, { files, report }: Context): Face[] {
  if (/^@fontsource(-variable)?\/[\w-]+$/.test(name)) {
    const roots = [join(folder, "x"), import.meta.url].flatMap((from) => createRequire(from).resolve.paths(name) ?? []);
    const manifest = roots.map((root) => join(root, name, "package.json")).find(existsSync);
    if (manifest)
      return packageFaces(
        dirname(manifest),
        ["index.css", "400-italic.css", "wght-italic.css", "700.css", "700-italic.css"],
        family,
      );
  }
  const lookup = isExternal(name) ? undefined : files.find(name, position);
  if (!lookup) report("remote-file", position, { what: "font", name });
  else if (!lookup.found && lookup.reason === "missing")
    report("missing-file", position, { what: "font", name, nearest: lookup.nearest });
  const own = name.replace(/.*\//, "");
  return lookup?.found
    ? [
        {
          family,
          file: lookup.found.absolute,
          weight: /bold|700/i.test(own) ? "700" : "400",
          style: /italic|oblique/i.test(own) ? "italic" : "normal",
        },
      ]
    : [];
}

/** Each role's faces, and the custom property that puts them before ours. */
export function courseFonts({ fonts }: PageSettings, folder: string, context: Context): { faces: Face[]; css: string } {
  const roles = Object.entries(fonts).map(([role, list]) => {
    // The files of a role are the weights of one family, but each fallback is a family of its own.
    const faces = list.flatMap((named, index) =>
      facesOf(named, `Course ${role}${role === "fallback" ? ` ${index + 1}` : ""}`, folder, context),
    );
    return { role, faces, families: [...new Set(faces.map(({ family }) => `"${family}"`))] };
  });
  const properties = roles
    .filter(({ faces }) => faces.length > 0)
    .map(({ role, families }) => `--font-${role}: ${families.join(", ")};`);
  return {
    faces: roles.flatMap(({ faces }) => faces),
    css: properties.length > 0 ? `:root { ${properties.join(" ")} }\n` : "",
  };
}
