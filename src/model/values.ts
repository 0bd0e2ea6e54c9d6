/** Reading loosely typed metadata. */
import type { Metadata, Value } from "./settings.ts";

export function isMetadata(value: Value | undefined): value is Metadata {
  return typeof value === "object" && !Array.isArray(value);
}

export function asText(value: Value | undefined): string | undefined {
  if (value === undefined || typeof value === "object") return undefined;
  return String(value).trim() || undefined;
}

/** Authors write one item where a list is allowed. */
export function asList(value: Value | undefined): Value[] {
  if (value === undefined || value === "") return [];
  return Array.isArray(value) ? value : [value];
}

export function asTexts(value: Value | undefined): string[] {
  return asList(value).flatMap((item) => asText(item) ?? []);
}

export function asMetadata(value: Value | undefined): Metadata {
  return isMetadata(value) ? value : {};
}

export function asBoolean(value: Value | undefined): boolean | undefined {
  const word = asText(value) ?? "";
  if (/^(true|yes|on)$/i.test(word)) return true;
  if (/^(false|no|off)$/i.test(word)) return false;
  return undefined;
}

/** Names ignore case and spaces, and a dot looks inside a value. */
export function valueNamed(
  name: string,
  { metadata, variables }: { metadata: Metadata; variables: Metadata },
): string | undefined {
  const bare = (key: string): string => key.toLowerCase().replace(/[\s-]/g, "");
  const inside = (value: Value | undefined, key: string): Value | undefined =>
    Object.entries(asMetadata(value)).find(([each]) => bare(each) === bare(key))?.[1];
  const found = [metadata, variables.variables, variables].map((root) => name.split(".").reduce(inside, root));
  return asTexts(found.find((value) => value !== undefined)).join(", ") || undefined;
}
