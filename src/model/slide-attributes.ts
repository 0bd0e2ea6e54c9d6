/** What a heading, a `slide` block or the front matter says of a whole slide, in Pandoc's and reveal.js's names. */
import type { Course, Lesson } from "./course.ts";
import type { Declared } from "./settings.ts";
import type { Position } from "./tree.ts";
import { asMetadata, asText } from "./values.ts";

/** By names such as "background-image", without the "data-" that an author may put before them. */
export type SlideAttributes = Record<string, string>;

const slideAttribute = /^(?:data-)?((?:background|transition|auto-animate)(?:-[a-z-]+)?|visibility|state)$/;

export function isSlideAttribute(name: string): boolean {
  return slideAttribute.test(name);
}

export function slideAttributes(pairs: Record<string, string | undefined>): SlideAttributes {
  const found: SlideAttributes = {};
  for (const [written, value] of Object.entries(pairs)) {
    const name = slideAttribute.exec(written)?.[1];
    if (!name || value === undefined) continue;
    // Plain "background" takes a colour or an image.
    const isImage = name === "background" && /\.(svg|png|jpe?g|gif|webp|avif|bmp)$/i.test(value);
    found[isImage ? "background-image" : name] = value;
  }
  return found;
}

export interface DeclaredAttributes {
  attributes: SlideAttributes;
  position?: Position;
}

function declaring(key: string, lesson: Lesson, course: Course): Declared {
  return lesson.metadata[key] === undefined ? course.settings : lesson;
}

export function titleSlideAttributes(lesson: Lesson, course: Course): DeclaredAttributes {
  const key = "title-slide-attributes";
  const { metadata, positions } = declaring(key, lesson, course);
  const pairs = Object.entries(asMetadata(metadata[key])).map(([name, value]) => [name, asText(value)]);
  return { attributes: slideAttributes(Object.fromEntries(pairs)), position: positions[key] };
}

/** For each slide that has no background of its own. */
export function usualBackground(lesson: Lesson, course: Course): DeclaredAttributes {
  const key = "background-image";
  const { metadata, positions } = declaring(key, lesson, course);
  return { attributes: slideAttributes({ [key]: asText(metadata[key]) }), position: positions[key] };
}
