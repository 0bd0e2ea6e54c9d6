/** A marked secret, in a random place of a random course, is in no byte of the learner's outputs. */
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { productNames } from "../../src/build/options.ts";
import { build, library, square } from "../support/build.ts";
import { readable } from "../support/secrets.ts";

const runs = (count) => ({ seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.RUNS ?? 1) });
const one = (list) => fc.constantFrom(...list);
const indented = (text, first, rest) => first + text.replaceAll("\n", `\n${rest}`);

const names = one(["instructor", "Instructor", "instuctor", "instructor-only", "solution", "Solution", "answer"]);

const spans = one([
  (name, secret) => `[${secret}]{.${name}}`,
  (name, secret) => `[*${secret}* [a link](${secret}.html)]{.wide .${name} lang=la}`,
  (name, secret) => `[${secret}] {.${name}}`,
  (name, secret) => `[${secret}]{${name}}`,
  (name, secret) => `\`${secret}\`{.${name}}`,
  (name, secret) => `[${secret}](https://example.org/){.${name}}`,
  (name, secret) => `<span class=${name}>${secret}</span>`,
  (name, secret) => `**${secret}**{: .${name}}`,
  (_, secret) => `[${secret}]{.content-visible when-profile=instructor}`,
  (_, secret) => `{% comment %}${secret}{% endcomment %}`,
]);

const spanPlaces = one([
  (span) => `Words ${span} go on.`,
  (span) => `## Heading ${span} ends`,
  (span) => `![Caption ${span}](s.svg)`,
  (span) => `Inline ![described ${span}](s.svg) image.`,
  (span) => `![Caption](s.svg){alt="Described ${span}"}`,
  (span) => `[Link](b.md "Title ${span}")`,
  (span) => `::: {.tip title="Title ${span}"}\nText.\n:::`,
  (span) => `::: exercise\n## Title ${span} ends\n\nText.\n:::`,
  (span) => `| Head |\n|---|\n| Cell ${span} |\n\n: Caption ${span}`,
  (span) => `~~~ {.py caption="Caption ${span}"}\ncode\n~~~`,
  (span) => `Called.^[Note ${span}]`,
  (span) => `Cited [see ${span} @ash, 3].`,
  (span) => `Indexed\\index{entry ${span}}.`,
  (span) => `::: glossary\nTerm ${span}\n:   Meaning.\n:::`,
  (span) => `| Verse ${span}\n| goes on`,
  (span) => `<figure><img src="s.svg" alt="Described"><figcaption>Caption ${span}</figcaption></figure>`,
]);

const contents = one([
  (secret) => secret,
  (secret) => `### ${secret}\n\n- ${secret}\\index{${secret}}`,
  (secret) => `::: note\nInner.\n:::\n\n${secret}`,
  (secret) => `::: note With a title\nInner.\n:::\n\n${secret}`,
  (secret) => `~~~\n:::\n~~~\n\n${secret}`,
  (secret) => `![${secret}](zanzibar.svg) [sheet](zanzibar.csv) [@key]`,
  (secret) => `[^shared]: ${secret}`,
]);

const blocks = one([
  (name, text) => `::: ${name}\n${text}\n:::`,
  (name, text) => `:::: {#x .note .${name} title="Title"} ::::\n\n${text}\n\n::::`,
  (name, text) => `:: ${name}\n${text}\n::`,
  (name, text) => `::: ${name} with a title\n${text}\n:::`,
  (name, text) => `<div class="${name}">\n\n${text}\n\n</div>`,
  (name, text) => `<span class="${name}">First.\n\n${text}\n\n</span>`,
  (_, text) => `{% comment %}\n${text}\n{% endcomment %}`,
]);

const plainBlocks = one([
  (name, secret) => `## Section {.${name}}\n\n${secret}\n\n## Open`,
  (name, secret) => `> ## Title\n>\n> ${secret}\n{: .${name}}`,
  (name, secret) => `{: .${name}}\n${secret}`,
  (name, secret) => `> [!${name}]\n> ${secret}`,
  (name, secret) => `!!! ${name}\n\n    ${secret}\n\nOpen.`,
  (name, secret) => `${secret} {.${name}}`,
  (name, secret) => `[${secret}\n\nand ${secret}]{.${name}}`,
  (name, secret) => `\`\`\`{.${name}}\n${secret}\n\`\`\``,
  (name, secret) => `\`\`\`{python .${name}}\n#| fig-cap: ${secret}\n${secret}\n\`\`\``,
  (name, secret) => `\`\`\`{r, class.source="${name}"}\n${secret}\n\`\`\``,
  (name, secret) => `\`\`\`{python}\n#| classes: [wide, ${name}]\n${secret}\n\`\`\``,
  (name, secret) => `<table><tr><td>Open</td></tr><tr class="${name}"><td>${secret}</td></tr></table>`,
]);

