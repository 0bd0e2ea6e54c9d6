/**
 * Reads a PDF that the browser printed straight into another, under new object numbers. A book has tens of thousands of
 * objects, and pdf-lib would take several times as long to parse and then copy them. This knows only the plain syntax
 * that we meet there: no object streams, no updates, and each stream's length given as a number.
 */
import {
  PDFArray,
  PDFBool,
  type PDFContext,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNull,
  PDFNumber,
  type PDFObject,
  PDFPageLeaf,
  PDFPageTree,
  PDFRawStream,
  PDFRef,
  PDFString,
} from "pdf-lib";

interface Reader {
  /** The file, a character for each byte. */
  text: string;
  at: number;
  context: PDFContext;
  /** What is added to each object's number. */
  offset: number;
}

/** Groups: a name, a reference, a number, a string in hexadecimal, anything else. */
const token = /\s*(?:\/([^\s/<>[\]()]*)|(\d+) 0 R|([-+.\d]+)|<([\da-fA-F\s]*)>|(<<|>>|[[\](]|true|false|null))/y;
const objectStart = /(?:\s|%.*|endstream|endobj)*(\d+) 0 obj/y;
const streamStart = /\s*stream\r?\n/y;

const type = PDFName.of("Type");
const pageTree = PDFName.of("Pages");
const length = PDFName.of("Length");

function take(reader: Reader, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = reader.at;
  const match = pattern.exec(reader.text);
  if (match) reader.at = pattern.lastIndex;
  return match;
}

function damaged({ at }: Reader): never {
  throw new Error(`the browser's PDF cannot be read at byte ${at}`);
}

/** Brackets in a string are either escaped or in pairs. */
function readString(reader: Reader): PDFString {
  const start = reader.at;
  for (let depth = 1; depth > 0; reader.at++) {
    const sign = reader.text[reader.at] ?? damaged(reader);
    if (sign === "\\") reader.at++;
    else if (sign === "(") depth++;
    else if (sign === ")") depth--;
  }
  return PDFString.of(reader.text.slice(start, reader.at - 1));
}

function readArray(reader: Reader): PDFArray {
  const array = PDFArray.withContext(reader.context);
  for (let item = readValue(reader); item; item = readValue(reader)) array.push(item);
  return array;
}

function readDictionary(reader: Reader): PDFDict {
  const entries = new Map<PDFName, PDFObject>();
  for (let name = readValue(reader); name; name = readValue(reader)) {
    if (!(name instanceof PDFName)) damaged(reader);
    entries.set(name, readValue(reader) ?? damaged(reader));
  }
  if (entries.get(type) === PDFName.Page) return PDFPageLeaf.fromMapWithContext(entries, reader.context, false);
  if (entries.get(type) === pageTree) return PDFPageTree.fromMapWithContext(entries, reader.context);
  return PDFDict.fromMapWithContext(entries, reader.context);
}

/** Nothing at the end of an array or a dictionary. */
function readValue(reader: Reader): PDFObject | undefined {
  const [, name, reference, number, hexadecimal, other] = take(reader, token) ?? damaged(reader);
  if (name !== undefined) return PDFName.of(name);
  if (reference) return PDFRef.of(Number(reference) + reader.offset);
  if (number) return PDFNumber.of(Number(number));
  if (hexadecimal !== undefined) return PDFHexString.of(hexadecimal);
  if (other === "<<") return readDictionary(reader);
  if (other === "[") return readArray(reader);
  if (other === "(") return readString(reader);
  if (other === "true") return PDFBool.True;
  if (other === "false") return PDFBool.False;
  return other === "null" ? PDFNull : undefined;
}

function readObject(reader: Reader, bytes: Uint8Array): PDFObject {
  const value = readValue(reader) ?? damaged(reader);
  if (!(value instanceof PDFDict) || !take(reader, streamStart)) return value;
  const start = reader.at;
  reader.at += value.lookup(length, PDFNumber).asNumber();
  return PDFRawStream.of(value, bytes.subarray(start, reader.at));
}

/** Gives the file's catalogue, and the objects in their order. */
export function readObjects(bytes: Uint8Array, context: PDFContext): { catalog: PDFDict; objects: PDFObject[] } {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const reader: Reader = { text, at: 0, context, offset: context.largestObjectNumber };
  const objects: PDFObject[] = [];
  for (let start = take(reader, objectStart); start; start = take(reader, objectStart)) {
    const object = readObject(reader, bytes);
    context.assign(PDFRef.of(Number(start[1]) + reader.offset), object);
    objects.push(object);
  }
  const root = take(reader, /\s*(?:endstream\s*)?endobj\s*xref.*?trailer.*?\/Root (\d+)/sy) ?? damaged(reader);
  return { catalog: context.lookup(PDFRef.of(Number(root[1]) + reader.offset), PDFDict), objects };
}
