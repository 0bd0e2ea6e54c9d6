/** What the reader chose on an earlier page. Browsers may refuse storage, above all for files on disk. */

export function recall(name: string): string | undefined {
  try {
    return localStorage.getItem(`lessonpress-${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(`lessonpress-${name}`);
    else localStorage.setItem(`lessonpress-${name}`, value);
  } catch {
    // The choice then holds for this page only.
  }
}
