import type { Course } from "../model/course.ts";
import type { Report } from "../model/report.ts";
import { collect } from "../model/walk.ts";

/**
 * The settings that differ for a printer, who adds their own marks. A link cannot be clicked on paper, so it says where
 * it leads, unless the course has settled that or its pages must stay those of the page list.
 */
export function withPrintSettings(course: Course, report: Report): Course {
  const { page, metadata, pageList } = course.settings;
  const isChosen = metadata["links-as-notes"] !== undefined;
  if (pageList && !isChosen && course.lessons.some(({ body }) => collect(body, "link").length > 0)) {
    report("links-not-printed", course.settings.positions["page-list"], {});
  }
  const isSettled = isChosen || pageList;
  const forPrint = { ...page, cropMarks: false, linksAsNotes: page.linksAsNotes || !isSettled };
  return { ...course, settings: { ...course.settings, page: forPrint } };
}
