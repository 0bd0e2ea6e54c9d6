import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Context, CourseFile } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { imageType, mediaTypes } from "../../text/image-types.ts";
import { sanitizeSvg } from "../shared/sanitize/drawing.ts";
import type { Face } from "../theme/fonts.ts";
import { courseFonts, fontFaces } from "../theme/fonts.ts";
import { mathsFaces } from "../theme/maths.ts";
import { readOfflineStyle, readStylesheet } from "../theme/stylesheet.ts";

export interface Packed {
  mediaType: string;
  bytes: Uint8Array;
}

const fontTypes: Record<string, string> = {
  ".otf": "font/otf",
  ".ttf": "font/ttf",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

/** An author's stylesheet is written for browsers, which forgive what EPUBCheck does not. */
async function fitForEpub(css: string): Promise<string> {
  const { generate, parse, walk } = await import("css-tree");
  const tree = parse(css, { parseCustomProperty: true });
  walk(tree, (node, item, list) => {
    const isBroken =
      node.type === "Raw" ||
      (node.type === "Rule" && node.prelude.type === "Raw") ||
      (node.type === "Atrule" && !/^(media|font-face|page)$/.test(node.name));
    const value = node.type === "Declaration" ? generate(node.value) : "";
    const forbidden =
      node.type === "Declaration" &&
      (/^(direction|unicode-bidi|[*_].*)$/.test(node.property) ||
        node.value.type === "Raw" ||
        !value ||
        (node.property === "position" && value === "fixed"));
    if ((isBroken || forbidden) && item && list) list.remove(item);
  });
  return generate(tree);
}

function familiesOf(role: string, faces: Face[]): string {
  const own = faces.filter(({ family }) => family.startsWith(`Course ${role}`));
  return [...new Set(own.map(({ family }) => `"${family}"`))].join(", ");
}

const selectorOfRole = { body: "body", heading: "h1, h2, h3, h4, h5, h6", code: "code, pre" };

/** Rules that use the course's fonts. Old readers know no custom properties, and a reader's own choice must still win. */
function fontRules(faces: Face[]): string[] {
  const fallback = familiesOf("fallback", faces);
  const rules: string[] = [];
  for (const [role, selector] of Object.entries(selectorOfRole)) {
    const families: string[] = [];
    const own = familiesOf(role, faces);
    if (own) families.push(own);
    if (role === "body" && fallback) families.push("serif", fallback);
    if (families.length > 0) rules.push(`${selector} { font-family: ${families.join(", ")}; }`);
  }
  return rules;
}

/** The one stylesheet. What it names is added to `files`. */
export async function epubStyle(
  course: Course,
  maths: boolean,
  context: Context,
  files: Map<string, Packed>,
): Promise<string> {
  const names = new Map<string, string>();
  const place = (file: string, bytes: Uint8Array = readFileSync(file)): string => {
    const extension = extname(file)
      .toLowerCase()
      .replace(/[^.\w]/g, "");
    const name = names.get(file) ?? `style/${names.size + 1}${extension}`;
    const type = imageType(bytes);
    names.set(file, name);
    files.set(name, {
      bytes,
      mediaType: fontTypes[extname(name)] ?? (type ? mediaTypes[type] : "application/octet-stream"),
    });
    return name;
  };
  const placeNamed = ({ absolute, path }: CourseFile): string => {
    if (!/\.svg$/i.test(path)) return place(absolute);
    const lost = (what: string): void => context.report("drawing-incomplete", { file: path }, { name: path, what });
    return place(absolute, sanitizeSvg(readFileSync(absolute), lost));
  };
  const { page, epubStylesheet } = course.settings;
  const fonts = courseFonts(page, course.folder, context);

  const own = (epubStylesheet.length > 0 ? epubStylesheet : page.css)
    .map((named) => readStylesheet(named, context, placeNamed))
    .join("\n");
  return [
    fontFaces([...(maths ? mathsFaces().slice(0, 1) : []), ...fonts.faces], (file) => place(file)),
    ...["base.css", "code.css", ...(maths ? ["maths.css"] : []), "epub.css"].map((name) =>
      readOfflineStyle(name, context, placeNamed),
    ),
    ...fontRules(fonts.faces),
    own && (await fitForEpub(own)),
  ].join("\n");
}
