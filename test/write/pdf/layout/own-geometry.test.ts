import { expect, test } from "vitest";
import { createSink } from "../../../../src/model/report.ts";
import { readPageSettings } from "../../../../src/read/settings/page.ts";
import { ownGeometry } from "../../../../src/write/pdf/layout/own-geometry.ts";

function read(css: string) {
  const { report, messages } = createSink();
  const page = readPageSettings({ metadata: {}, positions: {} }, report);
  return { ...ownGeometry(css, page, "book", "en", report), said: messages.map(({ code }) => code) };
}

test.each([
  ["@page { size: A5 }", { width: 148, height: 210, fontSize: 9.5 }],
  ["@media print { @page { size: landscape a5; } }", { width: 210, height: 148 }],
  ["@page { size: 6in 9in }", { width: 152.4, height: 228.6 }],
  ["@page { margin: 1cm 3cm }", { top: 10, outer: 30, bottom: 10, inner: 30 }],
  ["@page { @top-left { margin: 1em; content: '}' } margin: 0; margin-left: 4cm }", { outer: 0, inner: 40 }],
  ["/* @page { size: A5 } */ @page cover { margin: 1cm }", { width: 176, top: 22.9 }],
  [":root { --font-size: 1.125rem }", { fontSize: 10, textSize: 13.5 }],
  ["html, body { font-size: 120% }", { textSize: 12 }],
  ["@media screen { body { font-size: 20px } } h1 { font-size: 3em }", { textSize: 10 }],
])("%s is read", (css, expected) => {
  expect(read(css)).toMatchObject({ ...expected, said: [] });
});

test.each([
  "@page { size: var(--paper) }",
  "@page { margin: calc(1cm + 2mm) }",
  "@page :left { margin-left: 5cm }",
  "body { font-size: large }",
])("%s gets a note", (css) => {
  expect(read(css)).toEqual({ ...read(""), said: ["page-rule-not-read"] });
});
