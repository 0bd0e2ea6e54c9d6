/** Figures that are PDF files, drawn by PDFium. It is WebAssembly with fonts of its own, so every machine draws alike. */
import { PDFiumLibrary, type PDFiumPage } from "@hyzyla/pdfium";
import type { Size } from "../../text/image-types.ts";

const pixelsInPoint = 96 / 72;
let library: Promise<PDFiumLibrary> | undefined;

async function withPage<T>(bytes: Uint8Array, number: number, use: (page: PDFiumPage) => T | Promise<T>): Promise<T> {
  library ??= PDFiumLibrary.init();
  const document = await (await library).loadDocument(bytes);
  try {
    if (number > document.getPageCount()) throw new Error(`it has no page ${number}`);
    return await use(document.getPage(number - 1));
  } finally {
    document.destroy();
  }
}

/** In CSS pixels. Pages count from 1. */
export function pdfPageSize(bytes: Uint8Array, number = 1): Promise<Size> {
  return withPage(bytes, number, (page) => {
    const { originalWidth, originalHeight } = page.getOriginalSize();
    return { width: originalWidth * pixelsInPoint, height: originalHeight * pixelsInPoint };
  });
}

/** Red, green, blue and alpha for each pixel, on white. */
export function drawPdfPage(bytes: Uint8Array, number: number, size: Size): Promise<Size & { data: Uint8Array }> {
  return withPage(bytes, number, (page) => page.render({ ...size, render: "bitmap" }));
}
