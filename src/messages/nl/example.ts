export const example = {
  title: 'Voorbeeld: Zürich',
  simulated: 'Gesimuleerd',
  meaning:
    'De grenzen zijn echt, maar de mensen, hun inkomen, hun gezondheid en hun overlijden zijn door een computer verzonnen. Deze cijfers zeggen niets over de echte stad. Omdat de ware waarden bekend zijn, kunt u ze tonen en zien hoe dicht de schattingen erbij komen.',
  credit: 'Gesimuleerde sterfte en bevolking. Grenzen: Statistik Stadt Zürich, uit sszvis.',
  reveal: 'Toon ware waarden',
  truth: {
    years: 'Werkelijk: {{truth}} jaar. Ruw: {{raw}}.',
    percent: 'Werkelijk: {{truth}}. Ruw: {{raw}}.',
    rate: 'Werkelijk: {{truth}}. Ruw: {{raw}}.',
    ratio: 'Werkelijk: {{truth}}. Ruw: {{raw}}.',
  },
  truthAlone: {
    years: 'Werkelijk: {{truth}} jaar.',
    percent: 'Werkelijk: {{truth}}.',
    rate: 'Werkelijk: {{truth}}.',
    ratio: 'Werkelijk: {{truth}}.',
  },
} as const;
