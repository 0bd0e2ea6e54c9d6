import type { Labels } from "../model/labels.ts";

export interface BoxKind {
  /** Its title, where the author gives none. */
  label?: keyof Labels;
  /** What its labels start with, as in `#exr-one`. */
  prefix?: string;
  numbered?: boolean;
  folded?: boolean;
  /** Set as running text, as a mathematical book sets it. */
  theorem?: boolean;
}

const theorem = (label: keyof Labels, prefix: string): BoxKind => ({ label, prefix, numbered: true, theorem: true });

export const boxKinds: ReadonlyMap<string, BoxKind> = new Map(
  Object.entries<BoxKind>({
    instructor: { label: "instructor" },
    note: { label: "note", prefix: "nte" },
    tip: { label: "tip", prefix: "tip" },
    important: { label: "important", prefix: "imp" },
    warning: { label: "warning", prefix: "wrn" },
    caution: { label: "caution", prefix: "cau" },
    objectives: { label: "objectives" },
    questions: { label: "questions" },
    keypoints: { label: "keypoints" },
    prereq: { label: "prereq" },
    checklist: { label: "checklist" },
    discussion: { label: "discussion" },
    exercise: { label: "exercise", prefix: "exr", numbered: true },
    challenge: { label: "challenge" },
    hint: { label: "hint", folded: true },
    solution: { label: "solution", prefix: "sol", folded: true },
    spoiler: { label: "details", folded: true },
    theorem: theorem("theorem", "thm"),
    lemma: theorem("lemma", "lem"),
    corollary: theorem("corollary", "cor"),
    proposition: theorem("proposition", "prp"),
    conjecture: theorem("conjecture", "cnj"),
    hypothesis: theorem("hypothesis", "hyp"),
    definition: theorem("definition", "def"),
    example: theorem("example", "exm"),
    algorithm: theorem("algorithm", "alg"),
    remark: { label: "remark", prefix: "rem", theorem: true },
    proof: { label: "proof", theorem: true },
    callout: {},
    testimonial: {},
    sidebar: {},
    "read-aloud": {},
  }),
);

export const otherNames: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "key-points": "keypoints",
    prerequisites: "prereq",
    danger: "caution",
    info: "note",
    answer: "solution",
    aside: "sidebar",
    "column-margin": "sidebar",
    readaloud: "read-aloud",
    rmdnote: "note",
    rmdtip: "tip",
    rmdimportant: "important",
    rmdwarning: "warning",
    rmdcaution: "caution",
  }),
);
