import type { Attributes } from "../../model/tree.ts";
import type { HtmlAttributes } from "../../text/markup.ts";

const everywhere = /^(lang|dir|title|style|role|hidden|translate|tabindex|on[a-z]+|aria-[a-z]+|data-[a-z\d_.-]+)$/;

/**
 * An author's attributes as HTML's. As in Pandoc, a pair that HTML does not know gains "data-".
 * `own` are the writer's: its `class` and `style` are joined to the author's, and the rest win.
 * `used` names the pairs that the writer has dealt with.
 */
export function htmlAttributes(given: Attributes, own: HtmlAttributes = {}, used: string[] = []): HtmlAttributes {
  const result: HtmlAttributes = { id: given.id || undefined, class: undefined };
  const classes = [own.class, ...given.classes];
  for (const [key, value] of Object.entries(given.pairs)) {
    const name = key.toLowerCase();
    if (used.includes(name)) continue;
    if (/^(fig-)?align$/.test(name) && /^(left|center|right)$/i.test(value))
      classes.push(`align-${value.toLowerCase()}`);
    else if (everywhere.test(name)) result[name] = value;
    else if (/^[a-z][a-z\d_.-]*$/.test(name)) result[`data-${name}`] = value;
  }
  const style = [own.style, result.style].filter(Boolean).join("; ");
  for (const key in own) if (own[key] !== undefined) result[key] = own[key];
  return { ...result, class: [...new Set(classes.filter(Boolean))].join(" ") || undefined, style: style || undefined };
}
