import type { Source } from "../lines.ts";
import type { Reader } from "../reader.ts";

/** Tells the author of TeX that has no meaning here, once for each file. */
export function reportTex(name: string, source: Source, offset: number, reader: Reader): void {
  const position = source.at(offset);
  if (reader.firstTime(`tex ${position.file}`)) reader.report("unknown-tex", position, { name });
}
