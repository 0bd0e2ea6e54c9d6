const numerals = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

export function roman(number: number): string {
  let written = "";
  let left = number;
  for (const [signs, value] of numerals) {
    while (left >= value) {
      written += signs;
      left -= value;
    }
  }
  return written;
}

/** Nothing for letters that are no numeral, such as "mild". */
export function romanValue(written: string): number | undefined {
  let number = 0;
  let left = written.toUpperCase();
  for (const [signs, value] of numerals) {
    while (left.startsWith(signs)) {
      number += value;
      left = left.slice(signs.length);
    }
  }
  return roman(number) === written.toUpperCase() ? number : undefined;
}

/** A, B, ... Z, AA. */
export function letter(number: number): string {
  return number > 0 ? letter(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26)) : "";
}
