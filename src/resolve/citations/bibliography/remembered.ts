/** A build asks for its library several times. This parses a file again only if its text has changed. */
export function remembered<T>(parse: (text: string, file: string) => T): (text: string, file: string) => T {
  const latest = new Map<string, { text: string; parsed: T }>();
  return (text, file) => {
    const known = latest.get(file);
    if (known?.text === text) return known.parsed;
    const parsed = parse(text, file);
    latest.set(file, { text, parsed });
    return parsed;
  };
}
