import { describe, expect, test } from "vitest";
import { slipMessages } from "../../../src/model/messages/slips.ts";
import { build } from "../../support/build.ts";
import { parse } from "../../support/markdown.ts";
import { testMessage } from "../../support/messages.ts";

function slipsIn(source: string, from?: string) {
  return parse(source, from).messages.filter(({ code }) => code in slipMessages);
}

/** The source, the one note that it draws, words of its remedy, and the dialect. */
const slips: [source: string, said: string, remedy: string, from?: string][] = [
  ["Text.\n## Oars", "2 heading-as-text", 'blank line above "## Oars"'],
  ["##Oars", "1 heading-as-text", '"## Oars"'],
  ["#Oars and rope", "1 heading-as-text", '"# Oars and rope"', "gfm"],
  ["#\u00a0Oars", "1 heading-as-text", '"# Oars"'],
  ["####### Oars", "1 heading-as-text", '"###### Oars"'],
  ["Text.\nOars\n====", "2 heading-as-text", 'above "Oars"'],
  ["> Text.\n> ## Oars", "2 heading-as-text", 'above "## Oars"'],
  ["A `long\ncode` *span*.  \n## Oars", "3 heading-as-text", 'above "## Oars"'],
  ["Bring:\n- oars", "2 list-as-text", 'above "- oars"'],
  ["Bring these\n* oars\n* rope", "2 list-as-text", 'above "* oars"'],
  ["Steps\n1. Row\n2. Rest", "2 list-as-text", 'above "1. Row"'],
  ["Steps:\na) Row\nb) Rest", "2 list-as-text", 'above "a) Row"'],
  ["Go on\n3. Row\n4. Rest", "2 list-as-text", 'above "3. Row"', "gfm"],
  ["-oars\n-rope", "1 list-as-text", '"- oars"'],
  ["- oars\n-rope\n- map", "2 list-as-text", '"- rope"'],
  ["*Whisk the eggs\n*Fold in the flour", "1 list-as-text", '"* Whisk the eggs"'],
  ["| a | b |\n|---|---|\n| 1 | 2 |\n\n| 3 | 4 |", "5 table-as-text", 'blank line above "| 3 | 4 |"'],
  ["![Cake]m.png", "1 link-as-text", '"![Cake](m.png)"'],
  ["See [the tides]https://example.org.", "1 link-as-text", '"[the tides](https://example.org)"'],
  ["1.Row\n2.Rest", "1 list-as-text", '"1. Row"'],
  ["•\toars\n•\trope", "1 list-as-text", '"- oars"'],
  ["Tides:\n| a | b |\n|---|---|\n| 1 | 2 |", "2 table-as-text", 'above "| a | b |"'],
  ["| a | b |\n| 1 | 2 |", "1 table-as-text", '"|---|---|"'],
  ["| a | b |\n| 1 | 2 |", "1 table-as-text", '"|---|---|"', "gfm"],
  ["| a | b |\n| — | — |\n| 1 | 2 |", "2 table-as-text", '"|---|---|"'],
  ["| a | b |\n|—|—|\n| 1 | 2 |", "2 table-as-text", '"|---|---|"'],
  ["|---|---|\n| 1 | 2 |", "1 table-as-text", "column names"],
  ["Tides:\n+---+---+\n| a | b |\n+---+---+", "2 table-as-text", "blank line"],
  ["See [tides] (https://example.org).", "1 link-as-text", '"[tides](https://example.org)"'],
  ["See [*tides*]\n(https://example.org).", "1 link-as-text", '"[*tides*](https://example.org)"', "gfm"],
  ["![Map] (map.png)", "1 link-as-text", '"![Map](map.png)"'],
  ["! [Map](map.png)", "1 link-as-text", '"![Map](map.png)"'],
  ["! [Map](map.png)", "1 link-as-text", '"![Map](map.png)"', "gfm"],
  ["![Map](my map.png)", "1 link-as-text", '"![Map](my%20map.png)"', "commonmark"],
  ["See (tides)[https://example.org].", "1 link-as-text", '"[tides](https://example.org)"'],
  ["See [tides][https://example.org].", "1 link-as-text", '"[tides](https://example.org)"'],
  ["See [tides](https://example.org now.", "1 link-as-text", '"[tides](https://example.org)"'],
  ["See [tides] [t].\n\n[t]: a.md", "1 link-as-text", '"[tides][t]"'],
  ["Text.\n[a]: https://a.org\n[b]: https://b.org", "2 link-as-text", 'above "[a]: https://a.org"'],
  ["See [[Tide tables|this]] and [[Oars]].", "1 link-as-text", '"[this](Tide%20tables.md)"'],
  ["See [tables][tides].\n\n[tide]: a.md", "1 undefined-link-label", '"[tables][tide]"'],
  ["See [tables][tides].", "1 undefined-link-label", '"[tides]: ADDRESS"', "commonmark"],
  ["See [tides][].", "1 undefined-link-label", '"[tides]: ADDRESS"'],
  ["![Map][1]", "1 undefined-link-label", '"[1]: ADDRESS"'],
  ["See [tide tabels].\n\n[tide tables]: a.md", "1 undefined-link-label", "[tide tables]"],
  ["She said:\n> Row on.\n> And on.", "2 block-as-text", 'above "> Row on."'],
  ["Row.[^1]\n[^1]: Slowly.", "2 block-as-text", 'above "[^1]: Slowly."'],
  ["Row.[^1]\n\n[^1] Slowly.", "3 block-as-text", '"[^1]: Slowly."'],
  ["::: note Take care\nRow.", "1 block-as-text", '::: {.note title="Take care"}'],
  [":: note\nRow.\n::", "1 block-as-text", "::: {.note}"],
  ["::: note\nRow.\n:::", "1 block-as-text", "+fenced_divs", "gfm"],
  ["Run:\n```python\nrow()", "2 block-as-text", '"```"'],
  ["'''python\nrow()\n'''", "1 block-as-text", '"```python"'],
  ["---\ntitle: Boats\n\nRow.", "2 block-as-text", '"title: Boats"'],
  ["—\ntitle: Boats\n—", "2 block-as-text", '"title: Boats"'],
  ["Row.\n\n---\ntitle: Boats\n---", "4 block-as-text", "Start the file", "gfm"],
  ["<details>\n- oars\n</details>", "2 block-as-text", 'above "- oars"', "gfm"],
  ["A ** bold ** word.", "1 markup-as-text", '"**bold**"'],
  ["**Note: **row.", "1 markup-as-text", '"**Note:**"', "gfm"],
  ["**注意：**这是", "1 markup-as-text", "<strong>注意：</strong>", "commonmark"],
  ["**Take care.", "1 markup-as-text", '"**Take**"'],
  ["So $ x^2 $ grows.", "1 markup-as-text", '"$x^2$"'],
  ["$$\nx = 1\n\ny = 2\n$$", "1 markup-as-text", "blank line"],
  ["![Map](map.png) {width=50%}", "1 markup-as-text", "){width=50%}"],
  ["![Map](map.png){width = 50%}", "1 markup-as-text", "){width=50%}"],
  ["[Row] {.smallcaps}", "1 markup-as-text", "]{.smallcaps}"],
  ["As shown [see @ash, p. 3 it floats.", "1 markup-as-text", '"[see @ash, p. 3]"'],
  ["Row.[^ 1]\n\n[^1]: Slowly.", "1 markup-as-text", '"[^1]"'],
  ["```r\nrow()\n\nText.\n\n```r\nrest()\n```", "1 text-as-code", "where the code ends"],
  ["```r\nrow()\n\nText.", "1 text-as-code", "where the code ends", "gfm"],
  ["Row.\n\n\tThe tide turns at noon, and then we all go home.", "3 text-as-code", "up with the text above"],
];

