import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

test("raw HTML of any age becomes valid and readable", async () => {
  const built = await build({
    "a.md": `# A <div>in heading</div>

<center><font color=red>Old <blink>page</blink></font></center>
<iframe src="https://example.org/map" title="Map"></iframe>
<script>alert(1)</script><style>p { color: red }</style>

<a href="https://example.org/a b"><div>Block link</div></a>

<details><summary>Why</summary>Because.</details>

<form><input type=checkbox checked> <button onclick="x()">Go</button></form>

<p align=center style="position:fixed; background:url(http://x/y); color:red" id="1 2" lang="not a tag">Styled</p>

<li>Stray</li> <dd>too</dd> [run](javascript:alert(1))

<svg viewBox="0 0 9 9" onload="x()"><script>x()</script><use href="#none"/><circle id="1" r="4" inkscape:label="c"/></svg>`,
  });
  const { epub } = built;
  expect(await epub.check()).toEqual([]);
  expect(epub.text()).toBe(
    "A in heading Old page [Embedded content: Map, https://example.org/map] Block link Why Because. ☒ Go Styled Stray too run",
  );
  expect(epub.html("ch001.xhtml")).not.toMatch(/alert|x\(\)|url\(|fixed/);
  expect(built.site.html("a.html")).toContain("<script>alert(1)</script>");
});

test("an event handler stays out of the book in any letter case", async () => {
  const { epub } = await build({ "a.md": '# A\n\n[Go]{onClick="x()" title="Kept"} [on]{ONMOUSEOVER="x()"}' });
  expect(epub.html("ch001.xhtml")).toContain('<p><span title="Kept">Go</span> <span>on</span></p>');
});

test("maths keeps to MathML 3, where only mstyle sets a script level", async () => {
  const { epub } = await build({
    "a.md": String.raw`# A

$$\sum_{\substack{i<n \\ j<m}} \left(\begin{smallmatrix} a & b \end{smallmatrix}\right)$$

<math><mfrac scriptlevel="1"><mi>x</mi><mi>y</mi></mfrac></math>`,
  });
  const holders = [...epub.html("ch001.xhtml").matchAll(/<(\w+)[^<>]* scriptlevel=/g)].map(([, tag]) => tag);
  expect([...new Set(holders)]).toEqual(["mstyle"]);
  expect(await epub.check()).toEqual([]);
});
