/** The Markdown of a field in CSL YAML, as the text of a CSL variable. */
import { formulaAsText } from "./tex-maths.ts";

const keepingCase = (text: string): string => `<span class="nocase">${text}</span>`;

/** Each form, with what its inner text becomes. The first that fits at a place counts. */
const forms: [RegExp, (inner: string) => string][] = [
  [/\\([!-/:-@[-`{-~])/y, (sign) => sign],
  [/<(https?:\/\/[^\s<>]+)>/y, (address) => address],
  [/(https?:\/\/\S+|<\/?[a-z]+\b[^<>]*>)/y, (addressOrTag) => addressOrTag],
  [/`([^`]+)`/y, keepingCase],
  [/\$(?!\s)([^$]+)(?<!\s)\$(?!\d)/y, (tex) => keepingCase(formulaAsText(tex) ?? `$${tex}$`)],
  [/\[((?:[^[\]]|\[[^[\]]*\])*)\]\{\.nocase\}/y, (inner) => keepingCase(markdownText(inner))],
  [
    /\[((?:[^[\]]|\[[^[\]]*\])*)\]\{\.smallcaps\}/y,
    (inner) => `<span style="font-variant:small-caps;">${markdownText(inner)}</span>`,
  ],
  [/\[([^[\]]*)\]\{[^{}]*\}/y, markdownText],
  [/\*\*\*(?!\s)([^*]+)(?<!\s)\*\*\*/y, (inner) => `<b><i>${markdownText(inner)}</i></b>`],
  [/\*\*(?!\s)(.+?)(?<![\s\\])\*\*/y, (inner) => `<b>${markdownText(inner)}</b>`],
  [/\*(?!\s)((?:\\.|[^*\\])+)(?<!\s)\*/y, (inner) => `<i>${markdownText(inner)}</i>`],
  [/(?<![\p{L}\p{N}])_(?!\s)([^_]+)(?<!\s)_(?![\p{L}\p{N}])/uy, (inner) => `<i>${markdownText(inner)}</i>`],
  [/~([^\s~]+)~/y, (inner) => `<sub>${markdownText(inner)}</sub>`],
  [/\^([^\s^]+)\^/y, (inner) => `<sup>${markdownText(inner)}</sup>`],
  [/(---?)/y, (dashes) => (dashes === "--" ? "–" : "—")],
];

function formAt(markdown: string, offset: number): { text: string; end: number } {
  for (const [pattern, convert] of forms) {
    pattern.lastIndex = offset;
    const match = pattern.exec(markdown);
    if (match) return { text: convert(match[1] ?? ""), end: offset + match[0].length };
  }
  return { text: markdown.charAt(offset), end: offset + 1 };
}

export function markdownText(markdown: string): string {
  const opening = /[\\<`$[*_~^]|--|https?:/g;
  let text = "";
  let copied = 0;
  for (let match = opening.exec(markdown); match; match = opening.exec(markdown)) {
    const form = formAt(markdown, match.index);
    text += markdown.slice(copied, match.index) + form.text;
    copied = form.end;
    opening.lastIndex = form.end;
  }
  return text + markdown.slice(copied);
}
