/** Writing tags and text that are right both as HTML and as XML. */

/** `true` writes a bare attribute; `false` and `undefined` write none. */
export type HtmlAttributes = Record<string, string | number | boolean | undefined>;

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
// biome-ignore lint/suspicious/noControlCharactersInRegex: XML forbids these even when escaped.
const special = /[&<>"\0-\x08\v\f\x0e-\x1f\uFFFE\uFFFF\p{Surrogate}]/gu;

export function escapeHtml(text: string): string {
  return text.replace(special, (sign) => entities[sign] ?? (sign === "\f" || sign === "\v" ? " " : "\uFFFD"));
}

const voidTags = new Set("area base br col embed hr img input link meta param source track wbr".split(" "));

export function isAttributeName(name: string): boolean {
  return /^[a-zA-Z_][\w.-]*(:[a-zA-Z_][\w.-]*)?$/.test(name);
}

/** `inner` is markup already. */
export function tag(name: string, attributes: HtmlAttributes, inner = ""): string {
  let open = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined || value === false) continue;
    open += ` ${key}="${value === true ? key : escapeHtml(String(value))}"`;
  }
  return voidTags.has(name) ? `${open} />${inner}` : `${open}>${inner}</${name}>`;
}
