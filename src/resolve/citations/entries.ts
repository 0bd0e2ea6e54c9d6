/** The entries of a list of references, with their links back to the citations. */
import { className } from "../../model/class-names.ts";
import type { Course } from "../../model/course.ts";
import { div, linkTo, paragraph, span, text } from "../../model/nodes.ts";
import type { Node } from "../../model/tree.ts";
import { asBoolean } from "../../model/values.ts";
import type { Reference } from "./job.ts";
import { fromEngine } from "./rich-text.ts";

/** For each lesson's path, the works that it cites or lists, each with the ids of its citations there. */
export type Uses = Map<string, Map<string, string[]>>;

/** Makes a list. That of one `lesson` leads back to each citation there, and any other to each lesson that cites. */
export type ListMaker = (works: Reference[], lesson?: string, id?: string) => Node;

export const entryId = (key: string): string => `ref-${key.replace(/\s/g, "-")}`;

function linksToCitations(key: string, lesson: string, uses: Uses, { labels }: Course): Node[] {
  const ids = uses.get(lesson)?.get(key) ?? [];
  return ids.flatMap((id, index) => {
    const pairs = { role: "doc-backlink", "aria-label": `${labels["back-to-text"]} ${index + 1}` };
    const arrow = text(`↩\uFE0E${ids.length > 1 ? index + 1 : ""}`);
    return [text(" "), linkTo({ lesson, id }, [arrow], { pairs })];
  });
}

/** For each work, "Cited in" and a link to its first citation in each lesson. */
function linksToLessons(uses: Uses, { lessons, labels }: Course): Map<string, Node[]> {
  const titles = new Map(lessons.map(({ path, title }) => [path, title]));
  const links = new Map<string, Node[]>();
  for (const [lesson, works] of uses) {
    for (const [key, [id]] of works) {
      if (!id) continue;
      const words = links.get(key) ?? [];
      words.push(text(words.length > 0 ? "; " : ` ${labels["cited-in"]} `));
      words.push(linkTo({ lesson, id }, [text(titles.get(lesson) ?? "")]));
      links.set(key, words);
    }
  }
  return links;
}

function onScreenOnly(backlinks: Node[]): Node[] {
  if (backlinks.length === 0) return [];
  const children = [span(backlinks, { classes: [className.backlinks] })];
  return [{ kind: "conditional", formats: ["site", "epub", "html"], children }];
}

export function listMaker(all: Reference[], uses: Uses, course: Course): ListMaker {
  const hasLinks = asBoolean(course.settings.metadata["link-bibliography"]) ?? true;
  const citedIn = linksToLessons(uses, course);
  const previous = new Map(all.map((work, index) => [work, all[index - 1]]));
  const parsed = new Map<string, Node[]>();

  function entry(work: Reference, above: Reference | undefined, lesson: string | undefined): Node {
    // A dash for a repeated author holds only under the entry that it follows in the whole list.
    const html = previous.get(work) === above ? work.html : (work.alone ?? work.html);
    const words = parsed.get(html) ?? fromEngine(html, [], hasLinks);
    parsed.set(html, words);
    const backlinks = lesson ? linksToCitations(work.key, lesson, uses, course) : (citedIn.get(work.key) ?? []);
    const body = paragraph([...words, ...onScreenOnly(backlinks)], true);
    return div([body], { id: entryId(work.key), classes: [className.cslEntry] });
  }

  return (works, lesson, id) => {
    const entries = works.map((work, index) => entry(work, works[index - 1], lesson));
    return div(entries, { id, classes: [className.references] });
  };
}
