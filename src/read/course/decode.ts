/** Bytes to text, for files as people really save them. */
import { isAscii, isUtf8 } from "node:buffer";
import { type Report, stop } from "../../model/report.ts";

function fromWindows1252(bytes: Uint8Array): string {
  // Node 20 takes a short cut through Latin-1, which loses the curly quotation marks, unless it is told to stream.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

function fromUtf32(bytes: Buffer, isLittleEndian: boolean): string {
  let text = "";
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const codePoint = isLittleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
    text += String.fromCodePoint(Math.min(codePoint, 0x10ffff));
  }
  return text;
}

/** The text, if the bytes are UTF-16 or UTF-32. */
function fromWideEncoding(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") return fromUtf32(bytes, mark === "fffe0000");
  // With no byte order mark, UTF-16 shows in the zeros beside its spaces and ASCII letters.
  const start = bytes.subarray(0, 4000);
  const evenZeros = start.filter((byte, offset) => byte === 0 && offset % 2 === 0).length;
  const oddZeros = start.filter((byte, offset) => byte === 0 && offset % 2 === 1).length;
  const many = Math.max(2, start.length / 40);
  const isLittleEndian = mark.startsWith("fffe") || (oddZeros > many && oddZeros > 8 * evenZeros);
  if (isLittleEndian) return new TextDecoder("utf-16le").decode(bytes);
  const isBigEndian = mark.startsWith("feff") || (evenZeros > many && evenZeros > 8 * oddZeros);
  return isBigEndian ? new TextDecoder("utf-16be").decode(bytes) : undefined;
}

/** What another code page looks like when it is read as Windows-1252. */
const implausible =
  /[À-ÿ]{4}|[a-zA-Z][€‚ƒ„†‡ˆ‰‹\x81\x8d\x8f\x90\x9d¹³¿±]+[a-z]|[a-z][ŠŒŽŸ]|[\x81\x8d\x8f\x90\x9d]|(?:[‚ƒ][^ -~]){2}/;

/** Decodes line by line, since a file that was pasted together may be UTF-8 in part. */
function fromMixedEncodings(bytes: Buffer, file: string, report: Report): string {
  const lines = bytes
    .toString("latin1")
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, "latin1"));
  const texts = lines.map((line) => (isUtf8(line) ? line.toString() : fromWindows1252(line)));
  const guessed = lines.flatMap((line, index) => (isUtf8(line) ? [] : index));
  const doubtful = guessed.find(
    (index) => implausible.test(texts[index] ?? "") || /Ã[\u00a0-¿]/.test(texts[index] ?? ""),
  );
  const line = doubtful ?? guessed[0] ?? 0;
  const sample = /\S{0,20}[^\0-~]\S{0,20}/.exec(texts[line] ?? "")?.[0] ?? "";
  if (doubtful === undefined)
    report("guessed-encoding", { file, line: line + 1 }, { encoding: "Windows-1252", sample });
  else report("doubtful-encoding", { file, line: line + 1 }, { sample });
  return texts.join("\n");
}

export function decode(bytes: Buffer, file: string, report: Report): string {
  if (/^(504b0304|d0cf11e0|25504446)/.test(bytes.toString("hex", 0, 4))) {
    stop("unreadable-file", { file }, { reason: "it is a Word, PDF or zip file, not plain text" });
  }
  if (isAscii(bytes) && ![0, 13, 26].some((byte) => bytes.includes(byte))) return bytes.toString();
  const text = fromWideEncoding(bytes) ?? (isUtf8(bytes) ? bytes.toString() : fromMixedEncodings(bytes, file, report));
  // A byte order mark may also open a line, where files were joined. DOS ended a file with Ctrl-Z.
  const clean = text
    .replace(/\r*\n|\r/g, "\n")
    .replace(/^\uFEFF+/gm, "")
    .replaceAll("\x1a", "");
  const garbled = /Ã[©¨¤¶¼§±³¡]|â€[™œ“”]/.exec(clean);
  if (garbled && !/[éèäöüçñóá’“”–—]/.test(clean)) {
    report("garbled-text", { file, line: clean.slice(0, garbled.index).split("\n").length }, { sample: garbled[0] });
  }
  return clean.normalize("NFC");
}
