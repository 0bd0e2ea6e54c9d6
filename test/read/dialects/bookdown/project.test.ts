import { expect, test } from "vitest";
import { build } from "../../../support/build.ts";

const outline = (built) =>
  built.course.lessons.map(({ slug, matter, part }) =>
    [slug, matter, built.course.parts[part]?.title].filter(Boolean).join(" "),
  );

test("a bookdown project sorts by plain name, and has its parts in headings", async () => {
  const built = await build({
    "_bookdown.yml": "book_filename: x",
    "index.Rmd": "---\ntitle: B\n---\n# Preface {-}",
    "10.Rmd": "# (PART) Origins {-}\n\n# Ten\n\n::: {.exercise #scan name=Scansion}\nDo.\n:::",
    "2.Rmd": "# (APPENDIX) Extras {-}\n\n# Two\n\nSee \\@ref(exr:scan) in \\@ref(ten).",
  });
  expect(outline(built)).toEqual(["index front", "10 main Origins", "2 appendix"]);
  expect(built.site.text("2.html")).toBe("A Two See 1.1 in 1.");
});
