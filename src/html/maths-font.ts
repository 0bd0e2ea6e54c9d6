import { createRequire } from "node:module";

/**
 * The absolute path of STIX Two Math (WOFF2), which each writer declares as "Lessonpress Math".
 * Without its MATH table, a browser drops radical signs and stretches no bracket: never subset that table away.
 * Despite the "latin" in its name, the file is the whole font.
 */
export const mathsFont: string = createRequire(import.meta.url).resolve(
  "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
);
