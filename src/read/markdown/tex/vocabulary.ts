/** The TeX commands whose meaning is plain. */
import type { Division, Style } from "../../../model/tree.ts";

const table = <T>(entries: Record<string, T>): Map<string, T> => new Map(Object.entries(entries));

export const styleCommands: Map<string, Style> = table({
  emph: "emphasis",
  textit: "emphasis",
  textsl: "emphasis",
  textbf: "strong",
  textsc: "smallCaps",
  underline: "underline",
  uline: "underline",
  sout: "strikeout",
  textsuperscript: "superscript",
  textsubscript: "subscript",
});

/** These hold to the end of their group. */
export const styleSwitches: Map<string, Style> = table({
  em: "emphasis",
  it: "emphasis",
  itshape: "emphasis",
  bf: "strong",
  bfseries: "strong",
  sc: "smallCaps",
  scshape: "smallCaps",
});

export const symbols: Map<string, string> = table({
  LaTeX: "LaTeX",
  TeX: "TeX",
  ldots: "…",
  dots: "…",
  textendash: "–",
  textemdash: "—",
  textbackslash: "\\",
  textdegree: "°",
  copyright: "©",
  pounds: "£",
  euro: "€",
  S: "§",
  P: "¶",
  ss: "ß",
  quad: "\u2003",
  qquad: "\u2003\u2003",
});

export const divisions: Map<string, Division["opens"]> = table({
  frontmatter: "front",
  mainmatter: "main",
  appendix: "appendix",
  backmatter: "back",
});

export const headingLevels: Map<string, number> = table({
  chapter: 1,
  section: 2,
  subsection: 3,
  subsubsection: 4,
  paragraph: 5,
});

/** Only their last argument is text. The number is how many they take. */
export const wrappers: Map<string, number> = table({
  mbox: 1,
  text: 1,
  textrm: 1,
  textsf: 1,
  textup: 1,
  textnormal: 1,
  fbox: 1,
  makebox: 1,
  num: 1,
  textcolor: 2,
  colorbox: 2,
  parbox: 2,
  foreignlanguage: 2,
});

/** Layout that the design of each format sees to. They hold no text. */
export const layout = new RegExp(
  `^(${`[vh]space [vh]fill fill null noindent indent centering raggedright raggedleft (small|med|big)skip (this)?pagestyle
  pagenumbering set(length|counter|stretch) addto(length|counter) addcontentsline phantomsection (single|onehalf|double)spacing
  tiny scriptsize footnotesize small normalsize [lL]arge LARGE [hH]uge normalfont rmfamily sffamily ttfamily maketitle
  tableofcontents printindex makeindex printbibliography bibliography(style)? usepackage documentclass mark(both|right)
  protect relax par nopagebreak FloatBarrier color hline (top|mid|bottom)rule cline sloppy linespread`
    .split(/\s+/)
    .join("|")})$`,
);
