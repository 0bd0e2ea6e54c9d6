/** What TeX's commands for text mean in a reference. */
import { createRequire } from "node:module";

/** citation-js has the accents, as combining characters, and the signs of LaTeX's text encodings. */
const unicode: Record<"diacritics" | "commands", Record<string, string>> = createRequire(import.meta.url)(
  "@citation-js/plugin-bibtex/lib/input/unicode.json",
);

export const accents: Map<string, string> = new Map([
  ...Object.entries(unicode.diacritics),
  // The macron below, unlike the low line, joins with its letter into one character.
  ["b", "\u0331"],
  ["h", "\u0309"],
]);

const each = <T>(names: string, meaning: T): [string, T][] => names.split(" ").map((name) => [name, meaning]);

/** Commands that stand for fixed text. */
export const signs: Map<string, string> = new Map([
  ...Object.entries(unicode.commands),
  ...Object.entries({ aa: "å", AA: "Å", S: "§", P: "¶", dag: "†", ddag: "‡", pounds: "£", euro: "€" }),
  ...Object.entries({ glqq: "„", grqq: "“", glq: "‚", grq: "‘", flqq: "«", frqq: "»", og: "«\u00a0", fg: "\u00a0»" }),
  ...Object.entries({ lq: "‘", rq: "’", addcomma: ",", addcolon: ":", addsemicolon: ";", textcopyleft: "🄯" }),
  ...Object.entries({ bibopenparen: "(", bibcloseparen: ")", bibopenbracket: "[", bibclosebracket: "]" }),
  ...each("dots ldots bibellipsis", "…"),
  ...each("slash addslash", "/"),
  ...each("hyphen nbhyphen", "-"),
  ...each("bibrangedash bibdatedash endash", "–"),
  ...each("adddot addperiod", "."),
  ...each("adddotspace", ". "),
  ...each("space addspace addabbrvspace quad qquad enspace newline linebreak par newblock \\ ; :", " "),
  ...each("nobreakspace addnbspace addnbthinspace addthinspace thinspace ,", "\u00a0"),
  ...each("- / @ ! relax protect xspace unskip ignorespaces allowbreak break nobreak nolinebreak isdot nopunct", ""),
  ...each("unspace midsentence bibsentence leavevmode noindent sloppy hfill", ""),
  ...each("rm sf tt rmfamily sffamily ttfamily upshape mdseries normalfont", ""),
  ...each("tiny scriptsize footnotesize small normalsize large Large", ""),
]);

/** Names that keep their capitals. */
export const logos: Map<string, string> = new Map([
  ..."TeX LaTeX BibTeX XeTeX XeLaTeX LuaTeX LuaLaTeX ConTeXt AmS"
    .split(" ")
    .map((name): [string, string] => [name, name]),
  ["LaTeXe", "LaTeX2ε"],
  ["MF", "METAFONT"],
]);

/** What goes before and after some text. */
export type Marks = readonly [string, string];

const italic: Marks = ["<i>", "</i>"];
const bold: Marks = ["<b>", "</b>"];
const smallCapitals: Marks = ['<span style="font-variant:small-caps;">', "</span>"];

/** Commands that change the rest of their group. */
export const switches: Map<string, Marks> = new Map([
  ...each("em it itshape sl slshape", italic),
  ...each("bf bfseries", bold),
  ...each("sc scshape", smallCapitals),
]);

/** Commands that format their argument. Its braces keep its capitals, as any braces do. */
export const formats: Map<string, Marks> = new Map([
  ...each("emph textit textsl mkbibemph mkbibitalic", italic),
  ...each("textbf strong mkbibbold", bold),
  ...each("textsc mkbibacro", smallCapitals),
  ...each<Marks>("textsuperscript mkbibsuperscript up", ["<sup>", "</sup>"]),
  ...each<Marks>("textsubscript", ["<sub>", "</sub>"]),
  // CSL has no mark for these.
  ...each<Marks>("textrm textsf texttt textup textmd textnormal text mbox hbox underline uline", ["", ""]),
  ...each<Marks>("NoCaseChange acro foreignlanguage textcolor href", ["", ""]),
]);

/** Commands whose argument is part of the sentence, and changes its case with it. */
export const enclosures: Map<string, Marks> = new Map([
  ...each<Marks>("enquote mkbibquote textquote foreignquote", ["“", "”"]),
  ...each<Marks>("mkbibparens", ["(", ")"]),
  ...each<Marks>("mkbibbrackets", ["[", "]"]),
  ...each<Marks>("autocap MakeCapital MakeSentenceCase", ["", ""]),
]);

/** Commands whose first argument is not printed. */
export const hidesArgument: Set<string> = new Set([
  ..."noopsort noop sortkey index label hyphenation phantom vphantom hphantom hspace vspace".split(" "),
  ..."selectlanguage color foreignlanguage foreignquote textcolor href".split(" "),
]);
