/** PDF/UA wants all that a page draws to be marked: as the content of a tag, or as an artifact that is passed over. */

/** A run of a page's operators, with the id that the browser gave it, if any. */
export interface Stretch {
  id?: number;
  operators: string;
}

/** A string, in which nothing counts; the start of a tag's content; the start or end of any other mark. */
const marks = /\((?:\\.|[^\\)])*\)|\/\w+ ?<<\/MCID (\d+) ?>> ?BDC|\b(BDC|BMC|EMC)\b/gs;

/** The browser ends a line after each operator that paints. */
const painting = /(?:^| )(?:[fBb]\*?|[Ss]|sh|Do|T[jJ])$/m;

/** The marks round tags' content are taken off. Others stay, such as those that spell out a ligature. */
export function splitStretches(operators: string): Stretch[] {
  const stretches: Stretch[] = [];
  let start = 0;
  let id: number | undefined;
  let depth = 0;
  for (const match of operators.matchAll(marks)) {
    const [whole, number, operator] = match;
    const opens = number !== undefined && depth === 0;
    const closes = operator === "EMC" && depth === 1 && id !== undefined;
    if (number !== undefined || operator) depth += operator === "EMC" ? -1 : 1;
    if (!opens && !closes) continue;
    stretches.push({ id, operators: operators.slice(start, match.index) });
    start = match.index + whole.length;
    id = opens ? Number(number) : undefined;
  }
  return [...stretches, { id, operators: operators.slice(start) }];
}

export function hasText({ operators }: Stretch): boolean {
  return / T[jJ]$/m.test(operators);
}

/** The names of the images and forms that it draws. */
export function drawnNames({ operators }: Stretch): string[] {
  return operators.includes(" Do") ? Array.from(operators.matchAll(/^\/(\w+) Do$/gm), ([, name = ""]) => name) : [];
}

/** Each drawing of an image or a form as a part of its own. */
export function splitAtDrawn({ operators }: Stretch): string[] {
  return operators.split(/^(\/\w+ Do)$/m);
}

export function asContent(operators: string, role: string, id: number): string {
  return `/${role} <</MCID ${id}>> BDC${operators}EMC\n`;
}

export function asArtifact(operators: string): string {
  return painting.test(operators) ? `\n/Artifact BMC\n${operators}\nEMC\n` : operators;
}
