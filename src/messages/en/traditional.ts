export const traditional = {};
