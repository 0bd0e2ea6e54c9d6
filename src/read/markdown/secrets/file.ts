/** Secrets in a file that is published as it is, such as a worksheet that a lesson links to. */
import type { Secrecy } from "../../../model/secret-names.ts";
import { toLines } from "../lines.ts";
import { findSecretBlocks } from "./blocks.ts";
import { judgeChunkOptions, judgeFenceInfo } from "./code.ts";
import { withoutComments } from "./comments.ts";
import { findSecretSpans } from "./spans.ts";
import { verbatimLines, withoutPrefix } from "./verbatim.ts";

const draftMark = /^["']?(draft["']?\s*[:=]\s*["']?(true|yes|on)|published["']?\s*:\s*["']?(false|no|off))\b/i;

const hidingMark = /^["']?solutions["']?\s*[:=].*instructor/i;

/** A line that is for the instructor, or that marks the whole as a draft. */
export function secretLine(text: string, given: Secrecy): number | undefined {
  // A notebook has each line of a cell between quotation marks.
  const lines = text
    .split("\n")
    .map((line) => /^\s*"(.*?)(?:\\n)?",?$/.exec(line)?.[1]?.replaceAll('\\"', '"') ?? line);
  const verbatim = verbatimLines(lines, false);
  const frontMatterEnd = /^\s*(---|\+\+\+)/.test(text)
    ? lines.findIndex((line, n) => n > 1 && /^[-+.]{3}/.test(line))
    : 0;
  const hidesOwn = lines.some((line, index) => index < frontMatterEnd && hidingMark.test(line));
  const secrecy = { ...given, hidesSolutions: given.hidesSolutions || hidesOwn };
  const uncommented = withoutComments(toLines(lines.join("\n"), { file: "" }), false, () => {});
  const isSecret = (line: string, index: number): boolean => {
    if (uncommented[index]?.text !== line || (index < frontMatterEnd && draftMark.test(line))) return true;
    const info = /^(?:`{3,}|~{3,})(.+)/.exec(withoutPrefix(line))?.[1];
    if (info && judgeFenceInfo(info, secrecy)) return true;
    const options = /^\S{1,2}\|/.test(withoutPrefix(line)) ? lines.slice(index, index + 5).map(withoutPrefix) : [];
    if (judgeChunkOptions(options.join("\n"), secrecy)) return true;
    const named = /^\\begin\{([\w-]+)\}|^\[!([\w-]+)\]/.exec(withoutPrefix(line));
    const marked = named ? `[]{.${named[1] ?? named[2]}}` : line;
    return !verbatim[index] && findSecretSpans(marked, secrecy, true).length > 0;
  };
  const index = findSecretBlocks(lines, secrecy)[0]?.first ?? lines.findIndex(isSecret);
  return index < 0 ? undefined : index + 1;
}
