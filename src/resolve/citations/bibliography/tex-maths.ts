/** A formula in a reference, in the plain signs and the few marks that CSL has: `\frac{1}{2}` becomes 1/2. */
import { createRequire } from "node:module";
import type { XmlElement } from "@rgrove/parse-xml";
import { modernised } from "../../maths/older-tex.ts";

const load = createRequire(import.meta.url);

/** The combining character for each accent that MathML sets over a letter. */
const accentsOver = new Map([
  ["^", "\u0302"],
  ["ˆ", "\u0302"],
  ["~", "\u0303"],
  ["˜", "\u0303"],
  ["‾", "\u0304"],
  ["¯", "\u0304"],
  ["˙", "\u0307"],
  ["¨", "\u0308"],
  ["→", "\u20d7"],
]);

const withoutMarks = (text: string): string => text.replace(/<\/?(i|sup|sub)>/g, "");

function bracketed(text: string): string {
  return /^([\d.]+|.|\(.*\))$/u.test(withoutMarks(text)) ? text : `(${text})`;
}

function raised(text: string): string {
  if (text === "∘") return "°";
  return /^[′″]+$/.test(text) ? text : `<sup>${text}</sup>`;
}

function operator({ text }: XmlElement, inScript: boolean): string {
  // The invisible operators of MathML, such as the one between "log" and its argument.
  const sign = text.replace(/[\u2061-\u2064]/g, "");
  return !inScript && /^[=<>≤≥≠≈→∈]$/.test(sign) ? ` ${sign} ` : sign;
}

function toText(element: XmlElement, inScript: boolean): string {
  const hasScripts = /^m(sub|sup|under|over)/.test(element.name);
  const children = element.children.filter((child): child is XmlElement => child.type === "element");
  const parts = children.map((child, index) => toText(child, inScript || (hasScripts && index > 0)));
  const [first = "", second = "", third = ""] = parts;
  switch (element.name) {
    case "mi":
      return /^[a-zA-Z]$/.test(element.text) && !element.attributes.mathvariant
        ? `<i>${element.text}</i>`
        : element.text;
    case "mo":
      return operator(element, inScript);
    case "mspace":
      return Number.parseFloat(element.attributes.width ?? "") > 0 ? " " : "";
    case "msup":
      return first + raised(second);
    case "mover":
      return first + (accentsOver.get(second.trim()) ?? raised(second));
    case "msub":
    case "munder":
      return `${first}<sub>${second}</sub>`;
    case "msubsup":
    case "munderover":
      return `${first}<sub>${second}</sub>${raised(third)}`;
    case "mfrac":
      // A binomial coefficient is a fraction with no line.
      return element.attributes.linethickness ? `${first}, ${second}` : `${bracketed(first)}/${bracketed(second)}`;
    case "msqrt":
      return `√${bracketed(parts.join(""))}`;
    case "mroot":
      return `${raised(second)}√${bracketed(first)}`;
    case "mphantom":
      return "";
    case "mtr":
      return `${parts.join(", ")}; `;
    default:
      return parts.length > 0 ? parts.join("") : element.text;
  }
}

/** Nothing if the formula is bad. Few bibliographies have any, so the libraries load only here. */
export function formulaAsText(tex: string): string | undefined {
  const temml: typeof import("temml") = load("temml");
  const { parseXml }: typeof import("@rgrove/parse-xml") = load("@rgrove/parse-xml");
  try {
    const { root } = parseXml(temml.renderToString(modernised(tex), { throwOnError: true, xml: true }));
    const text = root ? toText(root, false) : "";
    return text.replaceAll("</i><i>", "").replace(/ +/g, " ").trim();
  } catch {
    return undefined;
  }
}
