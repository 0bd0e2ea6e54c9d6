/** Plain TeX's font switches, as in `{\rm max}`, which Pandoc does not know. */

const commands = new Map(
  Object.entries({
    rm: "mathrm",
    bf: "mathbf",
    it: "mathit",
    sf: "mathsf",
    tt: "mathtt",
    cal: "mathcal",
    mit: "mathit",
  }),
);
const opensGroup = /^(\{|\\left|\\begin)$/;
const closesGroup = /^(\}|\\right|\\end)$/;
const endsCell = /^(&|\\\\)$/;

/** A switch holds to the end of its group or cell, so that much becomes the argument of the newer command. */
export function withoutFontSwitches(tex: string): string {
  const outerCounts: number[] = [];
  let unclosed = 0;
  const rewritten = tex.replace(/\\[a-zA-Z]+|\\.|[{}&]/gs, (token) => {
    const command = commands.get(token.slice(1));
    if (command) {
      unclosed++;
      return `\\${command}{`;
    }
    if (opensGroup.test(token)) {
      outerCounts.push(unclosed);
      unclosed = 0;
      return token;
    }
    if (!closesGroup.test(token) && !endsCell.test(token)) return token;
    const braces = "}".repeat(unclosed);
    unclosed = closesGroup.test(token) ? (outerCounts.pop() ?? 0) : 0;
    return braces + token;
  });
  return rewritten + "}".repeat(unclosed);
}
