/** Subsets of a TrueType font, in which each glyph keeps its number and those left out are empty. */

interface Glyph {
  outline: Buffer;
  advance: number;
  bearing: number;
}

export interface Subset {
  tables: Map<string, Buffer>;
  /** Only those that have an outline or a width. */
  glyphs: Map<number, Glyph>;
  glyphCount: number;
  unitsPerEm: number;
}

/** Where the OpenType specification puts the fields that we need, in bytes from the start of their table. */
const head = { checksumAdjustment: 8, unitsPerEm: 18, box: 36, longOffsets: 50 };
const hhea = { metricsCount: 34 };
const maxp = { glyphCount: 4 };

function readTables(font: Buffer): Map<string, Buffer> {
  const tables = new Map<string, Buffer>();
  for (let index = 0; index < font.readUInt16BE(4); index++) {
    const entry = 12 + 16 * index;
    const start = font.readUInt32BE(entry + 8);
    tables.set(font.toString("latin1", entry, entry + 4), font.subarray(start, start + font.readUInt32BE(entry + 12)));
  }
  return tables;
}

function tableOf(tables: Map<string, Buffer>, name: string): Buffer {
  const table = tables.get(name);
  if (!table) throw new RangeError(`the font has no ${name} table`);
  return table;
}

/** Throws a RangeError if it is no such font. */
export function readSubset(font: Buffer): Subset {
  const tables = readTables(font);
  const outlines = tableOf(tables, "glyf");
  const offsets = tableOf(tables, "loca");
  const metrics = tableOf(tables, "hmtx");
  const isLong = tableOf(tables, "head").readUInt16BE(head.longOffsets) === 1;
  const offsetOf = (id: number): number => (isLong ? offsets.readUInt32BE(4 * id) : 2 * offsets.readUInt16BE(2 * id));
  const glyphCount = tableOf(tables, "maxp").readUInt16BE(maxp.glyphCount);
  // Glyphs past the last full entry have its width, and only their bearings follow.
  const full = tableOf(tables, "hhea").readUInt16BE(hhea.metricsCount);
  const glyphs = new Map<number, Glyph>();
  for (let id = 0; id < glyphCount; id++) {
    const advance = metrics.readUInt16BE(4 * Math.min(id, full - 1));
    if (advance === 0 && offsetOf(id) === offsetOf(id + 1)) continue;
    const bearing = metrics.readInt16BE(id < full ? 4 * id + 2 : 2 * (full + id));
    glyphs.set(id, { outline: outlines.subarray(offsetOf(id), offsetOf(id + 1)), advance, bearing });
  }
  return { tables, glyphs, glyphCount, unitsPerEm: tableOf(tables, "head").readUInt16BE(head.unitsPerEm) };
}

/** An outline may have been padded to an even length. */
function isSameGlyph(one: Glyph, other: Glyph): boolean {
  const length = Math.min(one.outline.length, other.outline.length);
  if (Math.abs(one.outline.length - other.outline.length) > 3 || one.advance !== other.advance) return false;
  return one.outline.compare(other.outline, 0, length, 0, length) === 0;
}

/** Whether both can be of one font: no number means two glyphs, and their hints rest on the same programs. */
export function canMerge(one: Subset, other: Subset): boolean {
  const none = Buffer.alloc(0);
  const isSameTable = (name: string): boolean => (one.tables.get(name) ?? none).equals(other.tables.get(name) ?? none);
  if (one.unitsPerEm !== other.unitsPerEm || !["cvt ", "fpgm", "prep"].every(isSameTable)) return false;
  return [...other.glyphs].every(([id, glyph]) => isSameGlyph(glyph, one.glyphs.get(id) ?? glyph));
}

/** Each number in `maxp` is the most that any glyph needs of something. */
function mergedLimits(one: Buffer, other: Buffer): Buffer {
  const merged = Buffer.from(one);
  for (let at = maxp.glyphCount; at + 2 <= Math.min(one.length, other.length); at += 2) {
    merged.writeUInt16BE(Math.max(one.readUInt16BE(at), other.readUInt16BE(at)), at);
  }
  return merged;
}

