import type { Course } from "../model/course.ts";

/**
 * The settings that differ for a printer, who adds their own marks. A link cannot be clicked on paper, so it says where
 * it leads, unless the course has settled that or its pages must stay those of the page list.
 */
export function withPrintSettings(course: Course): Course {
  const { page, metadata, pageList } = course.settings;
  const isSettled = metadata["links-as-notes"] !== undefined || pageList;
  const forPrint = { ...page, cropMarks: false, linksAsNotes: page.linksAsNotes || !isSettled };
  return { ...course, settings: { ...course.settings, page: forPrint } };
}
