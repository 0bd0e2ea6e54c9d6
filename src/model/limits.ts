const megabyte = 1024 * 1024;

/** Each is far above real use. Past one, the build refuses at once instead of hanging. */
export const limits = {
  lessonBytes: 10 * megabyte,
  settingsBytes: megabyte,
  bibliographyBytes: 100 * megabyte,
  imageBytes: 50 * megabyte,
  imagePixels: 250_000_000,
  fetchSeconds: 30,
  nesting: 100,
  includeDepth: 20,
  includesInLesson: 5000,
  macroExpansions: 1000,
  yamlValues: 200_000,
};

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / megabyte)} MB`;
}
