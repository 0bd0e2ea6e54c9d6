/** Typed values from loosely typed settings. One that cannot be is reported, and left out. */

import { plainText } from "../../model/nodes.ts";
import type { Report } from "../../model/report.ts";
import type { Declared, Named, Value } from "../../model/settings.ts";
import type { Position } from "../../model/tree.ts";
import { asBoolean, asText, asTexts } from "../../model/values.ts";
import { parseValue } from "./inline.ts";

export interface Values {
  at(key: string): Position;
  /** `read` gives nothing for a value that is not what is `expected`. */
  checked<T>(key: string, expected: string, read: (value: Value) => T | undefined): T | undefined;
  flag(key: string): boolean | undefined;
  count(key: string, least: number, most: number): number | undefined;
  oneOf<T extends string>(key: string, choices: readonly T[]): T | undefined;
  /** Markdown as plain text. */
  plain(key: string, value?: Value): string | undefined;
  files(key: string, value?: Value): Named[];
}

export function valuesOf({ metadata, positions }: Declared, report: Report): Values {
  const at = (key: string): Position => positions[key] ?? { file: "" };
  const checked: Values["checked"] = (key, expected, read) => {
    const value = metadata[key];
    const result = value === undefined ? undefined : read(value);
    if (value !== undefined && result === undefined)
      report("bad-setting", at(key), { key, value: JSON.stringify(value).slice(0, 80), expected });
    return result;
  };
  return {
    at,
    checked,
    flag: (key) => checked(key, "true or false", asBoolean),
    count: (key, least, most) =>
      checked(key, `a whole number from ${least} to ${most}`, (value) => {
        const number = Number(asText(value));
        return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
      }),
    oneOf: (key, choices) =>
      checked(key, choices.join(" or "), (value) => choices.find((each) => each === asText(value)?.toLowerCase())),
    plain(key, value = metadata[key]) {
      const written = asText(value);
      return (written && plainText(parseValue(written, at(key)))) || written;
    },
    files: (key, value = metadata[key]) => asTexts(value).map((name) => ({ name, position: at(key) })),
  };
}
