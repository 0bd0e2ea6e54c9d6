/** An ICC profile (version 2.1) for sRGB, the colours of CSS, computed from the figures of IEC 61966-2-1. */

type Xyz = [x: number, y: number, z: number];

/** The white by which all profiles reckon, and sRGB's own. */
const d50: Xyz = [0.9642, 1, 0.8249];
const d65: Xyz = [0.95045, 1, 1.08905];

/** The primaries, adapted to D50 by Bradford's method. */
const red: Xyz = [0.43607, 0.22249, 0.01392];
const green: Xyz = [0.38515, 0.71687, 0.09708];
const blue: Xyz = [0.14307, 0.06061, 0.7141];

const curvePoints = 256;
const headerSize = 128;

export const srgbName = "sRGB IEC61966-2.1";

/** A text as ASCII, and a number as four bytes. */
function bytesOf(...fields: (string | number | Buffer)[]): Buffer {
  const pieces = fields.map((field) => {
    if (typeof field !== "number") return Buffer.from(field);
    const piece = Buffer.alloc(4);
    piece.writeUInt32BE(field);
    return piece;
  });
  return Buffer.concat(pieces);
}

function fixedPoint(colour: Xyz): number[] {
  return colour.map((value) => Math.round(value * 0x10000));
}

function linear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function toneCurve(): Buffer {
  const points = Buffer.alloc(2 * curvePoints);
  for (let index = 0; index < curvePoints; index++) {
    points.writeUInt16BE(Math.round(0xffff * linear(index / (curvePoints - 1))), 2 * index);
  }
  return bytesOf("curv", 0, curvePoints, points);
}

function header(size: number): Buffer {
  const bytes = Buffer.alloc(headerSize);
  bytesOf(size, 0, 0x02100000, "mntr", "RGB ", "XYZ ").copy(bytes);
  // The date is that of the standard, 1 October 1999.
  for (const [index, part] of [1999, 10, 1].entries()) bytes.writeUInt16BE(part, 24 + 2 * index);
  bytes.write("acsp", 36);
  bytesOf(...fixedPoint(d50)).copy(bytes, 68);
  return bytes;
}

export function srgbProfile(): Buffer {
  const xyz = (colour: Xyz): Buffer => bytesOf("XYZ ", 0, ...fixedPoint(colour));
  const curve = toneCurve();
  const tags = Object.entries({
    // The room at the end is for the name in Unicode and for the Macintosh, both left empty.
    desc: bytesOf("desc", 0, srgbName.length + 1, `${srgbName}\0`, Buffer.alloc(78)),
    cprt: bytesOf("text", 0, "No copyright\0"),
    wtpt: xyz(d65),
    rXYZ: xyz(red),
    gXYZ: xyz(green),
    bXYZ: xyz(blue),
    rTRC: curve,
    gTRC: curve,
    bTRC: curve,
  });
  const table = [bytesOf(tags.length)];
  const values: Buffer[] = [];
  let offset = headerSize + 4 + 12 * tags.length;
  for (const [name, value] of tags) {
    const padded = Buffer.concat([value], 4 * Math.ceil(value.length / 4));
    table.push(bytesOf(name, offset, value.length));
    values.push(padded);
    offset += padded.length;
  }
  return Buffer.concat([header(offset), ...table, ...values]);
}
