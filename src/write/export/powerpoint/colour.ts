import named from "color-name";
import type { SlideAttributes } from "../../../model/slide-attributes.ts";

/** "000080" for "navy", "#008" and the like. Nothing for CSS's other ways to write a colour. */
export function hexColour(written: string): string | undefined {
  const colour = written.trim().toLowerCase();
  const channels = Object.hasOwn(named, colour) ? named[colour] : undefined;
  if (channels) return Buffer.from(channels).toString("hex");
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(colour)?.[1];
  return digits?.length === 3 ? digits.replace(/./g, "$&$&") : digits;
}

export function backgroundColour(attributes: SlideAttributes): string | undefined {
  return hexColour(attributes["background-color"] ?? attributes.background ?? "");
}
