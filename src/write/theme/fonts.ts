/** The course's own fonts, as CSS for any format. */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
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

function fontFace({ family, weight, style, range }: Face, url: string): string {
  const declarations = [
    `font-family: "${family}";`,
    `src: url("${url}");`,
    `font-weight: ${weight};`,
    `font-style: ${style};`,
    "font-display: swap;",
  ];
  if (range) declarations.push(`unicode-range: ${range};`);
  return `@font-face { ${declarations.join(" ")} }\n`;
}

export function fontFaces(faces: Face[], place: (file: string) => string): string {
  return faces.map((face) => fontFace(face, place(face.file))).join("");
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

/** The folder of a Fontsource package that the course or lessonpress has installed. */
function fontsourceFolder(name: string, courseFolder: string): string | undefined {
  if (!/^@fontsource(-variable)?\/[\w-]+$/.test(name)) return undefined;
  // `createRequire` wants a file to start from, which need not exist.
  const starts = [join(courseFolder, "course.js"), import.meta.url];
  const roots = starts.flatMap((from) => createRequire(from).resolve.paths(name) ?? []);
  return roots.map((root) => join(root, name)).find((folder) => existsSync(join(folder, "package.json")));
}

const fontsourceSheets = ["index.css", "400-italic.css", "wght-italic.css", "700.css", "700-italic.css"];

function facesOf({ name, position }: Named, family: string, folder: string, { files, report }: Context): Face[] {
  const installed = fontsourceFolder(name, folder);
  if (installed) return packageFaces(installed, fontsourceSheets, family);
  if (isExternal(name)) {
    report("remote-file", position, { what: "font", name });
    return [];
  }
  const lookup = files.find(name, position);
  if (!lookup.found) {
    if (lookup.reason === "missing") report("missing-file", position, { what: "font", name, nearest: lookup.nearest });
    return [];
  }
  const fileName = name.replace(/.*\//, "");
  const weight = /bold|700/i.test(fileName) ? "700" : "400";
  const style = /italic|oblique/i.test(fileName) ? "italic" : "normal";
  return [{ family, file: lookup.found.absolute, weight, style }];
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
