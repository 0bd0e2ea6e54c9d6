import { className } from "../model/class-names.ts";
import { addLesson, type Course, mapBodies } from "../model/course.ts";
import { heading, linkTo, paragraph, text } from "../model/nodes.ts";
import type { Box, Node } from "../model/tree.ts";
import { changeInside, collect, replaceNodes, rewrite } from "../model/walk.ts";

const isExercise = ({ type }: Box): boolean => type === "exercise" || type === "challenge";
const isSolution = ({ type }: Box): boolean => type === "solution";

/** With `solutions: appendix`, each solution leaves a link behind, and names its exercise where it arrives. */
export function moveSolutions(given: Course): Course {
  if (
    given.settings.solutions !== "appendix" ||
    !given.lessons.some(({ body }) => collect(body, "box").some(isSolution))
  )
    return given;
  const { labels } = given;
  const moved: Node[] = [heading(1, [text(labels.solutions)], { id: "solutions" })];
  const { course, lesson: appendix } = addLesson(given, ["solutions"], {
    title: labels.solutions,
    body: [],
    matter: "appendix",
    generated: "solutions",
  });
  let count = 0;
  return mapBodies(course, (body, lesson) => {
    if (lesson === appendix) return moved;
    let exercise: string | undefined;
    let headed = false;
    return rewrite(body, (node, inside) => {
      if (node.kind !== "box") return undefined;
      if (isExercise(node)) {
        exercise = node.attributes.id ?? `exr-${lesson.slug.replace(/[^\p{L}\p{N}]+/gu, "-")}-${++count}`;
        return changeInside({ ...node, attributes: { ...node.attributes, id: exercise } }, inside);
      }
      if (!isSolution(node)) return undefined;
      if (!headed)
        moved.push(heading(2, [text(lesson.title)], { classes: [className.unnumbered, className.unlisted] }));
      headed = true;
      const id = node.attributes.id ?? `solution-${++count}`;
      const title: Node[] = exercise ? [{ kind: "crossReference", label: exercise, form: "named" }] : node.title;
      // Note labels are local to the lesson that they came from.
      const children = replaceNodes(node.children, "note", (note) => ({
        ...note,
        name: note.name && `${lesson.path} ${note.name}`,
      }));
      const own = exercise && node.title.length > 0 ? [paragraph(node.title)] : [];
      moved.push({
        ...node,
        title,
        children: [...own, ...children],
        folded: false,
        attributes: { ...node.attributes, id },
      });
      return paragraph([
        linkTo({ lesson: appendix.path, id }, [text(labels.solution)], { classes: ["solution-link", className.paged] }),
      ]);
    });
  });
}
