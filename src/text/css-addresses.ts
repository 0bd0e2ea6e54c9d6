/**
 * Finds the addresses in CSS with a CSS tokenizer, so that letter case, escapes and comments hide none.
 * Tokens are used rather than a syntax tree, which passes over whatever it does not understand.
 */
import { createRequire } from "node:module";

type CssTree = typeof import("css-tree");

export interface CssAddress {
  /** "file" is a value such as `url()`. The others are whole at-rules. */
  kind: "file" | "import" | "namespace" | "charset";
  /** Without escapes. Absent if it is broken, or if only a browser could work it out, as in `src(var(--a))`. */
  url?: string;
  /** What follows the address of an import, such as "print". */
  conditions: string;
  /** Its source, and the offset of that. */
  written: string;
  start: number;
}

interface Token {
  type: "url" | "string" | "function" | "at-rule" | "open" | "close" | "end" | "comment" | "other";
  /** The decoded content of a URL or a string, or the name of a function or an at-rule in lower case. */
  value?: string;
  start: number;
  end: number;
}

const require = createRequire(import.meta.url);

function tokensOf(css: string): Token[] {
  const { tokenize, tokenTypes: types }: Pick<CssTree, "tokenize" | "tokenTypes"> = require("css-tree/tokenizer");
  const { ident, string, url }: Pick<CssTree, "ident" | "string" | "url"> = require("css-tree/utils");
  const describe = (type: number, text: string): Pick<Token, "type" | "value"> => {
    switch (type) {
      case types.Url:
        return { type: "url", value: url.decode(text) };
      case types.BadUrl:
        return { type: "url" };
      case types.String:
        return { type: "string", value: string.decode(text) };
      case types.Function:
        return { type: "function", value: ident.decode(text.slice(0, -1)).toLowerCase() };
      case types.AtKeyword:
        return { type: "at-rule", value: ident.decode(text.slice(1)).toLowerCase() };
      case types.LeftParenthesis:
        return { type: "open" };
      case types.RightParenthesis:
        return { type: "close" };
      case types.Semicolon:
      case types.LeftCurlyBracket:
      case types.RightCurlyBracket:
        return { type: "end", value: text };
      case types.Comment:
        return { type: "comment" };
      default:
        return { type: "other" };
    }
  };
  const tokens: Token[] = [];
  tokenize(css, (type, start, end) => {
    if (type !== types.WhiteSpace) tokens.push({ ...describe(type, css.slice(start, end)), start, end });
  });
  return tokens;
}

/** The index of the bracket that closes the function at `from`, or of the last token. */
function closingBracket(tokens: Token[], from: number): number {
  let depth = 0;
  for (let index = from; index < tokens.length; index++) {
    const type = tokens[index]?.type;
    if (type === "function" || type === "open") depth++;
    if (type === "close") depth--;
    if (depth === 0) return index;
  }
  return tokens.length - 1;
}

/** An address, and the index of its last token. */
interface Found {
  url?: string;
  last: number;
}

/** `url()` or `src()` in any spelling, if one starts at `index`. */
function urlAt(css: string, tokens: Token[], index: number): Found | undefined {
  const token = tokens[index];
  if (token?.type === "url") return { url: token.value, last: index };
  if (token?.type !== "function" || (token.value !== "url" && token.value !== "src")) return undefined;
  const last = closingBracket(tokens, index);
  const first = tokens[index + 1];
  if (first?.type === "string") return { url: first.value, last };
  // The tokenizer takes an escaped name such as `\75rl(` for a plain function.
  const unquoted = token.value === "url" ? css.slice(token.end, tokens[last]?.start).trim() : undefined;
  return { url: unquoted, last };
}

function stringAt(tokens: Token[], index: number): Found | undefined {
  const token = tokens[index];
  return token?.type === "string" ? { url: token.value, last: index } : undefined;
}

/** Inside these functions, a bare string is an address. */
const takesStrings = /^(-[a-z]+-)?(image-set|image)$/;
/** These can bring in a string from elsewhere. */
const substitutes = /^(var|env|attr|if|inherit|--.*)$/;

function imageOptionAt(tokens: Token[], index: number): Found | undefined {
  const token = tokens[index];
  if (token?.type === "function" && substitutes.test(token.value ?? "")) return { last: closingBracket(tokens, index) };
  const before = tokens[index - 1];
  const isMediaType = before?.type === "function" && before.value === "type";
  return isMediaType ? undefined : stringAt(tokens, index);
}

/** An at-rule that has no block, if one starts at `index`. */
function atRuleAt(css: string, tokens: Token[], index: number): { address: CssAddress; last: number } | undefined {
  const token = tokens[index];
  const kind = token?.value;
  if (token?.type !== "at-rule" || (kind !== "import" && kind !== "namespace" && kind !== "charset")) return undefined;
  let found: Found | undefined;
  let last = index;
  while (last + 1 < tokens.length && tokens[last + 1]?.type !== "end") {
    last++;
    if (found) continue;
    found = urlAt(css, tokens, last) ?? stringAt(tokens, last);
    last = found?.last ?? last;
  }
  const conditions = found ? css.slice(tokens[found.last]?.end, tokens[last]?.end).trim() : "";
  if (tokens[last + 1]?.value === ";") last++;
  const written = css.slice(token.start, tokens[last]?.end);
  return { address: { kind, url: found?.url, conditions, written, start: token.start }, last };
}

/** Every address in a stylesheet or a `style` attribute, in order. */
export function cssAddresses(css: string): CssAddress[] {
  // CSS has no escape for these two signs, so text without them names nothing.
  if (!/[(@]/.test(css)) return [];
  const tokens = tokensOf(css).filter(({ type }) => type !== "comment");
  const addresses: CssAddress[] = [];
  let imageEnd = -1;
  let taken = -1;
  for (const [index, token] of tokens.entries()) {
    if (index <= taken) continue;
    const rule = atRuleAt(css, tokens, index);
    const file = urlAt(css, tokens, index) ?? (index <= imageEnd ? imageOptionAt(tokens, index) : undefined);
    if (rule) {
      addresses.push(rule.address);
      taken = rule.last;
    } else if (file) {
      const written = css.slice(token.start, tokens[file.last]?.end);
      addresses.push({ kind: "file", url: file.url, conditions: "", written, start: token.start });
      taken = file.last;
    } else if (index > imageEnd && token.type === "function" && takesStrings.test(token.value ?? "")) {
      imageEnd = closingBracket(tokens, index);
    }
  }
  return addresses;
}

/** Puts what `replace` returns in the place of each address. */
export function replaceCssAddresses(css: string, replace: (address: CssAddress) => string): string {
  let result = "";
  let copied = 0;
  for (const address of cssAddresses(css)) {
    // The space keeps the two sides of a gap from joining into a new word, such as "url(".
    result += css.slice(copied, address.start) + (replace(address) || " ");
    copied = address.start + address.written.length;
  }
  return result + css.slice(copied);
}

/** Ends a comment or a string that is open at the end, which would change the meaning of any CSS joined to it. */
export function closedCss(css: string): string {
  const last = tokensOf(css).at(-1);
  const text = css.slice(last?.start, last?.end);
  if (last?.type === "comment" && (text.length < 4 || !text.endsWith("*/"))) return `${css}*/`;
  return last?.type === "string" ? `${css} \n` : css;
}
