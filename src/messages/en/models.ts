export const models = {
  inGroup: 'Each group is fitted on its own, and “{{group}}” cannot be. {{fault}}',
} as const;
