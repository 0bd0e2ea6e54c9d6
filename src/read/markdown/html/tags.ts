const value = String.raw`"[^"]*"|'[^']*'|[^\s"'<>]+`;

/** An opening or closing tag. As in Pandoc, a name with a colon or an at sign is an address, not a tag. */
export const tagPattern = String.raw`<[a-zA-Z][\w-]*(?:\s*(?<=[\s"'])[a-zA-Z_:@][\w:.@-]*(?:\s*=\s*(?:${value}))?;?){0,60}\s*/?>|</[a-zA-Z][\w-]*\s*>`;

export const blockTag =
  /^<\/?(address|article|aside|blockquote|body|canvas|caption|center|col|colgroup|dd|details|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frameset|h[1-6]|head|header|hgroup|hr|html|li|link|main|menu|meta|nav|ol|p|pre|section|style|summary|table|tbody|td|tfoot|th|thead|tr|ul)(?=[\s/>]|$)/i;

/** No Markdown is read inside these. */
export const verbatimTag = /^<(script|style|pre|textarea|svg|math)(?=[\s>]|$)/i;
