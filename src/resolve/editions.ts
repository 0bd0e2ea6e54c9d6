import { type Course, mapBodies, withoutEmptiedLessons } from "../model/course.ts";
import { secrecyOf } from "../model/secret-names.ts";
import { withoutSecrets } from "../model/secrets.ts";

/** The reader has left the instructor's text out of the learner's edition. This takes out what a transform has marked. */
export function resolveEditions(course: Course): Course {
  if (course.edition === "instructor") return course;
  const secrecy = secrecyOf(course.settings);
  const open = mapBodies(course, (body) => withoutSecrets(body, secrecy));
  // A lesson that is wholly the instructor's must not leave its title behind.
  return withoutEmptiedLessons(open, course);
}
