export const geography = {
  addedLinks_one:
    'Eén eiland of losse groep grenst aan geen ander gebied. Het is daarom aan het dichtstbijzijnde gekoppeld en wordt daarmee afgevlakt: {{pairs}}.',
  addedLinks_other:
    '{{count, number}} eilanden of losse groepen grenzen aan geen ander gebied. Elk is daarom aan het dichtstbijzijnde gekoppeld en wordt daarmee afgevlakt: {{pairs}}.',
  addedBlindly_one:
    'In de burenlijst ligt één gebied of groep los van de rest. Zonder grenzen is het dichtstbijzijnde gebied onbekend, dus is een willekeurige koppeling toegevoegd: {{pairs}}. Zet de juiste koppeling in de lijst, of geef de grenzen op.',
  addedBlindly_other:
    'In de burenlijst liggen {{count, number}} gebieden of groepen los van de rest. Zonder grenzen zijn de dichtstbijzijnde gebieden onbekend, dus zijn willekeurige koppelingen toegevoegd: {{pairs}}. Zet de juiste koppelingen in de lijst, of geef de grenzen op.',
} as const;
