export const geography = {
  addedLinks_one:
    'Una isla o grupo separado no linda con ninguna otra zona, así que se ha enlazado con la más cercana y se suaviza con ella: {{pairs}}.',
  addedLinks_other:
    '{{count, number}} islas o grupos separados no lindan con ninguna otra zona, así que cada uno se ha enlazado con la más cercana y se suaviza con ella: {{pairs}}.',
  addedBlindly_one:
    'La lista de vecinas deja aislada una zona o un grupo. Sin límites no se sabe cuál es su zona más cercana, así que se ha añadido un enlace arbitrario: {{pairs}}. Añada a la lista el enlace correcto, o aporte los límites.',
  addedBlindly_other:
    'La lista de vecinas deja sin conexión {{count, number}} zonas o grupos. Sin límites no se sabe cuáles son sus zonas más cercanas, así que se han añadido enlaces arbitrarios: {{pairs}}. Añada a la lista los enlaces correctos, o aporte los límites.',
} as const;
