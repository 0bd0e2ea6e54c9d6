import temml from "temml";
import { expect, test } from "vitest";
import { modernised } from "../../../src/resolve/maths/older-tex.ts";
import { build } from "../../support/build.ts";

const raw = String.raw;

/** The lesson's words and signs without any space, since MathML has none to go by. */
async function shown(lesson) {
  const built = await build({ "a.md": `# A\n\n${lesson}` });
  expect(built.said).toEqual([]);
  return built.site.text("a.html").replace(/^A|[\s\u2061-\u2064]/g, "");
}

test("the words of \\intertext are prose between the rows, which keep their numbers", async () => {
  const lesson = raw`\begin{align}
u &= 1 \label{u} \\
\intertext{so by \eqref{u}, for $x$,}
v &= 2 \\ w &= 3 \label{w}
\end{align}

See \eqref{w}.`;
  expect(await shown(lesson)).toBe("u=1(1.1)soby(1.1),forx,v=2w=3(1.2)See(1.2).");
});

test("subequations share a number, across prose and environments", async () => {
  const lesson = raw`\begin{subequations}\label{all}
\begin{align}
a &= 1 \\ b &= 2 \notag \\ c &= 3 \label{c}
\end{align}
and

\begin{equation} d = 4 \end{equation}
\end{subequations}

$$e \label{e}$$

See \eqref{all}, \eqref{c}, \eqref{e}.`;
  expect(await shown(lesson)).toBe("a=1(1.1a)b=2c=3(1.1b)andd=4(1.1c)e(1.2)See(1.1),(1.1b),(1.2).");
});

test("a row's tag is its number, and a matrix in a row is one equation", async () => {
  const lesson = raw`\begin{gather}
a \tag{$\star$} \label{star} \\ \begin{matrix} 1 \\ 2 \end{matrix} \label{b} \\ c \tag*{C}
\end{gather}

\eqref{star} \eqref{b}`;
  expect(await shown(lesson)).toBe("a(⋆)12(1.1)cC(⋆)(1.1)");
});

test("a reference between dollars is a link, and one inside a formula is its number", async () => {
  const lesson = raw`$$a \label{sum}$$

$\eqref{sum}$ and $b \overset{\eqref{sum}}{=} c \text{ by (\ref{sum})}$`;
  expect(await shown(lesson)).toBe("a(1.1)(1.1)andb=(1.1)cby(1.1)");
  const built = await build({ "a.md": `# A\n\n${lesson} $1 + \\eqref{none}$` });
  expect([built.site.href("(1.1)"), built.said]).toEqual(["#sum", ["a.md:5 unknown-label"]]);
});

test("a macro with \\ensuremath is a formula in the text too", async () => {
  const lesson = raw`\newcommand{\rate}{\ensuremath{7}\xspace}
\DeclarePairedDelimiter\abs{\lvert}{\rvert}

The \rate is $\abs*{\rate} + \abs{x}$.`;
  expect(await shown(lesson)).toBe("The7is|7|+|x|.");
});

test.each([
  raw`1, \hdots, \Hat{n} \mspace{3mu} \nicefrac12 \qedhere`,
  raw`\begin{multline} \shoveleft{a} \\ \sqrt[\leftroot{2}\uproot{2}3]{x} \end{multline}`,
  raw`\begin{align} a &= b \displaybreak[2] \\ \intertext{so} c &= d \end{align}`,
  raw`\begin{array}{@{}c@{}c@{}} a & \begin{psmallmatrix} b \end{psmallmatrix} \end{array}`,
])("%s is typeset", (tex) => {
  expect(temml.renderToString(modernised(tex), { displayMode: true, throwOnError: true })).toMatch(/^<math/);
});
