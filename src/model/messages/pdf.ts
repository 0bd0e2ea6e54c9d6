export const pdfMessages = {};
