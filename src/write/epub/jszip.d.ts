declare module "jszip/lib/compressedObject.js" {
  /** What it makes is no array, but JSZip takes it wherever it takes one. */
  const CompressedObject: new (
    packedSize: number,
    size: number,
    crc: number,
    method: object,
    packed: Uint8Array,
  ) => Uint8Array;
  export default CompressedObject;
}

declare module "jszip/lib/compressions.js" {
  const compressions: { DEFLATE: object };
  export default compressions;
}
