import { className } from "../model/class-names.ts";
import type { Lesson } from "../model/course.ts";
import { addLesson, type Course, mapBodies } from "../model/course.ts";
import type { Labels } from "../model/labels.ts";
import { heading, linkTo, paragraph, text } from "../model/nodes.ts";
import type { Box, Node } from "../model/tree.ts";
import { changeInside, collect, replaceNodes, rewrite } from "../model/walk.ts";

const isExercise = ({ type }: Box): boolean => type === "exercise" || type === "challenge";
const isSolution = ({ type }: Box): boolean => type === "solution";

/** The appendix, while solutions are moved to it. */
interface Appendix {
  path: string;
  body: Node[];
  labels: Labels;
  /** How many ids have been made for exercises and solutions that had none. */
  madeIds: number;
}

function idOf(box: Box, prefix: string, appendix: Appendix): string {
  if (box.attributes.id !== undefined) return box.attributes.id;
  appendix.madeIds++;
  return `${prefix}-${appendix.madeIds}`;
}

/** A solution as the appendix has it: unfolded, and titled with a reference to its exercise. */
function movedSolution(solution: Box, id: string, exercise: string | undefined, lesson: Lesson): Box {
  const title: Node[] = exercise ? [{ kind: "crossReference", label: exercise, form: "named" }] : solution.title;
  const ownTitle = exercise && solution.title.length > 0 ? [paragraph(solution.title)] : [];
  // Note labels are local to the lesson that they came from.
  const children = replaceNodes(solution.children, "note", (note) => ({
    ...note,
    name: note.name && `${lesson.path} ${note.name}`,
  }));
  const attributes = { ...solution.attributes, id };
  return { ...solution, title, children: [...ownTitle, ...children], folded: false, attributes };
}

/** Moves one lesson's solutions to the appendix, and gives what is left of its body. */
function moveFrom(lesson: Lesson, appendix: Appendix): Node[] {
  const moved: Node[] = [];
  let exercise: string | undefined;
  const body = rewrite(lesson.body, (node, inside) => {
    if (node.kind !== "box") return undefined;
    if (isExercise(node)) {
      exercise = idOf(node, `exr-${lesson.slug.replace(/[^\p{L}\p{N}]+/gu, "-")}`, appendix);
      return changeInside({ ...node, attributes: { ...node.attributes, id: exercise } }, inside);
    }
    if (!isSolution(node)) return undefined;
    const id = idOf(node, "solution", appendix);
    moved.push(movedSolution(node, id, exercise, lesson));
    const classes = ["solution-link", className.paged];
    return paragraph([linkTo({ lesson: appendix.path, id }, [text(appendix.labels.solution)], { classes })]);
  });
  if (moved.length > 0) {
    const title = heading(2, [text(lesson.title)], { classes: [className.unnumbered, className.unlisted] });
    appendix.body.push(title, ...moved);
  }
  return body;
}

/** With `solutions: appendix`, each solution leaves a link behind, and names its exercise where it arrives. */
export function moveSolutions(given: Course): Course {
  const { labels, settings, lessons } = given;
  if (settings.solutions !== "appendix") return given;
  if (!lessons.some(({ body }) => collect(body, "box").some(isSolution))) return given;
  const { course, lesson: added } = addLesson(given, ["solutions"], {
    title: labels.solutions,
    body: [],
    matter: "appendix",
    generated: "solutions",
  });
  const title = heading(1, [text(labels.solutions)], { id: "solutions" });
  const appendix: Appendix = { path: added.path, body: [title], labels, madeIds: 0 };
  return mapBodies(course, (_, lesson) => (lesson === added ? appendix.body : moveFrom(lesson, appendix)));
}
