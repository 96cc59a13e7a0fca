export const example = {
  title: 'Ejemplo: Zúrich',
  simulated: 'Datos simulados',
  meaning:
    'Los límites son reales, pero las personas, su renta, su salud y sus defunciones las ha inventado un ordenador. Estas cifras no dicen nada del lugar real. Como se conocen los valores reales de la simulación, puede mostrarlos y ver cuánto se acercan las estimaciones.',
  credit: 'Defunciones y población simuladas. Límites: Statistik Stadt Zürich, tomados de sszvis.',
  reveal: 'Ver valor real',
  truth: {
    years: 'Real: {{truth}} años. Bruto: {{raw}}.',
    percent: 'Real: {{truth}}. Bruto: {{raw}}.',
    rate: 'Real: {{truth}}. Bruto: {{raw}}.',
    ratio: 'Real: {{truth}}. Bruto: {{raw}}.',
  },
  truthAlone: {
    years: 'Real: {{truth}} años.',
    percent: 'Real: {{truth}}.',
    rate: 'Real: {{truth}}.',
    ratio: 'Real: {{truth}}.',
  },
} as const;
