import { expect, test } from "vitest";
import { checkTex } from "../../../src/write/export/harmless-tex.ts";
import { build, square } from "../../support/build.ts";

const raw = String.raw;

test.each([
  [raw`\TextOrMath{\input{x}}{b}`, raw`\TextOrMath`],
  [raw`\mathchoice{a}{b}{c}{\include{x}}`, raw`\include`],
  [raw`\text{\csname input\endcsname}`, raw`\csname`],
  [raw`\begin {input}x`, raw`\begin {input}`],
  [raw`\begin\text{input}`, raw`\begin`],
  [raw`\end{document}`, raw`\end{document}`],
  [raw`\verb|a|`, raw`\verb`],
  [raw`\edef\a{b}`, raw`\edef`],
  ["a^^5cinput", "^^"],
  ["a$ b", "$"],
  [raw`a\) b`, raw`\)`],
  [raw`a\] b`, raw`\]`],
  ["a} b {", "}"],
  ["{a % }", "{"],
  ["a\\", "\\"],
  ["a % b\r\\write", raw`\write`],
])("%s is refused", (tex, refused) => {
  expect(checkTex(tex)).toEqual({ refused });
});

test.each([
  raw`\frac{\alpha}{2} \le \sum_{i=1}^{n} x_i \, \{a\} 5\%`,
  raw`\begin{cases} 1 & \text{if $x > 0$} \\ 0 & \operatorname*{else} \end{cases}`,
])("%s goes out as it is", (tex) => {
  expect(checkTex(tex)).toEqual({ tex });
});

test("a comment is taken out, and joins nothing", () => {
  expect(checkTex("\\in%\\input\nput% end")).toEqual({ tex: "\\in\nput " });
});

test("no place in a lesson lets a command into the LaTeX file", async () => {
  const bad = raw`}\input{x}`;
  const lesson = [
    `---\ntitle: '\`${bad}\`'\nauthor: '\`${bad}\`'\n---`,
    raw`# $\TextOrMath{\input{x}}{b}$ {#a^^5cinput}`,
    raw`$$a \tag{\input x}$$`,
    "$a % \\input{x}\nb$",
    `~~~\n\\end{verbatim}${bad}\n~~~`,
    `~~~ unknown\n\\end{verbatim}${bad}\n~~~`,
    `~~~ python\n\\end{Highlighting}${bad}\n~~~`,
    `Note.[^a]\n\n[^a]: A\n\n    ~~~\n    \\end{Verbatim}${bad}\n    ~~~`,
    `<pre><b>\\end{verbatim}</b>${bad}</pre>`,
    `<pre><code class="language-${bad}">a</code></pre>`,
    `<a href="https://example.org/${bad}^^5cinput">a</a> <a href="mailto:${bad}">b</a>`,
    "<https://example.org/%7D%5Cinput%7Bx%7D> <a%7D%5Cinput@example.org>",
    `<img src="a.svg" alt="${bad}" width="1${bad}"> <span lang="${bad}" id="${bad}">a</span>`,
  ].join("\n\n");
  const built = await build({ "a.md": lesson, "b.md": "# B", "a.svg": square() }, { formats: ["latex"] });
  const tex = String(built.file(/\.tex$/));
  expect(tex).toContain(raw`\textbackslash input`);
  expect(tex.split("\n").filter((line) => /\\input|\^\^/.test(line))).toEqual([]);
});
