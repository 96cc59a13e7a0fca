export const hybrid = {};
