declare module "@11ty/eleventy" {
  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { configPath: false; quietMode: boolean; config(config: import("./pages.ts").EleventyConfig): void },
    );
    disableLogger(): void;
    toJSON(): Promise<{ outputPath: string; content: string }[]>;
  }
}
