/** JSZip compresses in JavaScript, several times more slowly than Node's zlib, but takes files that are ready. */
import { crc32, deflateRawSync } from "node:zlib";
import JSZip from "jszip";
import CompressedObject from "jszip/lib/compressedObject.js";
import compressions from "jszip/lib/compressions.js";

/** `zip` will hold it. If npm gave that another copy of JSZip than ours, it compresses the bytes itself. */
export function deflated(bytes: Uint8Array, zip: object): Uint8Array {
  if (!(zip instanceof JSZip)) return bytes;
  const packed = deflateRawSync(bytes, { level: 3 });
  return new CompressedObject(packed.length, bytes.length, crc32(bytes), compressions.DEFLATE, packed);
}
