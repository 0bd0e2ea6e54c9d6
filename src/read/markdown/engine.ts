/** Sets markdown-it up for a flavour: its own rules where they agree with the flavour, and ours for the rest. */

import MarkdownIt, { type MarkdownIt as Engine, type StateInline } from "markdown-it";
import { limits } from "../../model/limits.ts";
import { blockRules } from "./blocks/index.ts";
import { cursorAt } from "./cursor.ts";
import type { Flavour } from "./flavour.ts";
import { itemsOf } from "./flow.ts";
import { inlineRules } from "./inlines/index.ts";
import { matchAt } from "./lines.ts";
import type { BlockEntry, Cursor, InlineEntry, Syntax } from "./reader.ts";
import { blockRun, carried, inlineRun } from "./runs.ts";

const engines = new Map<string, Engine>();

export function engineFor(flavour: Flavour, syntax: Syntax): Engine {
  const key = [syntax.name, flavour.family, ...flavour.on].join();
  const engine = engines.get(key) ?? createEngine(flavour, syntax);
  engines.set(key, engine);
  return engine;
}

function holdsIn(flavour: Flavour, { needs, family }: BlockEntry | InlineEntry): boolean {
  return (!needs || flavour.on.has(needs)) && (!family || family === flavour.family);
}

function createEngine(flavour: Flavour, syntax: Syntax): Engine {
  const md = new MarkdownIt("commonmark", { html: flavour.on.has("raw_html"), maxNesting: 2 * limits.nesting + 10 });
  // Links are checked when they are resolved, and encoded when they are written.
  md.validateLink = () => true;
  md.normalizeLink = (url) => url;
  md.normalizeLinkText = (url) => url;
  if (flavour.on.has("strikeout")) md.enable("strikethrough");
  if (flavour.family === "pandoc")
    md.disable(["blockquote", "list", "reference", "html_block", "lheading", "link", "image"]);
  const holds = (entry: BlockEntry | InlineEntry): boolean => holdsIn(flavour, entry);
  addBlockRules(md, [...syntax.blockRules, ...blockRules].filter(holds));
  addInlineRules(md, [...syntax.inlineRules, ...inlineRules].filter(holds));
  replaceInlineState(md, flavour);
  return md;
}

function addBlockRules(md: Engine, entries: BlockEntry[]): void {
  let latest: { state: object; place: string; at: Cursor } | undefined;
  for (const { rule, before, interrupts } of entries) {
    const alt = interrupts ? ["paragraph", "reference", "blockquote", "list"] : [];
    const run: Parameters<typeof md.block.ruler.push>[1] = (state, start, end, silent) => {
      const { reader } = blockRun(state.env);
      // The rules are tried at one place in turn, so they share the cursor that was made for the first.
      const place = `${start} ${end} ${state.level} ${state.blkIndent}`;
      if (silent || latest?.state !== state || latest.place !== place)
        latest = { state, place: silent ? "" : place, at: cursorAt(state, start, end) };
      const { at } = latest;
      if (silent) return interrupts?.(at, reader) ?? false;
      const block = rule(at, reader);
      if (!block) return false;
      state.line = start + block.count;
      if (block.make) carried.set(state.push("lessonpress", "", 0), block.make);
      return true;
    };
    md.block.ruler.before(before, `lessonpress-${rule.name}`, run, { alt });
  }
}

/** Finds where a run of plain text ends: at a sign of markdown-it's own rules, or of one of ours. */
function stopsFor(entries: InlineEntry[]): RegExp {
  const signs = entries.flatMap((entry) => (entry.opening ? [] : [...entry.signs]));
  const escaped = [...new Set(["\n", ..."!$%&*:<=@[\\]^_`{}~\"'-", ...signs])].join("").replace(/[\\\]^[-]/g, "\\$&");
  const openings = entries.flatMap((entry) => entry.opening?.source ?? []);
  return new RegExp([`[${escaped}]`, ...openings].join("|"), "g");
}

function addInlineRules(md: Engine, entries: InlineEntry[]): void {
  const stops = stopsFor(entries);
  const bySign = new Map<string, InlineEntry[]>();
  for (const entry of entries) {
    for (const sign of entry.signs) bySign.set(sign, [...(bySign.get(sign) ?? []), entry]);
  }

  md.inline.ruler.at("text", (state, silent) => {
    const { reader, spot } = inlineRun(state.env);
    for (const { rule } of bySign.get(state.src.charAt(state.pos)) ?? []) {
      const found = rule({ ...spot, offset: state.pos }, reader);
      if (!found || found.end > state.posMax) continue;
      if (!silent) carried.set(state.push("lessonpress", "", 0), () => itemsOf(found));
      state.pos = found.end;
      return true;
    }
    const end = Math.min(matchAt(stops, state.src, state.pos)?.index ?? state.posMax, state.posMax);
    if (end === state.pos) return false;
    if (!silent) state.pending += state.src.slice(state.pos, end);
    state.pos = end;
    return true;
  });
}

function replaceInlineState(md: Engine, flavour: Flavour): void {
  md.inline.State = class extends md.inline.State {
    /** Keeps each token's offset in its `map`, which markdown-it does not use for inline tokens. */
    override push(...given: Parameters<StateInline["push"]>): ReturnType<StateInline["push"]> {
      return Object.assign(super.push(...given), { map: [this.pos, this.pos] });
    }
    override pushPending(): ReturnType<StateInline["pushPending"]> {
      const start = Math.max(0, this.pos - this.pending.length);
      return Object.assign(super.pushPending(), { map: [start, start] });
    }
    /** Pandoc has no flanking rules: a run opens unless a space follows, and only `_` minds the letters round it. */
    override scanDelims(start: number, splitsWords: boolean): ReturnType<StateInline["scanDelims"]> {
      const run = super.scanDelims(start, splitsWords);
      if (flavour.family !== "pandoc") return run;
      const before = this.src.charAt(start - 1);
      const after = this.src.charAt(start + run.length);
      const inWord = (sign: string): boolean =>
        !splitsWords && flavour.on.has("intraword_underscores") && /[\p{L}\p{N}]/u.test(sign);
      return { length: run.length, can_open: /\S/.test(after) && !inWord(before), can_close: !inWord(after) };
    }
  };
}
