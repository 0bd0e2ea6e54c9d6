declare module "@11ty/eleventy" {
  interface Options {
    configPath: string | false;
    quietMode: boolean;
    config?(config: import("./api.ts").EleventyConfig): void;
  }

  interface Result {
    inputPath: string;
    outputPath: string | false;
    url: string | false;
    content: string;
  }

  export default class Eleventy {
    constructor(input: string, output: string, options: Options);
    disableLogger(): void;
    toJSON(): Promise<Result[]>;
    /** Each `map` leads from the files that were copied to their copies. */
    write(): Promise<[copies: { map: Record<string, string> }[], pages: Result[]]>;
  }
}

declare module "@11ty/eleventy-plugin-rss" {
  const plugin: unknown;
  export default plugin;
}
