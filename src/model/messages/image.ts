export const imageMessages = {};
