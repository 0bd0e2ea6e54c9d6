export const markdownMessages = {};
