export const agePatterns = {};
