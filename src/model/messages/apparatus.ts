export const apparatusMessages = {};
