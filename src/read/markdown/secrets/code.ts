/** A mark for the instructor on a code fence, in any of the ways in which tools write a class there. */
import { judgeBlock, judgeName, type Secrecy, type Secret } from "../../../model/secret-names.ts";
import { looseAttributes } from "./marks.ts";

/** `info` is all that follows the fence. The label of a chunk, as in `{r instructors}`, is no class. */
export function judgeFenceInfo(info: string, secrecy: Secrecy): Secret | undefined {
  const [, engine, options] = /^\s*\{+(\w+)(.*)/s.exec(info) ?? [];
  if (engine === undefined || options === undefined) return judgeBlock(looseAttributes(info, true), secrecy);
  const given = looseAttributes(options, false);
  const label = /^[\s,]+([\w-]+)\s*[,}]/.exec(options)?.[1] ?? given.pairs.label ?? "";
  // learnr gives an exercise's solution a label that ends so.
  if (secrecy.hidesSolutions && /-solution$/.test(label)) return {};
  return judgeName(engine, secrecy) ?? judgeName(given.pairs.type ?? "", secrecy) ?? judgeBlock(given, secrecy);
}

/** The same for the options that Quarto writes inside a chunk, as in `#| classes: instructor`. */
export function judgeChunkOptions(text: string, secrecy: Secrecy): Secret | undefined {
  const options = /^\s*(?:(?:#|\/\/|%%|--) ?\|.*(?:\n|$))+/.exec(text)?.[0].replace(/^\s*\S+? ?\|/gm, "") ?? "";
  const values = options.matchAll(/(?:^|,)\s*(?:class[\w.-]*|attr[\w.-]*|tags)\s*[:=](.*(?:\n\s*- .*)*)/gm);
  const classes = [...values].flatMap(([, value = ""]) => value.match(/[\p{L}\p{N}_][\p{L}\p{N}_-]*/gu) ?? []);
  const id = /^\s*label:\s*["']?([\w:-]+)/m.exec(options)?.[1];
  return judgeBlock({ id, classes, pairs: {} }, secrecy);
}
