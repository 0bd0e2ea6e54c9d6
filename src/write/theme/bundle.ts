/** The stylesheets, fonts and images that go beside web pages, for the site and for slides. */
import { createHash } from "node:crypto";
import { basename, posix } from "node:path";
import type { Context, OutputFile } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { encodePath, relativeUrl } from "../../text/url.ts";
import { prepareImages } from "../shared/prepare-images.ts";
import { shownImages } from "../shared/shown-images.ts";
import { courseFonts, type Face, fontFaces, installedFile, packageFaces } from "./fonts.ts";
import { mathsFaces, mathsStyle } from "./maths.ts";
import { readStylesheet } from "./stylesheet.ts";
import { readStyle } from "./templates.ts";

/** The folder of all that is ours, so that none of it meets a file of the author's. */
export const ownFolder = "lessonpress";

export interface Bundle {
  files: Map<string, OutputFile["content"]>;
  /** For `Profile.asset`, from the page at a path. What is asked for is added to `files`. */
  asset(from: string, key: string, use: "image" | "link"): string | undefined;
  /** The paths of the stylesheets that a page needs. */
  stylesheets(maths: boolean): string[];
}

function variableFaces(name: string, family: string): Face[] {
  const folder = installedFile(`@fontsource-variable/${name}/package.json`).replace(/package\.json$/, "");
  return packageFaces(folder, ["index.css", "wght-italic.css"], family);
}

function webFaces(): Face[] {
  const faces = [...variableFaces("literata", "Literata"), ...variableFaces("source-sans-3", "Source Sans")];
  return faces.filter(({ file }) => /-(latin|latin-ext|greek|cyrillic|vietnamese)-wght/.test(file));
}

/** `sheets` are names in styles/. */
export async function createBundle(course: Course, context: Context, sheets: string[]): Promise<Bundle> {
  const files: Bundle["files"] = new Map();
  const images = await prepareImages(shownImages(course, true), "web", context);
  const place = (file: string): string => {
    let name = `files/${basename(file)}`;
    const taken = files.get(`${ownFolder}/${name}`);
    if (typeof taken === "object" && "copyOf" in taken && taken.copyOf !== file) {
      const hash = createHash("sha256").update(posix.relative(course.folder, file)).digest("hex");
      name = `files/${hash.slice(0, 8)}-${basename(file)}`;
    }
    files.set(`${ownFolder}/${name}`, { copyOf: file });
    return encodePath(name);
  };
  const sheet = (name: string, css: () => string): string => {
    if (!files.has(`${ownFolder}/${name}`)) files.set(`${ownFolder}/${name}`, css());
    return `${ownFolder}/${name}`;
  };
  const { page } = course.settings;
  const fonts = courseFonts(page, course.folder, context);
  const own = [
    fontFaces(fonts.faces, place),
    fonts.css,
    ...page.css.map((named) => readStylesheet(named, context, ({ absolute }) => place(absolute))),
  ].join("");
  const main = (): string =>
    [
      fontFaces(webFaces(), place),
      ...["base.css", "code.css", ...sheets].map((name) => readStyle(name, context.files)),
    ].join("\n");
  return {
    files,
    stylesheets: (maths) => [
      ...(maths ? [sheet("maths.css", () => fontFaces(mathsFaces(), place) + mathsStyle(context.files))] : []),
      sheet("style.css", main),
      ...(own ? [sheet("course.css", () => own)] : []),
    ],
    asset(from, key, use) {
      const source = course.assets.get(key)?.source;
      const image = images.get(key);
      const original = source && { path: key, content: typeof source === "string" ? { copyOf: source } : source };
      const file = use === "image" || image?.path === key ? image : original;
      if (file) files.set(file.path, file.content);
      return file ? relativeUrl(from, file.path) : undefined;
    },
  };
}
