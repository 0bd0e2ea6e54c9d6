import type { Env, Token } from "markdown-it";
import { limits } from "../../model/limits.ts";
import type { Position } from "../../model/tree.ts";
import { blockItems } from "./block-tokens.ts";
import { engineFor } from "./engine.ts";
import { inlineItems } from "./inline-tokens.ts";
import type { Line, Source } from "./lines.ts";
import { nestBlocks, nestInlines } from "./nest.ts";
import type { Item, Later, Reader, Surroundings } from "./reader.ts";
import { blockRuns, inlineRuns } from "./runs.ts";
import { screenSource } from "./secrets/screen.ts";
import { spotIn } from "./spot.ts";
import { tooDeep } from "./too-deep.ts";

type Engine = ReturnType<typeof engineFor>;

function parseBlocks(md: Engine, lines: Line[], around: Surroundings, reader: Reader): Later {
  const env: Env = { references: reader.references };
  const tokens: Token[] = [];
  blockRuns.set(env, { reader, lines, around, absent: new Map() });
  md.block.parse(`${lines.map(({ text }) => text).join("\n")}\n`, md, env, tokens);
  return blockItems(tokens, lines, reader);
}

function parseInlines(md: Engine, written: Source, around: Surroundings, reader: Reader): Item[] {
  const source = screenSource(written, reader);
  const env: Env = { references: reader.references };
  const tokens: Token[] = [];
  inlineRuns.set(env, { reader, spot: spotIn(source, around) });
  md.inline.parse(source.text, md, env, tokens);
  return inlineItems(tokens, source, reader);
}

export function createReader(
  given: Pick<Reader, "flavour" | "syntax" | "report" | "variables" | "metadata" | "positions" | "screen">,
): Reader {
  const md = engineFor(given.flavour, given.syntax);
  const subjects = new Set<string>();
  let depth = 0;
  const deeper = <T>(position: () => Position | undefined, work: () => T): T => {
    depth++;
    if (depth > limits.nesting) tooDeep(position());
    const result = work();
    depth--;
    return result;
  };
  const reader: Reader = {
    ...given,
    has: (name) => given.flavour.on.has(name),
    references: Object.create(null),
    wanted: new Set(),
    defined: new Map(),
    headings: [],
    examples: { count: 0, labels: new Map() },
    captions: new WeakMap(),
    secretsRead: new Set(),
    unopenedSpans: new Set(),
    afterBlocks: [],
    firstTime(subject) {
      const isNew = !subjects.has(subject);
      subjects.add(subject);
      return isNew;
    },
    items(lines, around = {}) {
      const position = () => lines[0]?.at;
      const later = deeper(position, () => parseBlocks(md, lines, around, reader));
      return () => deeper(position, later);
    },
    blocks(lines, around) {
      const later = reader.items(lines, around);
      return () => nestBlocks(later(), reader);
    },
    inlineItems(written, around = {}) {
      const position = () => written.at(0);
      return deeper(position, () => parseInlines(md, written, around, reader));
    },
    inlines: (source, around) => nestInlines(reader.inlineItems(source, around), reader),
  };
  return reader;
}
