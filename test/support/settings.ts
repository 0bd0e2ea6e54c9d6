/** Every setting needs a test made by one of these functions: test/read/settings/registry.test.ts sees to that. */
import { expect, test } from "vitest";
import type { BuildOptions } from "../../src/index.ts";
import { type Built, build, type Files } from "./build.ts";
import type { Pdf } from "./readers.ts";

interface Effect<Output> {
  /** As YAML, on one line. */
  value: string;
  /** Takes from the output what the setting should change. */
  read: (output: Output) => unknown;
  /** What `read` finds with the setting. */
  gives: unknown;
  /** What `read` finds without it. */
  otherwise: unknown;
}

interface Story extends Effect<Built> {
  /** The course but for its course.yaml. The default is one short lesson. */
  files?: Files;
  /** Other settings, as YAML, which hold with the setting and without it. */
  beside?: string;
  /** The default makes the EPUB alone. */
  options?: BuildOptions;
}

async function expectEffect<Output>(effect: Effect<Output>, withIt: Output, without: Output) {
  expect(effect.gives, "A setting that changes nothing is not shown to work").not.toEqual(effect.otherwise);
  expect(await effect.read(withIt), "With the setting").toEqual(effect.gives);
  expect(await effect.read(without), "Without the setting").toEqual(effect.otherwise);
}

function expectAccepted({ said }: Built) {
  expect(said.filter((each) => /(unknown|bad)-setting$/.test(each))).toEqual([]);
}

/** Builds a course with a setting in its course.yaml and without, and checks what each gives. */
export function testSetting(key: string, title: string, story: Story) {
  test(`${key}: ${title}`, async () => {
    const { files = { "a.md": "# A\n\nText." }, beside = "" } = story;
    const options: BuildOptions = { formats: ["epub"], ...story.options };
    const withIt = await build({ ...files, "course.yaml": `${key}: ${story.value}\n${beside}` }, options);
    const without = await build({ ...files, "course.yaml": beside }, options);
    expectAccepted(withIt);
    await expectEffect(story, withIt, without);
  });
}

interface PageStory extends Effect<Pdf> {
  /** The name of the handout that has the setting. Settings can share one if each reads only its own effect. */
  handout: string;
}

/**
 * Gives `testPageSetting`, which puts a setting in a lesson's front matter, and compares that handout with a plain one.
 * Typesetting is slow, so the lessons are one course, which is built once. Each has this `text`.
 */
export function sharedHandouts(text: string, files: Files) {
  const frontMatters = new Map([["plain", ""]]);
  let building: Promise<Built> | undefined;

  function buildAll(): Promise<Built> {
    const lessons = [...frontMatters].map(([name, yaml]) => [`${name}.md`, `---\ntitle: Tides\n${yaml}---\n${text}`]);
    return build({ ...files, ...Object.fromEntries(lessons) }, { formats: ["handouts"] });
  }

  return function testPageSetting(key: string, title: string, story: PageStory) {
    const earlier = frontMatters.get(story.handout) ?? "";
    frontMatters.set(story.handout, `${earlier}${key}: ${story.value}\n`);
    test(`${key}: ${title}`, async () => {
      building ??= buildAll();
      const built = await building;
      const open = (name: string) => built.pdf(new RegExp(`^handouts/${name}\\.pdf$`));
      expectAccepted(built);
      await expectEffect(story, await open(story.handout), await open("plain"));
    });
  };
}
