export const languages = {
  current: 'Language: {{name}} ({{code}})',
  notice: 'This text was translated from English by an AI model, and has not been checked by a translator.',
  unknown: 'There is no language “{{tag}}”. Choose from: {{known}}.',
  failed: 'That language could not be loaded. Check the connection, save your work and reload the page.',
  option: 'language of messages and reports: {{known}} (default: en). Dutch and Spanish were translated by an AI model',
  number: {
    unreadable: 'Type a number, such as {{example}}.',
    above: 'Type a number above {{least}}.',
    ambiguous: '“{{text}}” can be read in two ways. Type {{whole}} or {{fraction}}.',
  },
  example: { cause: 'Heart disease', otherCauses: 'Other causes' },
} as const;
