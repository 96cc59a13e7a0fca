import { ink } from '../../charts/parts/ink.ts';
import { leftOf, type Drawing, type Shape } from '../drawing/drawing.ts';
import { runsOf, textWidth, typeface, type Lettering } from '../drawing/typeface.ts';

/** Fonts that PDF readers supply themselves. One that covered these scripts would outweigh the whole of Lifemap. */
const READERS_FONTS = {
  Japan1: { name: 'HeiseiKakuGo-W5', encoding: 'UniJIS-UTF16-H', supplement: 5 },
  Korea1: { name: 'HYGoThic-Medium', encoding: 'UniKS-UTF16-H', supplement: 2 },
  GB1: { name: 'STSong-Light', encoding: 'UniGB-UTF16-H', supplement: 4 },
};
type Collection = keyof typeof READERS_FONTS;

function collectionOf(character: string, line: string): Collection | null {
  if (/\p{sc=Hangul}/u.test(character)) return 'Korea1';
  if (!/[\p{sc=Han}\u3000-\u30ff\uff00-\uffef]/u.test(character)) return null;
  return /[\u3040-\u30ff]/.test(line) ? 'Japan1' : 'GB1';
}

const hexadecimal = (text: string): string =>
  Array.from({ length: text.length }, (_, k) => text.charCodeAt(k).toString(16).padStart(4, '0')).join('');

/** Puts lines of text and figures on the current page. */
export class Pen {
  /** The characters written so far that the embedded font lacks. */
  readonly missing = new Set<string>();
  private readonly pdf: PDFKit.PDFDocument;
  private readonly readersFonts = new Map<Collection, PDFKit.PDFKitReference>();

  constructor(pdf: PDFKit.PDFDocument) {
    this.pdf = pdf;
    // PDFKit takes an opened font as well as bytes, though its types do not say so.
    pdf.registerFont('regular', typeface() as never).registerFont('bold', typeface(true) as never);
  }

  write(line: string, x: number, baseline: number, lettering: Lettering): void {
    const { pdf } = this;
    pdf.font(lettering.bold ? 'bold' : 'regular', lettering.size).fillColor(lettering.colour ?? ink.text, 1);
    for (const { text, missing } of runsOf(line)) {
      if (missing) this.standIn(text, collectionOf(text, line), x, baseline, lettering);
      else if (text) pdf.text(text, x, baseline, { lineBreak: false, baseline: 'alphabetic' });
      x += textWidth(text, lettering);
    }
  }

  draw({ marks }: Drawing): void {
    for (const mark of marks) {
      this.pdf.save();
      if (mark.kind === 'shape') this.paint(mark);
      else {
        const [left, width] = [leftOf(mark), textWidth(mark.text, mark)];
        // A plate, since an outline would be a second copy of the words to anyone searching or copying.
        if (mark.halo) {
          this.pdf.roundedRect(left - 1, mark.y - 0.8 * mark.size, width + 2, 1.05 * mark.size, 2);
          this.pdf.fillColor(mark.halo, 0.8).fill();
        }
        this.write(mark.text, left, mark.y, mark);
      }
      this.pdf.restore();
    }
  }

  private paint({ segments, fill, evenOdd, stroke }: Shape): void {
    const { pdf } = this;
    const operators = { M: 'm', L: 'l', C: 'c', Z: 'h' };
    const path = segments
      .map(({ command, points }) => [...points.map((value) => Number(value.toFixed(2))), operators[command]].join(' '))
      .join('\n');
    const rule = evenOdd ? '*' : '';
    if (fill) pdf.fillColor(fill.colour, fill.opacity);
    if (stroke) {
      pdf.strokeColor(stroke.colour, stroke.opacity).lineWidth(stroke.width).lineJoin('round');
      pdf
        .lineCap(stroke.round ? 'round' : 'butt')
        .addContent(`[${stroke.dashes.map((d) => d.toFixed(2)).join(' ')}] 0 d`);
    }
    if (fill || stroke) pdf.addContent(`${path} ${fill ? (stroke ? 'B' : 'f') + rule : 'S'}`);
  }

  /** A character from the reader's font, or else an empty box. Either way it can be searched for, copied and read aloud. */
  private standIn(text: string, collection: Collection | null, x: number, y: number, lettering: Lettering): void {
    const { pdf } = this;
    const { size, colour = ink.text } = lettering;
    this.missing.add(text);
    // Readers place the actual text by the state in which its span ends, so that must be upright and have a font.
    const flip = (): unknown => pdf.save().transform(1, 0, 0, -1, 0, pdf.page.height);
    const { id } = (pdf as unknown as { _font: { id: string } })._font;
    flip();
    pdf.addContent(`/${id} ${size.toFixed(2)} Tf`).markContent('Span', { actual: text });
    flip();
    if (collection) {
      pdf.page.fonts[collection] = this.readersFont(collection);
      pdf.addContent(`BT /${collection} ${size.toFixed(2)} Tf 1 0 0 -1 ${x.toFixed(2)} ${y.toFixed(2)} Tm`);
      pdf.addContent(`<${hexadecimal(text)}> Tj ET`);
    } else {
      pdf.rect(x + 0.15 * size, y - 0.7 * size, 0.7 * size, 0.7 * size);
      pdf.lineWidth(size / 20).stroke(colour);
    }
    // Readers attach the actual text to glyphs, so there must be some even where their own font is absent: an em of spaces.
    pdf.text('     ', x, y, { lineBreak: false, baseline: 'alphabetic' });
    pdf.restore().endMarkedContent().restore();
  }

  private readersFont(collection: Collection): PDFKit.PDFKitReference {
    const known = this.readersFonts.get(collection);
    if (known) return known;
    const { name, encoding, supplement } = READERS_FONTS[collection];
    const add = (data: object): PDFKit.PDFKitReference => {
      const reference = this.pdf.ref(data);
      reference.end(undefined);
      return reference;
    };
    const metrics = { FontBBox: [0, -200, 1000, 900], ItalicAngle: 0, Ascent: 880, Descent: -120, CapHeight: 740 };
    const glyphs = add({
      Type: 'Font',
      Subtype: 'CIDFontType0',
      BaseFont: name,
      // PDFKit writes a plain string as a name, and a boxed one as text.
      CIDSystemInfo: { Registry: Object('Adobe'), Ordering: Object(collection), Supplement: supplement },
      FontDescriptor: add({ Type: 'FontDescriptor', FontName: name, Flags: 4, StemV: 80, ...metrics }),
    });
    const font = add({ Type: 'Font', Subtype: 'Type0', BaseFont: name, Encoding: encoding, DescendantFonts: [glyphs] });
    this.readersFonts.set(collection, font);
    return font;
  }
}
