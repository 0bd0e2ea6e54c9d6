/** Plain TeX, LaTeX 2.09 and the parts of amsmath and mathtools that Temml does not know, in terms that it does. */
import { expandMacros, type Macros, takeDefinitions } from "./macros.ts";

/** Commands that only adjust the layout or the numbering, which is ours to do. */
const ignored = String.raw`\nonumber \notag \ensuremath \xspace \protect \noindent \centering \qedhere \nobreakdash
  \MoveEqLeft \smallskip \medskip \bigskip \displaylimits \boldmath \unboldmath \hfill \shoveleft \shoveright
  \lefteqn \mathlarger \mathsmaller`;

const definitions = String.raw`
  \def\label#1{} \def\raisetag#1{} \def\leftroot#1{} \def\uproot#1{} \def\numberwithin#1#2{}
  \newcommand\displaybreak[1][]{} \newcommand\allowdisplaybreaks[1][]{}
  \def\hdots{\dots} \def\hdotsfor#1{\dots} \def\vdotswithin#1{\vdots} \def\mspace#1{\mkern#1\relax}
  \def\Hat{\hat} \def\Check{\check} \def\Tilde{\tilde} \def\Acute{\acute} \def\Grave{\grave}
  \def\Dot{\dot} \def\Ddot{\ddot} \def\Breve{\breve} \def\Bar{\bar} \def\Vec{\vec}
  \def\mbox{\text} \def\hbox{\text} \def\textnormal{\text} \def\textsl{\textit}
  \def\mathds{\mathbb} \def\mathbbm{\mathbb} \def\nicefrac#1#2{{}^{#1}/_{#2}}
  \def\qed{\square} \def\slash{/} \def\textdegree{°}
  \def\intertext#1{\text{#1}\\} \def\shortintertext#1{\text{#1}\\}`;

const standIns: Macros = new Map(ignored.split(/\s+/).map((name) => [name, { count: 0, body: "" }]));
takeDefinitions(definitions, standIns);

/** Each environment with the one that is set in its place, or with "" where its contents need none. */
const environments = new Map(
  Object.entries({
    equation: "",
    displaymath: "",
    math: "",
    subequations: "",
    align: "aligned",
    flalign: "aligned",
    split: "aligned",
    eqnarray: "aligned",
    alignat: "alignedat",
    gather: "gathered",
    multline: "gathered",
    multlined: "gathered",
    tabular: "array",
  }),
);

function withKnownEnvironments(tex: string): string {
  return (
    tex
      // eqnarray has a column for the sign between the two sides, and aligned has none.
      .replace(/\\begin\{eqnarray\*?\}.*?\\end\{eqnarray\*?\}/gs, (rows) =>
        rows.replace(/&([^&\\]*(?:\\[a-zA-Z]+[^&\\]*)*)&/g, "&$1 "),
      )
      .replace(/\\(begin|end)\{([a-z]+)\*?\}/g, (whole, side: string, name: string) => {
        const known = environments.get(name);
        return known === undefined ? whole : known && `\\${side}{${known}}`;
      })
      .replace(/\\begin\{psmallmatrix\}/g, "\\left(\\begin{smallmatrix}")
      .replace(/\\end\{psmallmatrix\}/g, "\\end{smallmatrix}\\right)")
      .replace(/\\begin\{bsmallmatrix\}/g, "\\left[\\begin{smallmatrix}")
      .replace(/\\end\{bsmallmatrix\}/g, "\\end{smallmatrix}\\right]")
      // `@{}` only takes the space from between two columns.
      .replace(/(?<=\\begin\{array\}\{(?:[lcr| ]|@\{\}){0,40})@\{\}/g, "")
  );
}

/** Plain TeX writes `\pmatrix{a \cr b}`. */
function withoutPlainMatrices(tex: string): string {
  const matrix = /\\(p?matrix|cases|eqalign)\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;
  return tex.replace(matrix, (_, name: string, rows: string) => {
    const environment = name === "eqalign" ? "aligned" : name;
    return `\\begin{${environment}}${rows.replace(/\\cr\b/g, "\\\\")}\\end{${environment}}`;
  });
}

export function modernised(tex: string): string {
  return withoutPlainMatrices(withKnownEnvironments(expandMacros(tex, standIns)))
    .replace(/\\tag\*?\{([^{}]*)\}/g, "\\qquad\\text{($1)}")
    .replace(/\\vspace\*?\{[^{}]*\}/g, " ")
    .replace(/\\\\\s*(?=\\end\{|$)/g, "")
    .trim();
}
