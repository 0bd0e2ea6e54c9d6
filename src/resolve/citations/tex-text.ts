/** citation-js knows a fixed list of TeX's commands, shows any other as written, and fails on some. This goes first. */

const accents: Record<string, string> = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  "=": "\u0304",
  u: "\u0306",
  ".": "\u0307",
  '"': "\u0308",
  r: "\u030a",
  H: "\u030b",
  v: "\u030c",
  d: "\u0323",
  c: "\u0327",
  k: "\u0328",
  b: "\u0331",
};

const signs = new Map(
  Object.entries({
    aa: "å",
    AA: "Å",
    ae: "æ",
    AE: "Æ",
    oe: "œ",
    OE: "Œ",
    o: "ø",
    O: "Ø",
    l: "ł",
    L: "Ł",
    ss: "ß",
    i: "ı",
    th: "þ",
    dh: "ð",
    slash: "/",
    cdot: "·",
    hyphen: "-",
    addspace: " ",
    addcomma: ",",
    adddot: ".",
    addcolon: ":",
    ldots: "…",
    dots: "…",
    TeX: "{TeX}",
    LaTeX: "{LaTeX}",
    BibTeX: "{BibTeX}",
    LaTeXe: "{LaTeX2e}",
    textquotesingle: "'",
    textbackslash: "∖",
  }),
);

const formatting = /^(emph|text(it|bf|sc|superscript|subscript)|mkbib(bold|emph|italic))$/;

/** `known` says whether citation-js has a command as a sign of its own. */
export function plainTex(value: string, known: (name: string) => boolean): string {
  const dollars = value.match(/(?<!\\)\$/g)?.length ?? 0;
  return (dollars % 2 ? value.replace(/(?<!\\)\$/g, "\\$") : value)
    .replace(/\\(?:mkbibquote|enquote)\s*\{([^{}]*)\}/g, "“$1”")
    .replace(/\\(?:noopsort|index|hyphenation|[vh]?phantom)(\{[^{}]*\})?|\\[-/@!]/g, "")
    .replace(
      /(\{?)\\(?:([`'^~=."])\s*|([urHvdckb])(?:\s+|(?=[{\\])))(?:\{\s*\\?(\p{L})\s*\}|\\([ij])\b ?|(\p{L}))(\}?)/gu,
      (_, open: string, sign, name, ...rest: string[]) => {
        const [braced, dotless, bare, close = ""] = rest;
        const letter = `${braced ?? dotless ?? bare}${accents[sign ?? name]}`.normalize("NFC");
        // Braces round an accent do not protect its case.
        return open && close ? letter : open + letter + close;
      },
    )
    .replace(/\\[ ,;\\]/g, " ")
    .replace(
      /(\{?)\\([a-zA-Z]+)(\{\}|\s*)(\}?)(?=(.?))/g,
      (whole, open: string, name: string, gap: string, close: string, next: string) => {
        const sign = signs.get(name);
        if (sign) return open && close ? sign : open + sign + close;
        const takesGroup = formatting.test(name) && !close && gap !== "{}" && next === "{";
        return takesGroup || known(name) ? whole.replace(/mkbib(emph|italic)/, "emph") : open + close;
      },
    );
}

/** The last resort, for a field whose TeX is broken. */
export function withoutTex(value: string): string {
  return value.replace(/\\[a-zA-Z]+\s*|[\\$]/g, "").replace(/[{}]/g, "");
}
