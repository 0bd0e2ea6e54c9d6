export const epubMessages = {};
