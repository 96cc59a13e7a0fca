export const models = {
  inGroup: 'Cada grupo se ajusta por separado, y con «{{group}}» no es posible. {{fault}}',
  noPeriods:
    'El modelo {{model}} no puede seguir la evolución en el tiempo. Use standard, jonker-1 o jonker-2, o agrupe los años.',
  onePeriod: 'Para seguir la evolución hacen falta dos periodos o más. Añada años, o agrúpelos.',
  periodsOverlap:
    'Los periodos {{periods}} se solapan o están desordenados. Cada uno debe empezar después de que acabe el anterior.',
  unknownPeriod: '{{period}} no es uno de los periodos ajustados, que son {{periods}}.',
  emptyPeriod: 'No hay población en {{period}}. Excluya ese periodo.',
} as const;
