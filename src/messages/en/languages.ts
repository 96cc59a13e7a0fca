export const languages = {};
