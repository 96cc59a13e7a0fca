import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import PptxGenJS from 'pptxgenjs';
import { COLOURS } from '../../charts/parts/colours.ts';
import { locale, t } from '../../messages/catalogue.ts';
import { translationNotice } from '../../messages/translated.ts';
import { caveats } from '../disclosure/caveats.ts';
import { drawingOf, xmlCharacters } from '../drawing/drawing.ts';
import { shortened } from '../drawing/typeface.ts';
import type { Export } from '../exportInput.ts';
import { methodsText } from '../text/methodsText.ts';
import { defaultStory } from '../story/defaultStory.ts';
import { slideContent, type SlideContent } from '../story/slideContent.ts';
import { subtitle } from '../story/wording.ts';
import { BODY_SIZE, defineLayouts, fittedSize, inches, LAYOUTS, PARAGRAPH_GAP, PLACES, WIDER } from './layouts.ts';
import type { Layout } from './layouts.ts';
import { groupOf } from './shapes.ts';
import { addTable } from './tables.ts';

type Wording = Pick<SlideContent, 'title' | 'text' | 'notes' | 'caveats'> & { footer: string };

/** Points for each pixel of a chart. */
const FIGURE_SCALE = 1;

function addSlide(deck: PptxGenJS, layout: Layout, words: Wording): PptxGenJS.Slide {
  const slide = deck.addSlide({ masterName: layout });
  const { title, titleSize, body } = LAYOUTS[layout];
  const lang = locale();
  // A size set on a run outlives the layout's, which PptxGenJS copies over the placeholder's own.
  const fontSize = fittedSize([words.title], title, { size: titleSize, bold: true });
  slide.addText([{ text: xmlCharacters(words.title), options: { fontSize, lang } }], { placeholder: 'title' });
  if (body) {
    const size = fittedSize(words.text, body, { size: BODY_SIZE });
    const options = { fontSize: size, lang, breakLine: true, paraSpaceAfter: PARAGRAPH_GAP };
    const paragraphs = words.text.map((text) => ({ text: xmlCharacters(text), options: { ...options } }));
    slide.addText(paragraphs, { placeholder: 'body' });
  }
  if (words.caveats.length > 0) {
    const text = words.caveats.join(' ');
    const size = fittedSize([text], { ...PLACES.caveat, width: PLACES.caveat.width - 16 }, { size: 14, bold: true });
    const look = { color: '6E4A00', fill: { color: 'FDF3D7' }, bold: true, align: 'center', margin: 0 } as const;
    slide.addText(text, { ...inches(PLACES.caveat), ...look, fontSize: size, lang });
  }
  if (words.footer) {
    const footer = xmlCharacters(shortened(words.footer, PLACES.footer.width / WIDER, { size: 11 }));
    slide.addText(footer, { ...inches(PLACES.footer), fontSize: 11, color: COLOURS.muted.slice(1), margin: 0, lang });
  }
  if (words.notes) slide.addNotes(xmlCharacters(words.notes));
  return slide;
}

/** PptxGenJS marks notes, tables and layouts as American English. */
const inLanguage = (xml: string): string => xml.replace(/(<a:[^<>]* )lang="en-US"/g, `$1lang="${locale()}"`);

/** Adds what PptxGenJS cannot write: grouped figures, a table's heading row, and an identifier unique to each shape. */
function completed(file: Uint8Array, figures: ReadonlyMap<number, string>): Uint8Array {
  const parts = Object.entries(unzipSync(file)).filter(([name]) => !name.endsWith('/'));
  const written = parts.map(([name, bytes]) => {
    const number = /^ppt\/slides\/slide(\d+)\.xml$/.exec(name)?.[1];
    if (!number) return [name, name.endsWith('.xml') ? strToU8(inLanguage(strFromU8(bytes))) : bytes];
    let id = 0;
    const slide = inLanguage(strFromU8(bytes))
      .replace('</p:spTree>', (end) => (figures.get(Number(number)) ?? '') + end)
      .replace('<a:tblPr/>', '<a:tblPr firstRow="1"/>')
      .replace(/<p:cNvPr id="\d+"/g, () => `<p:cNvPr id="${++id}"`);
    return [name, strToU8(slide)];
  });
  return zipSync(Object.fromEntries(written));
}

/** A cover, then the story. A slide that has a table as well as a figure is followed by its table. */
export const powerpoint: Export = async (input, onProgress) => {
  const { analysis, title, story = defaultStory(input.analysis.study, input.analysis.settings) } = input;
  const deck = new PptxGenJS();
  // PptxGenJS would otherwise give its own name as the author.
  Object.assign(deck, { title: xmlCharacters(title), author: 'Lifemap', company: '', subject: '' });
  defineLayouts(deck);
  let count = 0;
  const add = (layout: Layout, words: Wording): PptxGenJS.Slide => (count++, addSlide(deck, layout, words));

  const estimates = analysis.estimates(input.query);
  const source = input.source && t('documents.source', { source: input.source });
  add('Cover', {
    title,
    text: [subtitle(estimates), source, t('documents.credit'), translationNotice()].filter(Boolean),
    notes: methodsText(analysis, estimates.worst, input.disclosure.threshold, estimates.measure),
    caveats: caveats(estimates),
    footer: '',
  });

  const figures = new Map<number, string>();
  story.slides.forEach((slide, k) => {
    const content = slideContent(slide, input);
    const { figure, table, text } = content;
    const footer = source ? t('documents.footer', { first: content.subtitle, second: source }) : content.subtitle;
    const words = { ...content, footer };
    const alone = text.length === 0;
    if (figure || !alone || !table) add(alone ? 'Title only' : figure ? 'Figure and text' : 'Text', words);
    if (figure) {
      const drawing = drawingOf(figure, alone ? PLACES.whole : PLACES.figure, FIGURE_SCALE);
      figures.set(count, groupOf(drawing, t('documents.slides.figure')));
    }
    if (table) {
      const continued = figure || !alone ? t('documents.slides.continued', { title: words.title }) : words.title;
      addTable({ head: table.columns, rows: table.rows }, () => add('Title only', { ...words, title: continued }));
    }
    onProgress?.((k + 1) / (story.slides.length + 1));
  });
  const bytes = completed((await deck.write({ outputType: 'uint8array' })) as Uint8Array, figures);
  onProgress?.(1);
  return bytes;
};
