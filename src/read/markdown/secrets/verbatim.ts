/** Which parts of a text are code, found without parsing it. A mark there is an example, and hides nothing. */

/** What a line starts with inside quotations, lists and definitions. */
export const containerPrefix = /^(?:[\s>]|(?:[*+:~-]|\(?\w{1,3}[.)]|\[\^[^\]]+\]:)(?=\s))*/;

export function withoutPrefix(line: string): string {
  return line.replace(containerPrefix, "");
}

/** The line with spaces in place of its inline code. */
export function withoutCode(line: string): string {
  if (!line.includes("`")) return line;
  const runs = [...line.matchAll(/\\.|`+/gs)].filter(([run]) => run.startsWith("`") || run === "\\`");
  const lastOfLength = new Map(runs.map(([run], index) => [run.replace("\\", "").length, index]));
  let result = "";
  for (let index = 0; index < runs.length; index++) {
    const open = runs[index];
    if (!open || open[0] === "\\`" || (lastOfLength.get(open[0].length) ?? 0) <= index) continue;
    index++;
    while (runs[index]?.[0].replace("\\", "").length !== open[0].length) index++;
    const end = (runs[index]?.index ?? 0) + (runs[index]?.[0].length ?? 0);
    result += `${line.slice(result.length, open.index)}\`${" ".repeat(end - open.index - 2)}\``;
  }
  return result + line.slice(result.length);
}

function closerOf(line: string, withComments: boolean): RegExp | undefined {
  if (!/```|~~~|<[!p]/.test(line)) return undefined;
  const [, run] = /^(`{3,}(?=[^`]*$)|~{3,})/.exec(withoutPrefix(line)) ?? [];
  if (run) return new RegExp(`^[\\s>]*${run[0]}{${run.length},}\\s*$`);
  const bare = withoutCode(line);
  if (withComments && bare.lastIndexOf("<!--") > bare.lastIndexOf("-->")) return /-->/;
  return /<pre[\s>]/.test(bare) && !bare.includes("</pre>") ? /<\/pre>/ : undefined;
}

/** For each line, whether it is inside fenced code or an HTML comment. What is never closed is neither. */
export function verbatimLines(lines: string[], withComments = true): boolean[] {
  const verbatim = lines.map(() => false);
  const neverFound = new Set<string>();
  for (let start = 0; start < lines.length; start++) {
    const closer = closerOf(lines[start] ?? "", withComments);
    if (!closer || neverFound.has(closer.source)) continue;
    let end = start + 1;
    while (end < lines.length && !closer.test(lines[end] ?? "")) end++;
    if (end === lines.length) neverFound.add(closer.source);
    else {
      verbatim.fill(true, start + 1, end + 1);
      start = end;
    }
  }
  return verbatim;
}
