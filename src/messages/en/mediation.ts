export const mediation = {};
