import { nearest } from "../../../text/nearest.ts";
import { labelKey } from "../escapes.ts";
import { endOf, type InlineSlipRule, quoted } from "./slip.ts";

const code = "link-as-text";
const words = String.raw`((?:[^[\]]|\[[^[\]]{0,80}\]){0,300})`;
const target = String.raw`((?:[^()\n]|\([^()\n]{0,80}\)){1,600})`;
const pictureEnding = "png|jpe?g|gif|svg|webp|avif";
const fileEnding = `${pictureEnding}|[rq]?md|html?|pdf|docx?|xlsx?|pptx?|csv|txt|zip|ipynb|mp[34]`;
const picture = new RegExp(String.raw`\.(${pictureEnding})(\s+".*")?$`, "i");
const file = new RegExp(String.raw`\.(${fileEnding})(#\S*)?(\s+["“].*["”])?$`, "i");

/** Brackets in prose are followed by remarks too, so only what cannot be a remark counts as an address. */
function isAddress(text: string): boolean {
  const [first = "", ...rest] = text.trim().split(/\s+/);
  if (rest.length > 0 && !/^["'].*["']$/.test(rest.join(" "))) return false;
  return /^<?(https?:\/\/|mailto:|www\.|\.\.?\/|#\p{L})/iu.test(first) || (file.test(first) && !first.includes("`"));
}

/** "[i][j]" and "[a-z][0-9]" are subscripts and patterns. */
function isWording(text: string): boolean {
  return /\p{L}{3}|\p{Lo}{2}|`/u.test(text) && !/^(\w-\w)+\w?$/.test(text);
}

export const linkSlips: InlineSlipRule[] = [
  {
    code,
    pattern: new RegExp(String.raw`\[${words}\]((?:https?://|[\p{L}\p{N}./])[^\s()[\]]{1,600})`, "gu"),
    judge(match, prose) {
      const [, text = "", written = ""] = match;
      const address = written.replace(/[.,;:]+$/, "");
      const sign = prose.text[match.index - 1] === "!" ? "!" : "";
      const isSure = sign ? picture.test(address) : isWording(text) && /^https?:/.test(address);
      if (!isSure || !prose.isText(match.index + text.length + 1)) return undefined;
      return { fault: "its address has no round brackets", remedy: `Write ${quoted(`${sign}[${text}](${address})`)}.` };
    },
  },
  {
    code,
    pattern: new RegExp(String.raw`\[${words}\](?:\s{1,9}\(|\s?（)${target}[)）]`, "g"),
    judge(match, prose) {
      const [, text = "", address = ""] = match;
      // "[x] (a.md)" is a task, and "[3] (https://…)" a source with a number.
      const isImage = prose.text[match.index - 1] === "!";
      if (!isAddress(address) || (!isImage && /^([ xX]|[\d, –-]*)$/.test(text))) return undefined;
      if (!prose.isText(match.index + text.length + 1)) return undefined;
      return {
        fault: 'its address must follow "]" at once, in plain round brackets',
        remedy: `Write ${quoted(`${isImage ? "!" : ""}[${text}](${address})`)}.`,
      };
    },
  },
  {
    code,
    pattern: new RegExp(String.raw`!(?<!\S!) {1,9}\[${words}\]\(${target}\)`, "g"),
    judge(match, prose) {
      const [, text, address = ""] = match;
      // French puts a space before the "!" that ends a sentence.
      const endsSentence = /[\p{L}\p{N}] $/u.test(prose.text.slice(Math.max(0, match.index - 2), match.index));
      if (endsSentence || !picture.test(address)) return undefined;
      return {
        fault: 'a space after "!" makes the image a link',
        remedy: `Write ${quoted(`![${text}](${address})`)}.`,
      };
    },
  },
  {
    code,
    pattern: new RegExp(String.raw`\[${words}\]\(${target}\)`, "g"),
    judge(match, prose) {
      const [, text = "", written = ""] = match;
      const address = written.trim();
      if (!prose.isText(match.index + text.length + 2) || !/\s/.test(address)) return undefined;
      if (!/^(https?:|\.{0,2}\/|#)/.test(address) && !file.test(address)) return undefined;
      const [, path = address, title] = /^(.*?)\s+["“](.*)["”]$/.exec(address) ?? [];
      const sign = prose.text[match.index - 1] === "!" ? "!" : "";
      const mended = `${sign}[${text}](${path.replace(/\s/g, "%20")}${title ? ` "${title}"` : ""})`;
      return { fault: "its address has a space in it", remedy: `Write ${quoted(mended)}.` };
    },
  },
  {
    code,
    pattern: new RegExp(String.raw`\[${words}\]\(([^\s()]{1,600})(?![^\s])(?![^()]{0,600}\))`, "g"),
    judge(match, prose) {
      const [, text = "", written = ""] = match;
      const address = written.replace(/[.,;:\]}]+$/, "");
      if (!isAddress(address) || !prose.isText(match.index + text.length + 2)) return undefined;
      return { fault: 'its address has no closing ")"', remedy: `Write ${quoted(`[${text}](${address})`)}.` };
    },
  },
  {
    code,
    pattern: /\(([^()]{1,300})\)\[([^\s[\]]{1,600})\]/g,
    judge(match, prose) {
      const [, first = "", second = ""] = match;
      if (!prose.isText(match.index + first.length + 2)) return undefined;
      if (!isAddress(second) && !isAddress(first)) return undefined;
      const mended = isAddress(second) ? `[${first}](${second})` : `[${second}](${first})`;
      return { fault: "its brackets are the wrong way round", remedy: `Write ${quoted(mended)}.` };
    },
  },
  {
    code,
    pattern: /\[([^[\]]{1,300})\] \[([^[\]]{1,100})\](?![([:])/g,
    judge(match, _, { reader }) {
      const [, text = "", label = ""] = match;
      if (!isWording(text) || text === "sic" || !reader.references[labelKey(label)]) return undefined;
      return { fault: "there is a space before its label", remedy: `Write ${quoted(`[${text}][${label}]`)}.` };
    },
  },
  {
    code,
    pattern: /\[(?<![\w\])]\[)\[(\p{L}[^[\]|\n]{2,200})(?:\|([^[\]\n]{1,200}))?\]\]/gu,
    judge(match, prose, { reader }) {
      const [whole, page = "", text = page] = match;
      if (!prose.isText(match.index + 1) || !reader.firstTime("wiki link")) return undefined;
      const sign = prose.text[match.index - 1] === "!" ? "!" : "";
      const address = file.test(page) ? page : page.replace(/(#.*)?$/, ".md");
      return {
        fault: `${quoted(whole)} is a wiki's form, which is not read here or elsewhere in this lesson`,
        remedy: `Write ${quoted(`${sign}[${text}](${address.replace(/\s/g, "%20")})`)}.`,
      };
    },
  },
  {
    code: "undefined-link-label",
    pattern: /\[(?<![\p{L}\p{N}\])_]\[)([^[\]]{1,300})\](?:\[([^[\]^@]{0,100})\])?(?![([{:])/gu,
    judge(match, prose, { reader, labels }) {
      const [, text = "", second] = match;
      const label = (second || text).replace(/\s+/g, " ").trim();
      if (!isWording(text) || /^[\^@!]/.test(text) || !prose.isText(endOf(match) - 1)) return undefined;
      if (reader.references[labelKey(label)] || (second && isAddress(second))) return undefined;
      const close = /\p{L}{3}/u.test(label) ? nearest(label, labels) : undefined;
      // Words in one pair of brackets are prose, unless they nearly match a definition.
      if (second === undefined && (!close || label.length < 5)) return undefined;
      const define = `add a line ${quoted(`[${label}]: ADDRESS`)}, with a blank line above it.`;
      const mended = close && quoted(`[${text}][${close}]`);
      return {
        fault: `the link label ${quoted(label)} is not defined`,
        remedy: mended ? `Did you mean ${mended}? If not, ${define}` : `To define it, ${define}`,
      };
    },
  },
  {
    code,
    pattern: /\[([^[\]]{1,300})\]\[([^\s[\]]{1,600})\]/g,
    judge([, text, address = ""]) {
      if (!isAddress(address)) return undefined;
      return { fault: "its address is in square brackets", remedy: `Write ${quoted(`[${text}](${address})`)}.` };
    },
  },
];
