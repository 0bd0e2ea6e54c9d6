export const citationMessages = {};
