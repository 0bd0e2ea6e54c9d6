import { expect, test } from "vitest";
import { citing, outcomes } from "../../../support/citing.ts";

const holds = async (settings, cases) => expect(await outcomes(settings, cases)).toEqual(cases);
const tex = String.raw;

test("natbib's commands", () =>
  holds("", [
    [tex`So~\citep[see][p.~3]{reed}`, "So\u00a0(see Reed 2012, 3)"],
    [tex`\citet*{reed,pike}`, "Reed (2012) and Pike and Quill (2008)"],
    [tex`\Citet{loon}`, "Van Loon et al. (2003)"],
    [tex`\citealt{reed}; \citealp[ch.~2]{pike}`, "Reed 2012; Pike and Quill 2008, chap. 2"],
    [tex`\citeauthor{reed}'s book of \citeyear{reed}`, "Reed’s book of 2012"],
    [tex`\citeyear{one,two}; \citeyear{salt}`, "2001a, 2001b; n.d."],
    [tex`\citeyearpar{reed}, \citeyearpar[p.~3]{reed}`, "(2012), (2012, 3)"],
    [tex`\citetext{a letter; \citealp{reed}}`, "(a letter; Reed 2012)"],
  ]));

test("BibLaTeX's commands", () =>
  holds("", [
    [
      tex`\parencites(see)(passim)[3]{reed}[cf.][4\psqq]{pike}`,
      "(see Reed 2012, 3; cf. Pike and Quill 2008, 4 ff., passim)",
    ],
    [tex`\parencite*{reed} \cite*{reed}`, "(2012) 2012"],
    [tex`So.\footcite[see][3]{reed}`, "So.{See Reed 2012, 3.}"],
    [tex`\citetitle{reed} and \citetitle{pike}.`, "*Marsh Paths* and “Oars.”"],
    [tex`\pvolcite{2}[9]{reed}`, "(Reed 2012, vol. 2, 9)"],
    [tex`\fullcite{reed}.`, "Reed, Ada. 2012. *Marsh Paths*. Pond Press."],
  ]));

test("with numbers, a name and a year are still words", () =>
  holds("csl: ieee", [
    [tex`\citeauthor{pike} \citeyearpar{pike}, ref. \citenum{pike}`, "Pike and Quill (2008), ref. 1"],
    [tex`Mud \supercite{pike,reed}.`, "Mud^1, 2^."],
  ]));

test("with notes, a name alone makes none, and is not what a later citation refers back to", () =>
  holds("csl: chicago-fullnote-bibliography-16th-edition", [
    [tex`\citeauthor{reed} walks.\footcite[3]{reed}`, "Reed walks.{Ada Reed, *Marsh Paths* (Pond Press, 2012), 3.}"],
    [tex`\citeauthor{pike} row \autocite[4]{reed}.`, "Pike and Quill row.{Ibid., 4.}"],
  ]));

test.each([
  ["reed", 1],
  ["*", 6],
])("\\nocite{%s} lists works and shows nothing", async (keys, count) => {
  const { built, paragraphs } = await citing("", ["Mud.", `\\nocite{${keys}}`]);
  expect([paragraphs, built.said]).toEqual([["Mud."], []]);
  expect(built.site.texts(".csl-entry", "a.html")).toHaveLength(count);
});

test("an unknown key is reported, whatever the command", async () => {
  const { built } = await citing("", [tex`\citeyear{red}`, tex`\nocite{pyke}`]);
  expect(built.said).toEqual(["a.md:3 unknown-citation", "a.md:5 unknown-citation"]);
});
