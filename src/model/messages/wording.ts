export interface Wording {
  severity: "error" | "warning" | "note";
  /** What is wrong: lower case, no full stop. */
  text: string;
  /** What to do about it, in whole sentences. */
  remedy: string;
}

/** Something that would spoil the whole output. */
export const error = (text: string, remedy: string): Wording => ({ severity: "error", text, remedy });
/** A fault in one spot, which the output shows harmlessly. */
export const warning = (text: string, remedy: string): Wording => ({ severity: "warning", text, remedy });
/** Worth knowing, but no fault: `--strict` lets it pass. */
export const note = (text: string, remedy: string): Wording => ({ severity: "note", text, remedy });

export function suggest(nearest: string | undefined, otherwise: string): string {
  return nearest ? `Did you mean "${nearest}"?` : otherwise;
}
