/** Pandoc's automatic id for a heading: lower case, accents kept, and nothing before the first letter. */
export function identifier(title: string): string {
  const kept = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}\s_.-]/gu, "")
    .trim();
  return kept.replace(/\s+/g, "-").replace(/^[^\p{L}]+/u, "") || "section";
}

/** A maker of ids that gives each repeat "-1", "-2" and so on, and avoids those already `taken`. */
export function uniqueIds(taken: Iterable<string> = []): (wanted: string) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (wanted) => {
    let count = counts.get(wanted) ?? 0;
    let id = wanted;
    while (used.has(id)) {
      count++;
      id = `${wanted}-${count}`;
    }
    counts.set(wanted, count);
    used.add(id);
    return id;
  };
}
