/** The `messages` setting, by which a course makes a message louder or quieter. */
import { nearest } from "../text/nearest.ts";
import { secretMessages } from "./messages/secrets.ts";
import { type Levels, messageCodes, type Report, usualSeverity } from "./report.ts";
import type { Declared } from "./settings.ts";
import { asText, isMetadata } from "./values.ts";

const levelNames = ["off", "note", "warning", "error"] as const;

const possibleLeaks = Object.keys(secretMessages);

export function readLevels({ metadata, positions }: Declared, report: Report): Levels {
  const levels: Levels = new Map();
  const given = metadata.messages;
  const refuse = (key: string, value: unknown, expected: string): void =>
    report("bad-setting", positions.messages, { key, value: JSON.stringify(value), expected });
  if (given === undefined) return levels;
  if (!isMetadata(given)) {
    refuse("messages", given, 'names of messages, each with a level, as in "messages: { dead-link: error }"');
    return levels;
  }
  for (const [code, value] of Object.entries(given)) {
    const key = `messages.${code}`;
    const level = value === false ? "off" : levelNames.find((name) => name === asText(value)?.toLowerCase());
    const usual = usualSeverity(code);
    if (!usual) report("unknown-setting", positions.messages, { key, nearest: nearest(code, messageCodes) });
    else if (!level) refuse(key, value, "off, note, warning or error");
    else if (usual === "error" && level !== "error") refuse(key, value, "no other level, since nothing could be built");
    else if (possibleLeaks.includes(code) && (level === "off" || level === "note")) {
      refuse(key, value, "warning or error, since it may tell of a leak");
    } else levels.set(code, level);
  }
  return levels;
}