/** The box round all glyphs: the least x and y, then the greatest. */
function mergedHead(one: Buffer, other: Buffer): Buffer {
  const merged = Buffer.from(one);
  for (const [index, pick] of [Math.min, Math.min, Math.max, Math.max].entries()) {
    const at = head.box + 2 * index;
    merged.writeInt16BE(pick(one.readInt16BE(at), other.readInt16BE(at)), at);
  }
  return merged;
}

export function mergeSubsets(one: Subset, other: Subset): Subset {
  // Its other tables already have an entry for every glyph.
  const longer = other.glyphCount > one.glyphCount ? other : one;
  const tables = new Map(longer.tables)
    .set("maxp", mergedLimits(tableOf(one.tables, "maxp"), tableOf(other.tables, "maxp")))
    .set("head", mergedHead(tableOf(one.tables, "head"), tableOf(other.tables, "head")));
  return { ...longer, tables, glyphs: new Map([...other.glyphs, ...one.glyphs]) };
}

function padded(bytes: Buffer): Buffer {
  return Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
}

function checksum(words: Buffer): number {
  let sum = 0;
  for (let at = 0; at < words.length; at += 4) sum = (sum + words.readUInt32BE(at)) >>> 0;
  return sum;
}

function writeTables(tables: Map<string, Buffer>): Buffer {
  const directory = Buffer.alloc(12 + 16 * tables.size);
  const power = Math.floor(Math.log2(tables.size));
  directory.writeUInt32BE(0x10000);
  for (const [index, field] of [tables.size, 16 * 2 ** power, power, 16 * (tables.size - 2 ** power)].entries()) {
    directory.writeUInt16BE(field, 4 + 2 * index);
  }
  const pieces: Buffer[] = [directory];
  let offset = directory.length;
  let headOffset = 0;
  for (const [index, name] of [...tables.keys()].sort().entries()) {
    const table = tableOf(tables, name);
    const words = padded(table);
    const entry = 12 + 16 * index;
    directory.write(name, entry, "latin1");
    directory.writeUInt32BE(checksum(words), entry + 4);
    directory.writeUInt32BE(offset, entry + 8);
    directory.writeUInt32BE(table.length, entry + 12);
    if (name === "head") headOffset = offset;
    pieces.push(words);
    offset += words.length;
  }
  const font = Buffer.concat(pieces);
  font.writeUInt32BE((0xb1b0afba - checksum(font)) >>> 0, headOffset + head.checksumAdjustment);
  return font;
}

export function writeSubset({ tables, glyphs, glyphCount }: Subset): Buffer {
  const outlines: Buffer[] = [];
  const offsets = Buffer.alloc(4 * (glyphCount + 1));
  const metrics = Buffer.alloc(4 * glyphCount);
  let end = 0;
  for (let id = 0; id < glyphCount; id++) {
    const glyph = glyphs.get(id);
    if (glyph) {
      const outline = padded(glyph.outline);
      outlines.push(outline);
      end += outline.length;
      metrics.writeUInt16BE(glyph.advance, 4 * id);
      metrics.writeInt16BE(glyph.bearing, 4 * id + 2);
    }
    offsets.writeUInt32BE(end, 4 * (id + 1));
  }
  const header = Buffer.from(tableOf(tables, "head"));
  header.writeUInt32BE(0, head.checksumAdjustment);
  header.writeUInt16BE(1, head.longOffsets);
  const metricsHeader = Buffer.from(tableOf(tables, "hhea"));
  metricsHeader.writeUInt16BE(glyphCount, hhea.metricsCount);
  const changed = { head: header, hhea: metricsHeader, hmtx: metrics, loca: offsets, glyf: Buffer.concat(outlines) };
  return writeTables(new Map([...tables, ...Object.entries(changed)]));
}
