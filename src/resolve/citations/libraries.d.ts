declare module "@citation-js/core" {
  type Item = import("./job.ts").JsonObject;
  export type SortEntry = [Item, { sortkeys: unknown }];
  export interface Engine {
    sys: {
      getAbbreviation?: (
        style: string,
        lists: Record<string, Record<string, Record<string, string>>>,
        place: string,
        kind: string,
        text: string,
      ) => string;
    };
    bibliography: { opt: Record<string, string | undefined> };
    citation_sort: { tokens: unknown[] };
    citation: {
      opt: { layout_suffix?: string; suppressTrailingPunctuation?: boolean };
      srt: { compareCompositeKeys(a: SortEntry, b: SortEntry): number };
    };
    opt: { lang: string };
    inheritOpt(token: object, name: string, ...rest: unknown[]): unknown;
    retrieveItem(id: string): Item;
    updateItems(ids: string[]): void;
    makeCitationCluster(cites: Item[]): string;
    makeBibliography(only?: {
      include: { field: "id"; value: string }[];
    }): false | [{ entry_ids: string[][] }, string[]];
    getTerm(name: string, form?: string): string;
  }
  interface Register<T> {
    add(name: string, value: T): void;
  }
  interface Settings {
    "@csl": {
      engine(items: Item[], style: string, locale: string, format: "html"): Engine;
      styles: Register<object>;
      locales: Register<object>;
    };
  }
  export const plugins: {
    config: { get<K extends keyof Settings>(name: K): Settings[K] };
    input: { chain(input: unknown, options: { forceType: string; generateGraph: false }): Item[] };
  };
}
