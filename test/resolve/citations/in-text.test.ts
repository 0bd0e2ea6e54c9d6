import { expect, test } from "vitest";
import { outcomes } from "../../support/citing.ts";

const notes = "csl: chicago-fullnote-bibliography-16th-edition";
const first = ["One [@reed, 1].", "One.{Ada Reed, *Marsh Paths* (Pond Press, 2012), 1.}"];
const holds = async (settings, cases) => expect(await outcomes(settings, cases)).toEqual(cases);

test('"ibid." has a capital only where it opens a sentence', () =>
  holds(notes, [
    first,
    ["X [@reed, 2].", "X.{Ibid., 2.}"],
    ["X [see e.g. @reed, 3].", "X.{See e.g. ibid., 3.}"],
    ["X [This is disputed. @reed, 4].", "X.{This is disputed. Ibid., 4.}"],
    ["X.^[See [@reed, 5].]", "X.{See ibid., 5.}"],
    ["X.^[*Cf.* [@reed, 5].]", "X.{*Cf.* ibid.}"],
    ["X.^[Many say so, e.g. [@reed, 6], but not all.]", "X.{Many say so, e.g. ibid., 6, but not all.}"],
    ["X.^[As noted [@reed, 7], mud moves.]", "X.{As noted (ibid., 7), mud moves.}"],
    ["X.^[Ash et al. [@reed, 8] agree.]", "X.{Ash et al. (ibid., 8) agree.}"],
    ["X.^[Mud moves (see [@reed, 9]).]", "X.{Mud moves (see ibid., 9).}"],
    ['X.^[It is "mud." [@reed, 10] Others differ.]', "X.{It is “mud.” Ibid., 10. Others differ.}"],
    ["X.^[Quoted in [@reed, 11]]", "X.{Quoted in ibid., 11.}"],
    ["X [@reed, 11, on Ibid as a name].", "X.{Ibid., on Ibid as a name.}"],
    ["X.^[Also [@reed, 11]; [@reed, 12].]", "X.{Also ibid.; ibid., 12.}"],
  ]));

test("so it has in German, and in a style that always gives it one", async () => {
  await holds(`${notes}\nlang: de`, [
    first,
    ["X.^[Vgl. z. B. [@reed, 1], aber nicht alle.]", "X.{Vgl. z. B. ebd., aber nicht alle.}"],
    ['Ein "Weg" [@reed, 2].', "Ein „Weg“.{Ebd., 2.}"],
  ]);
  await holds("csl: bluebook-law-review", [
    ["X [@reed, 1].", "X.{*Ada Reed*, *Marsh Paths* 1 (2012).}"],
    ["X.^[See [@reed, 2].]", "X.{See *id.* at 2.}"],
  ]);
});

test("OSCOLA keeps its ibid in lower case, and its stop outside the quotation", () =>
  holds("csl: oscola", [
    ["X [@reed].", "X.{Ada Reed, *Marsh Paths* (Pond Press 2012).}"],
    ['A "road" [@reed, 2].', "A “road”.{ibid 2.}"],
  ]));

test("a note's mark passes the punctuation, which is never doubled and goes inside American quotes", () =>
  holds(notes, [
    first,
    ['A "road" [@reed, 1].', "A “road.”{Ibid.}"],
    ["A “road” [@reed, 1], and", "A “road,”{Ibid.} and"],
    [`A "wet 'road'" [@reed, 1].`, "A “wet ‘road.’”{Ibid.}"],
    ['A "road" [@reed, 1]; so', "A “road”;{Ibid.} so"],
    ['She asks "why?" [@reed, 1].', "She asks “why?”{Ibid.}"],
    ['A "road [@reed, 1]."', "A “road.”{Ibid.}"],
    ["The critics' [@reed, 1].", "The critics’.{Ibid.}"],
    ["Mud etc. [@reed, 1].", "Mud etc.{Ibid.}"],
    ["Mud [@reed, 1]---no.", "Mud{Ibid.}—no."],
    ['Mud [@reed, 2, on "silt"].', "Mud.{Ibid., 2, on “silt.”}"],
    ["Mud [@reed, 3], [@reed, 4].", "Mud.{Ibid., 3.}^,^{Ibid., 4.}"],
    ["@reed's view.", "Reed’s{*Marsh Paths*.} view."],
    ["So says @nobody.", "So says *nobody?*."],
  ]));

test("a raised number passes the punctuation only when the setting says so", async () => {
  const written = "Mud [@reed], and fire [@pike]. So says @reed.";
  await holds("csl: nature", [[written, "Mud^1^, and fire^2^. So says Reed^1^."]]);
  await holds("csl: nature\nnotes-after-punctuation: true", [[written, "Mud,^1^ and fire.^2^ So says Reed.^1^"]]);
});

test('APA has "and" in the sentence, and other styles keep their sign', async () => {
  await holds("csl: apa", [
    ["@pike row [@pike].", "Pike and Quill (2008) row (Pike & Quill, 2008)."],
    ["@salt", "Salt & Co and Fenn (n.d.)"],
    ["@pike's view", "Pike and Quill’s (2008) view"],
  ]);
  await holds("csl: apa\nlang: de", [["@pike", "Pike und Quill (2008)"]]);
  await holds("csl: unified-style-sheet-for-linguistics", [["@pike", "Pike & Quill (2008)"]]);
});

test("MLA leaves no doubled stop, no stray space, and no label run into its number", () =>
  holds("csl: mla", [
    ["So says @loon.", "So says van Loon et al."],
    ["Reed says so [-@reed].", "Reed says so."],
    ["[@reed, chap. 2]", "(Reed, chap. 2)"],
  ]));

test("an apostrophe after a title in italics opens no quotation", () =>
  holds("", [["*Emma*'s plot and the critics' view [@reed].", "*Emma*’s plot and the critics’ view (Reed 2012)."]]));

test("a whole reference gives up its stop to the sentence", () =>
  holds("", [["Read [@reed]{.full}, twice.", "Read Reed, Ada. 2012. *Marsh Paths*. Pond Press, twice."]]));