const sound: [source: string, from?: string][] = [
  ["Text.\n## Oars\nBring:\n- oars\n\nShe said:\n> Row on.", "gfm"],
  ["##Oars", "multimarkdown"],
  ["[tides](my tides.md) and **Note: **row."],
  ["Text.\n\\## Oars\n\\- oars\n\\- rope\n\\> Row on."],
  ["\\[tides] (https://example.org), [tides] \\(https://example.org), \\[the tables][tides], \\*\\* bold \\*\\*"],
  ["&#91;tides] (https://example.org) and \\$ x^2 \\$"],
  ["`[tides] (https://example.org)` and `** bold **` and `[the tables][tides]`"],
  ["`[tides] (https://example.org)` and `** bold **` and `[the tables][tides]`", "gfm"],
  ["<code>[the tables][tides]</code> and <kbd>** bold **</kbd>"],
  ["Run `a:\n- oars\n- rope` now. <!--\n## Oars\n-->"],
  ["So:\n$$\n- a\n- b [abc][def]\n$$"],
  ["```\nText.\n## Oars\n```\n\n````\n```r\nrow()\n```\n````"],
  ["```\nrow()\n```\n\n```\n```", "gfm"],
  ["Write:\n\n    ```r\n    row()\n    ```\n\nIt prints:\n\n    The tide turns at noon, and then we all go home."],
  ["#rowing #boats\n\n#1 on the list\n\n#FFAA00 is orange\n\nCount the\n# of oars."],
  ["It ended in\n1984. Then the boat\n- an old one - sank, when n\n> 5."],
  ["-5 degrees\n\n-v prints more\n\n1.5 metres\n\n-ing is a suffix\n\n*Prices may change"],
  ["– Bonjour.\n– Salut."],
  ["| The tide\n| turns"],
  ["grid[row][col], [i][j], [1][2], [a-z][0-9], [sic] (he said), [3] (https://example.org), x[[name]]"],
  ["Regardez ! [la carte](map.png)"],
  ["It costs $ 5 or $ 6, or 5$ and 6$. Use x ** 2 and y ** 3, or **kwargs. Fill __ the __ gaps."],
  ["The set [0, 1] {a, b} and f(x) {x = 1}, as in [@ash, p. [3]]."],
  ["# See [the end][Last part]\n\n# Last part"],
  ["::: solution to this\nRow.\n\n[Row] {.instructor}"],
  ["---\ntitle: Boats\n---\n\ntitle: a word in prose"],
];

