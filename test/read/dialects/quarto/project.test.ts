import { expect, test } from "vitest";
import { build } from "../../../support/build.ts";

const outline = (built) =>
  built.course.lessons.map(({ slug, matter, part }) =>
    [slug, matter, built.course.parts[part]?.title].filter(Boolean).join(" "),
  );

test("a Quarto book keeps its order, parts, callouts and conditions", async () => {
  const built = await build({
    "_quarto.yml":
      "book:\n  title: Q\n  chapters:\n    - index.qmd\n    - part: Early\n      chapters: [z.qmd]\n  appendices: [a.qmd]\n",
    "index.qmd": "# Preface {-}",
    "z.qmd":
      '# Z\n\n::: {.callout-tip}\n## Try\n{{< meta title >}}\n:::\n\n::: {.content-visible when-format="epub"}\nBook only.\n:::\n\n```{r}\n#| label: fig-p\n#| fig-cap: A plot\nplot(1)\n```\n\n@fig-p',
    "a.qmd": "# Extra",
  });
  expect(outline(built)).toEqual(["index front", "z main Early", "a appendix"]);
  expect(built.site.text("z.html")).toBe("Early 1 Z Try Q plot(1) Figure 1.1: A plot Figure 1.1");
  expect(built.epub.text()).toContain("Book only.");
  expect(built.said).toEqual(["z.qmd:12 code-not-run"]);
});
