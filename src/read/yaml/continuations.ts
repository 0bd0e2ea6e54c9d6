/**
 * Jekyll and Pandoc read YAML with libyaml, which lets the later lines of a quoted or bracketed value have any indent.
 * YAML 1.2 does not.
 */

/** The indent, dashes, key, anchor and tag that may come before a value. */
const beforeValue =
  /^( *(?:- +)*)((?:"[^"]*"|'[^']*'|[^\s"'[{#](?:(?! #).){0,200}?) ?:(?:[ \t]+|$))?(?:[&!]\S*[ \t]+)*/;

/** The offset after the mark that closes the quotation at `start`. */
function endOfQuotation(source: string, start: number): number | undefined {
  const mark = source[start];
  for (let at = start + 1; at < source.length; at++) {
    const isEscape = mark === '"' ? source[at] === "\\" : source.startsWith("''", at);
    if (isEscape) at++;
    else if (source[at] === mark) return at + 1;
  }
  return undefined;
}

function endOfLine(source: string, start: number): number {
  const end = source.indexOf("\n", start);
  return end < 0 ? source.length : end;
}

/** The offset after the bracket that closes the list or map at `start`. */
function endOfBrackets(source: string, start: number): number | undefined {
  let depth = 0;
  let previous = "[";
  let at: number | undefined = start;
  while (at !== undefined && at < source.length) {
    const sign = source.charAt(at);
    if (sign === "#" && /[\s[{,]/.test(source.charAt(at - 1))) {
      at = endOfLine(source, at);
      continue;
    }
    // An apostrophe inside a word opens no quotation.
    const opensQuotation: boolean = /["']/.test(sign) && /[[{,:]/.test(previous);
    at = opensQuotation ? endOfQuotation(source, at) : at + 1;
    if (sign === "[" || sign === "{") depth++;
    if (sign === "]" || sign === "}") depth--;
    if (depth === 0) return at;
    if (/\S/.test(sign)) previous = sign;
  }
  return undefined;
}

/** The offset after the lines that go on with a value that has no quotation marks. Marks in them are only text. */
function endOfText(source: string, start: number, indent: number): number {
  let end = start;
  while (end < source.length) {
    const next = endOfLine(source, end + 1);
    const ownIndent = source.slice(end + 1, next).search(/[^ ]/);
    if (ownIndent >= 0 && ownIndent <= indent) break;
    end = next;
  }
  return end;
}

/** The same YAML in the strict form, line for line. */
export function withIndentedContinuations(source: string): string {
  const pieces: string[] = [];
  let start = 0;
  while (start < source.length) {
    const lineEnd = endOfLine(source, start);
    const [lead = "", margin = "", key] = beforeValue.exec(source.slice(start, lineEnd)) ?? [];
    const valueStart = start + lead.length;
    const sign = source.charAt(valueStart);
    if (!/["'[{]/.test(sign)) {
      const indent = key ? margin.length : Math.max(0, margin.lastIndexOf("-"));
      const opensText = /[|>]/.test(sign) || (/[^\s#]/.test(sign) && lead.trim() !== "");
      const end = opensText ? endOfText(source, lineEnd, indent) : lineEnd;
      pieces.push(source.slice(start, end));
      start = end + 1;
      continue;
    }
    const valueEnd = /["']/.test(sign) ? endOfQuotation(source, valueStart) : endOfBrackets(source, valueStart);
    if (valueEnd === undefined) return [...pieces, source.slice(start)].join("\n");
    const end = endOfLine(source, valueEnd);
    const value = source.slice(start, valueEnd);
    const rest = source.slice(valueEnd, end);
    // A mark that was left open by mistake must not swallow the line that keeps a lesson from its readers.
    const isSound = /^\s*(#|$)/.test(rest) && (sign === "{" || !/\n(draft|published)\s*:/i.test(value));
    const indented = value.replaceAll("\n", `\n${" ".repeat(margin.length + 1)}`);
    pieces.push((isSound ? indented : value) + rest);
    start = end + 1;
  }
  return `${pieces.join("\n")}\n`;
}
