import { className } from "../../../model/class-names.ts";
import { type Course, mapNodes } from "../../../model/course.ts";
import { hasClass, plainText, text } from "../../../model/nodes.ts";
import type { PageSettings } from "../../../model/settings.ts";

/**
 * With `links-as-notes`, prints the address of each link that stands in for an image or a film on the web. It goes in
 * brackets: a note that a writer added would change the numbers that citations have named.
 */
export function withAddresses(course: Course, page: PageSettings): Course {
  if (!page.linksAsNotes) return course;
  return mapNodes(course, "link", (link) => {
    const hidesAddress = hasClass(link, className.absentImage) && !plainText(link.children).includes(link.url);
    return hidesAddress ? [link, text(` (${link.url})`)] : link;
  });
}
