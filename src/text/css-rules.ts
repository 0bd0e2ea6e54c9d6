/** The plain rules of a stylesheet that hold on paper. */

export interface Declaration {
  /** "body", "@page :left". */
  selector: string;
  property: string;
  value: string;
}

const stringOrComment = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*.*?\*\//gs;

/** A rule round other rules that lets them hold in print. */
const holdsInPrint = /^@layer\b|^@media (?:.*, ?)?(?:only )?(?:print|all) ?(?:,|$)/;

/** In the order of the text, in lower case. Strings come out empty, and nested rules are left out. */
export function printDeclarations(css: string): Declaration[] {
  const declarations: Declaration[] = [];
  const open: string[] = [];
  const bare = css.replace(stringOrComment, " ").toLowerCase();
  for (const [, before = "", sign] of bare.matchAll(/([^{};]*)([{};]|$)/g)) {
    const text = before.replace(/\s+/g, " ").trim();
    if (sign === "{") {
      open.push(text);
      continue;
    }
    const selector = open.at(-1);
    const [, property, value] = /^([\w-]+) ?: ?(.+?)(?: ?! ?important)?$/.exec(text) ?? [];
    if (selector && property && value && open.slice(0, -1).every((outer) => holdsInPrint.test(outer))) {
      declarations.push({ selector, property, value });
    }
    if (sign === "}") open.pop();
  }
  return declarations;
}
