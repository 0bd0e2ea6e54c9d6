declare module "@citation-js/core" {
  type Item = import("./job.ts").JsonObject;
  export type SortEntry = [Item, { sortkeys: unknown }];
  /** One step of a compiled style. The numbers are the places of the steps that may follow it. */
  export interface Token {
    tokentype: number;
    realGroup?: boolean;
    variables_real?: string[];
    next: number;
    succeed: number;
    fail: number;
    test?(item: object, cite: object): boolean;
    execs: ((this: Token, engine: Engine, item: object, cite: object) => number | undefined)[];
  }
  export interface Engine {
    /** The state of the rendering that is under way. */
    tmp: {
      area: string;
      jump: { replace(outcome: "succeed" | "fail"): void; value(): string };
      group_context: {
        tip: Record<"variable_attempt" | "variable_success" | "term_intended", boolean> & { condition?: object };
      };
      can_substitute: { value(): boolean };
      can_block_substitute: boolean;
      subsequent_author_substitute_ok: boolean;
      disambiguate_count: number;
      disambig_settings: Item;
    };
    fun: { flipflopper: { processTags(blob: { blobs: string }): void } };
    disambiguate: { run(citation: string): void };
    registry: {
      /** The keys of the works that share each citation, before they are told apart. */
      ambigcites: Record<string, string[]>;
      doinserts(keys: string[]): void;
      namereg: { addname(key: string, name: Item, place: number): void };
    };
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
