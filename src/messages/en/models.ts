export const models = {
  inGroup: 'Each group is fitted on its own, and “{{group}}” cannot be. {{fault}}',
  noPeriods:
    'The model {{model}} cannot follow change over time. Use standard, jonker-1 or jonker-2, or pool the years.',
  onePeriod: 'Following change takes two periods or more. Add years, or pool them.',
  periodsOverlap:
    'The periods {{periods}} overlap or are out of order. Each must start after the one before has ended.',
  unknownPeriod: '{{period}} is not one of the periods that were fitted, which are {{periods}}.',
  emptyPeriod: 'There are no people in {{period}}. Leave that period out.',
} as const;
