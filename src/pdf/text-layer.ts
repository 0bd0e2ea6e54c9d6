import type { PDFDocument } from "pdf-lib";
export function withoutSoftHyphens(_document: PDFDocument): void {}
