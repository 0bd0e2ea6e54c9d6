/** 2 before 10, and the same in every locale. */
export function naturalOrder(a: string, b: string): number {
  const key = (path: string): string =>
    path
      .normalize("NFD")
      .toLowerCase()
      .replace(/\.[a-z]+$/, "")
      .replace(/\p{M}/gu, "")
      .replace(/(^|\/)index$/, "$1")
      .replaceAll("/", "\x01")
      .replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  return plainOrder(key(a), key(b)) || plainOrder(a, b);
}

export function plainOrder(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
