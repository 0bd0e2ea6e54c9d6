export const siteMessages = {};
