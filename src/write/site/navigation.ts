/** The course's lessons as the templates list them. Every `url` is from the top of the site. */
import type { Course, Lesson } from "../../model/course.ts";
import { fill } from "../../model/labels.ts";
import { asBoolean, asText } from "../../model/values.ts";
import { encodePath } from "../../text/url.ts";
import { pageOf } from "./lesson-html.ts";

export interface Item {
  title: string;
  number?: string;
  url: string;
  depth: number;
  draft: boolean;
}

/** A part, the appendices, or a run of lessons that is in neither. */
export interface Group {
  title?: string;
  url?: string;
  lessons: Item[];
}

export function itemOf(lesson: Lesson, { labels, settings }: Course): Item {
  const top = lesson.body.find((node) => node.kind === "heading");
  const isHome = lesson.slug === "index" && lesson.title === settings.title;
  return {
    title: isHome ? labels.home : lesson.title,
    number: isHome ? undefined : top?.number,
    url: encodePath(pageOf(lesson)),
    depth: lesson.depth || (lesson.continues && top ? 1 : 0),
    draft: asBoolean(lesson.metadata.draft) ?? false,
  };
}

export function groupsOf(course: Course): Group[] {
  const groups: Group[] = [];
  let current: string | undefined;
  for (const lesson of course.lessons) {
    const title =
      course.parts[lesson.part ?? -1]?.title ?? (lesson.matter === "appendix" ? course.labels.appendices : undefined);
    const key = `${lesson.part} ${title}`;
    if (key !== current) groups.push({ title, lessons: [] });
    current = key;
    const group = groups.at(-1);
    const item = itemOf(lesson, course);
    if (group && lesson.matter === "part") group.url = item.url;
    else group?.lessons.push(item);
  }
  return groups;
}

function minutesOf({ metadata }: Lesson, key: string): number {
  return Math.max(0, Number.parseFloat(asText(metadata[key]) ?? "")) || 0;
}

/** "Teaching: 20 min". */
export function timingsOf(lesson: Lesson, { labels }: Course): string[] {
  return (["teaching", "exercises"] as const)
    .filter((key) => minutesOf(lesson, key))
    .map((key) => `${labels[key]}${labels.colon} ${fill(labels.minutes, { count: String(minutesOf(lesson, key)) })}`);
}

export function scheduleOf(course: Course): (Item & { starts: string; duration: string })[] {
  let elapsed = 0;
  return course.lessons.flatMap((lesson) => {
    const minutes = minutesOf(lesson, "teaching") + minutesOf(lesson, "exercises") + minutesOf(lesson, "break");
    const starts = `${Math.floor(elapsed / 60)}:${String(Math.round(elapsed % 60)).padStart(2, "0")}`;
    elapsed += minutes;
    return minutes
      ? { ...itemOf(lesson, course), starts, duration: fill(course.labels.minutes, { count: String(minutes) }) }
      : [];
  });
}
