export const languages = {
  current: 'Idioma: {{name}} ({{code}})',
  notice: 'Este texto lo ha traducido del inglés un modelo de IA y no lo ha revisado ningún traductor.',
  unknown: 'No existe el idioma «{{tag}}». Elija entre: {{known}}.',
  failed: 'No se ha podido cargar ese idioma. Compruebe la conexión, guarde su trabajo y vuelva a cargar la página.',
  option:
    'idioma de los mensajes y los informes: {{known}} (por defecto: en). El neerlandés y el español los ha traducido un modelo de IA',
  number: {
    unreadable: 'Escriba un número, por ejemplo {{example}}.',
    above: 'Escriba un número mayor que {{least}}.',
    ambiguous: '«{{text}}» se puede leer de dos maneras. Escriba {{whole}} o {{fraction}}.',
  },
  example: { cause: 'Enfermedades del corazón', otherCauses: 'Otras causas' },
} as const;
