import type { Course } from "../../model/course.ts";
import type { Language } from "../../model/lesson-language.ts";
import type { Anchor, Kind, Node, NodeOf, Note } from "../../model/tree.ts";

/** What sets one HTML target apart from the others. */
export interface Profile {
  /** For its labels, the sizes of its images and `settings.headingShift`. */
  course: Course;
  /** The language of the page. By default, that of the course, or of its lesson if it has only one. */
  language?: Language;
  /** XML, not HTML: the text of a raw `style` is escaped, and `svg` and `math` name their namespaces. */
  xhtml?: boolean;
  /** Folded boxes become `<details>`. */
  folds?: boolean;
  /** The URL of a place in the course. With none, a link to it is plain text. */
  href(target: Anchor): string | undefined;
  /** The URL of a key of `Course.assets`. With none, a link is plain text and an image is its description. */
  asset(key: string, use: "image" | "link"): string | undefined;
  /** The target's own markup for some kinds of node. Returning nothing leaves the node to `html.standard`. */
  nodes?: { [K in Kind]?: (node: NodeOf<K>, html: Renderer) => string | undefined };
}

/** Renders the nodes of one page. Run `selectFormat` on the course first. */
export interface Renderer {
  profile: Profile;
  render(nodes: Node[]): string;
  /** A node's usual markup, whatever the profile has for its kind. */
  standard(node: Node): string;
  /** The notes whose calls were rendered in the usual way, for `renderNotes` or a list of the target's own. */
  notes: Note[];
  /** What the nodes round the one being rendered say of its language. */
  language: Partial<Language>;
  /** The direction of the text at the node being rendered. */
  direction(): string;
  /** The `language` at each note's call. Its text stands elsewhere on the page, and must say it again. */
  noteLanguages: Map<Note, Partial<Language>>;
}
