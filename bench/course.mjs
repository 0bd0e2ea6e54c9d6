/** A course for timing: each lesson has about 2,200 words, 20 citations, notes, a figure, code, a table and maths. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const words =
  `a an and as at but by for from in is it of on or that the to was were with book copy edition evidence folio gloss
  hand leaf manuscript margin paper parchment preface printer quire reader reading scribe translation variant witness`.split(
    /\s+/,
  );
const syllables = "al ber cas dor el fin gar hol ing kel lan mor nor os pen ril sel tor ven wyn".split(" ");

export function writeCourse(folder, lessons) {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
  const capital = (text) => text[0].toUpperCase() + text.slice(1);
  const phrase = (count) => many(count, () => words[below(words.length)]).join(" ");
  const sentence = () => capital(phrase(14 + below(12)));
  const name = () => capital(many(3, () => syllables[below(syllables.length)]).join(""));
  const save = (path, text) => writeFileSync(join(folder, path), text);

  mkdirSync(folder, { recursive: true });
  const entry = (n) =>
    `@article{w${n},\n  author = {${many(1 + below(3), () => `${name()}, ${name()}`).join(" and ")}},\n  title = {${capital(phrase(7))}},\n` +
    `  journal = {${name()} Review},\n  volume = {${1 + below(80)}},\n  pages = {${n}--${n + 19}},\n  year = {${1950 + below(75)}}\n}\n`;
  save("works.bib", many(20 * lessons, entry).join(""));
  save(
    "figure.svg",
    '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="120"><circle cx="150" cy="60" r="50"/></svg>',
  );
  save("course.yaml", "title: A Course to Time\n");
  const extras = [
    () => `![${phrase(5)}](figure.svg)`,
    () =>
      `\`\`\`python\n${many(4, (n) => `def count_${n}(page):\n    return len(page) + ${below(99)}  # ${phrase(3)}`).join("\n")}\n\`\`\``,
    () => `| Word | Sense |\n|---|---|\n${many(5, () => `| ${phrase(1)} | ${phrase(5)} |`).join("\n")}`,
    () => `${sentence()} $\\sqrt{x^${below(9)}} + \\frac{a}{b}$.`,
    () => many(4, () => `- ${sentence()}`).join("\n"),
  ];
  const paragraph = (n) =>
    `${sentence()}.${n === 1 ? `^[${sentence()}.]` : ""} ${sentence()} [@w${1 + below(8 * lessons)}, ${1 + below(99)}]. ${many(3, sentence).join(". ")}.`;
  const section = (n) => [`## ${capital(phrase(3))} ${n}`, ...many(4, paragraph), extras[n - 1]()].join("\n\n");
  return many(lessons, (n) => {
    const file = `${String(n).padStart(3, "0")}.md`;
    save(file, `# Lesson ${n}\n\n${many(5, section).join("\n\n")}\n`);
    return file;
  });
}