describe("markup that ends up as text", () => {
  test.for(slips)("%j is told at %s", ([source, said, remedy, from]) => {
    const told = slipsIn(source, from);
    expect(told.map(({ line, code }) => `${line} ${code}`)).toEqual([said]);
    expect(told[0]?.remedy).toContain(remedy);
  });

  test.for(sound)("%j draws no note", ([source, from]) => {
    expect(slipsIn(source, from)).toEqual([]);
  });

  test("a label that another lesson defines is defined, in a heading too", async () => {
    const built = await build({
      "a.md": "# See [the tables][tides]\n\nAnd [again][tides].",
      "b.md": "# B\n\n[tides]: https://example.org/tides",
    });
    expect(built.said).toEqual([]);
  });

  test("a slip in an included file is told there", async () => {
    const built = await build({ "a.md": "# A\n\n{{< include _b.md >}}", "_b.md": "Text.\n\n##Oars" });
    expect(built.said).toEqual(["_b.md:3 heading-as-text"]);
  });

  test("a lesson gets 200 notes at most", () => {
    expect(slipsIn("##Oars\n\n".repeat(300))).toHaveLength(200);
  });
});

const story = (text: string, says: string) =>
  ({ files: { "a.md": `# Boats\n\n${text}\n` }, at: "a.md:3", severity: "note", says }) as const;

testMessage("heading-as-text", "no space", story("##Oars", 'Write "## Oars".'));
testMessage("list-as-text", "Word's bullets", story("• oars", 'Write "- oars"'));
testMessage("table-as-text", "no rule", story("| a | b |\n| 1 | 2 |", 'Put "|---|---|" under this row.'));
testMessage("link-as-text", "a space", story("[tides] (https://example.org)", "[tides](https://example.org)"));
testMessage("undefined-link-label", "a near miss", story("[this][tides]\n\n[tide]: a.md", "[this][tide]"));
testMessage("block-as-text", "a title after the name", story("::: note Take care", "opens no block"));
testMessage("markup-as-text", "spaces in bold", story("** bold **", 'Write "**bold**".'));
testMessage("text-as-code", "an indent", story("\tThe tide turns at noon, and then we all go home.", "four spaces"));
