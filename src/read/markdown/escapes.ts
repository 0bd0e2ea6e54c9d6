import MarkdownIt from "markdown-it";

const { unescapeAll, normalizeReference } = new MarkdownIt("zero").utils;

/** With backslash escapes and entities undone. */
export const unescaped: (text: string) => string = unescapeAll;
/** Link labels ignore case and spacing. */
export const labelKey: (label: string) => string = normalizeReference;