const containers = one([
  (text) => text,
  (text) => text,
  (text) => indented(text, "> ", "> "),
  (text) => indented(`Item.\n\n${text}`, "1.  ", "    "),
  (text) => `::: exercise\nTask.\n\n${text}\n:::`,
]);

const secret = "Zanzibar";
const span = fc.tuple(spans, names).map(([shape, name]) => shape(name, secret));
const passage = fc
  .tuple(
    containers,
    fc.oneof(
      fc.tuple(spanPlaces, span).map(([place, marked]) => place(marked)),
      fc.tuple(blocks, names, contents).map(([shape, name, content]) => shape(name, content(secret))),
      fc.tuple(plainBlocks, names).map(([shape, name]) => shape(name, secret)),
    ),
  )
  .map(([container, text]) => container(text));

const values = (keys) =>
  fc
    .array(fc.tuple(one(keys), span), { maxLength: 3 })
    .map((pairs) => pairs.map(([key, marked]) => `${key}: ${JSON.stringify(`Open ${marked}`)}\n`).join(""));

const courses = (most) =>
  fc
    .record({
      passages: fc.array(passage, { minLength: Math.ceil(most / 2), maxLength: most }),
      frontMatter: values(["title", "subtitle", "author", "description", "abstract", "date", "room"]),
      settings: values(["title", "subtitle", "author", "description", "keywords", "rights", "version", "footer"]),
      from: one(["markdown", "markdown", "gfm", "commonmark_x", "multimarkdown"]),
      linked: passage,
      included: fc.boolean(),
    })
    .map(({ passages, frontMatter, settings, from, linked, included }) => {
      const text = passages.map((each, index) => `${each}\n\nPublic${index}x.\n`).join("\n");
      return {
        "course.yaml": `solutions: instructor\nfrom: ${from}\n${settings}`,
        "a.md": `---\n${frontMatter}---\n\n# One\n\nIn [%room].[^shared]\n\n${included ? "{{< include _i.md >}}" : text}`,
        "_i.md": text,
        "b.md": '# Two\n\n[A sheet](sheet.txt) <iframe src="sheet.txt"></iframe> [a draft](c.md)',
        "c.md": `---\ndraft: true\n---\n# ${secret}`,
        "d.md": `# ${secret} {.instructor}\n\n${secret}`,
        "sheet.txt": linked,
        "s.svg": square(),
        "zanzibar.svg": square(secret),
        "zanzibar.csv": secret,
        "r.bib": `${library}@book{key, title = {${secret}}}`,
      };
    });

/** The caches too. */
async function filesWithSecret(out) {
  const entries = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name));
  const texts = await readable(new Map(paths.map((path) => [relative(out, path), readFileSync(path)])));
  return [...texts].filter(([, text]) => /zanzibar/i.test(text)).map(([name]) => name);
}

test("on the site and in the EPUB, where the open text stays whole", async () => {
  const property = fc.asyncProperty(courses(4), async (files) => {
    const built = await build(files, { formats: ["site", "epub"] });
    expect(await filesWithSecret(built.out)).toEqual([]);
    const open = files["_i.md"].match(/Public\d+x/g);
    expect(built.site.text("a.html").match(/Public\d+x/g)).toEqual(open);
  });
  await fc.assert(property, runs(40));
});

test("in every format, though the instructor's edition has it in every one", async () => {
  for (const files of fc.sample(courses(40), runs(1))) {
    const learner = await build(files, { formats: [...productNames] });
    expect(learner.written).toHaveLength(productNames.length);
    expect(await filesWithSecret(learner.out)).toEqual([]);
    const instructor = await build(files, { formats: ["site", "epub", "pdf", "docx", "pptx"], edition: "instructor" });
    const kinds = (await filesWithSecret(instructor.out)).map((name) => name.split(".").at(-1));
    expect(kinds).toEqual(expect.arrayContaining(["html", "js", "epub", "pdf", "docx", "pptx"]));
  }
});
