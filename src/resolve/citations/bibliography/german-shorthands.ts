/** What babel's German makes of a straight quotation mark, as in `Gr"o"se`. */
import { type Fields, fieldKinds } from "./data-model.ts";

const shorthands = new Map(
  Object.entries({
    a: "ä",
    o: "ö",
    u: "ü",
    A: "Ä",
    O: "Ö",
    U: "Ü",
    e: "ë",
    i: "ï",
    s: "ß",
    z: "ß",
    S: "SS",
    Z: "SZ",
    "`": "„",
    "'": "“",
    "<": "«",
    ">": "»",
    "=": "-",
    "~": "-",
    // These only say where a word may break.
    "-": "",
    "|": "",
    '"': "",
  }),
);

/** A mark that can only open or close a quotation. A field that has one was not written for babel. */
const plainQuote = /(?<![^\s({])"[^aouAOU`<"]|(?<![\\"])"(?:[\s.,;:!?)}]|$|-\p{Lu})/u;

function expanded(tex: string): string {
  if (!tex.includes('"') || plainQuote.test(tex)) return tex;
  return tex.replace(/\\url\{[^{}]*\}|\\.|"(ck|([flmnprt])\2|.)/g, (written, sign: string | undefined) => {
    if (sign === undefined) return written;
    // "ck and "ff are spelled otherwise only at the end of a line.
    return sign.length === 2 ? sign : (shorthands.get(sign) ?? written);
  });
}

export function withGermanShorthands(fields: Fields): Fields {
  const entries = Object.entries(fields).map(([name, value]) => [
    name,
    fieldKinds.get(name) === "verbatim" ? value : expanded(value),
  ]);
  return Object.fromEntries(entries);
}
