import { expect, test } from "vitest";
import { imported, wordFile, wordParagraph, wordRun } from "../../support/imports.ts";

const styles =
  '<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="en-US" w:bidi="ar-SA"/></w:rPr></w:rPrDefault></w:docDefaults>';
const inLanguage = (tag, text) => wordRun(text, `<w:lang w:val="${tag}"/>`);

test("the commonest language is the lesson's, and only what differs from it is marked", async () => {
  const body = [
    wordParagraph(
      inLanguage("de-DE", "Das Wasser steigt im Frühling und fällt im Herbst, ") +
        inLanguage("de-CH", "oder ") +
        wordRun("so they say") +
        inLanguage("de-DE", "."),
    ),
    wordParagraph(inLanguage("fr-FR", "Un.")),
    wordParagraph(inLanguage("fr-FR", "Deux.")),
    wordParagraph(wordRun("שלום.", "<w:rtl/>"), "<w:bidi/>"),
  ];
  const { lesson } = await imported("a.docx", wordFile(body.join(""), { styles }));
  expect(lesson.split(/\n+/)).toEqual([
    "---",
    "lang: de-DE",
    "---",
    'Das Wasser steigt im Frühling und fällt im Herbst, oder [so they say]{lang="en-US"}.',
    '::: {lang="fr-FR"}',
    "Un.",
    "Deux.",
    ":::",
    '::: {lang="he" dir="rtl"}',
    "שלום.",
    ":::",
    "",
  ]);
});

test("a web page keeps its languages and small capitals", async () => {
  const page =
    '<html lang="en"><p>The <span style="font-variant: small-caps">Fen</span></p><div lang="ar" dir="rtl"><p>ماء</p></div>';
  expect((await imported("a.html", page)).lesson).toBe(
    '---\nlang: en\n---\n\nThe [Fen]{.smallcaps}\n\n::: {lang="ar" dir="rtl"}\nماء\n:::\n',
  );
});
