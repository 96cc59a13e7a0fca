import { max, sum } from 'd3';
import { COLOURS } from '../../charts/parts/colours.ts';
import { locale, t } from '../../messages/catalogue.ts';
import { fitColumns, type TextTable } from '../drawing/columns.ts';
import { drawingOf, xmlCharacters, type Figure } from '../drawing/drawing.ts';
import { shortened, textWidth, wrap, type Lettering } from '../drawing/typeface.ts';
import { PDFDocument } from './PdfKit.ts';
import { Pen } from './Pen.ts';

/** A4, in points. */
const PAGE = { width: 595.28, height: 841.89, margin: 50 };
const WIDTH = PAGE.width - 2 * PAGE.margin;
const BOTTOM = PAGE.height - 62;
const LEADING = 1.36;
/** Points for each pixel of a chart, which brings its labels to about 9 points. */
const FIGURE_SCALE = 0.66;
const GUTTER = 18;

const STYLES = {
  title: { tag: 'H1', size: 24, bold: true, before: 0, after: 4 },
  section: { tag: 'H2', size: 16, bold: true, colour: COLOURS.accent, before: 16, after: 5 },
  heading: { tag: 'H3', size: 11.5, bold: true, before: 9, after: 3 },
  lead: { tag: 'P', size: 12.5, before: 0, after: 6 },
  body: { tag: 'P', size: 10.5, before: 0, after: 6 },
  note: { tag: 'P', size: 9, colour: COLOURS.muted, before: 0, after: 5 },
};

interface Margins {
  title: string;
  /** At the foot of every page. */
  footer: string;
  /** At the head of every page. */
  caveats: readonly string[];
}

/** A tagged PDF that is filled from the top down, and turns the page when it must. */
export class Pages {
  readonly pen: Pen;
  private readonly pdf: PDFKit.PDFDocument;
  private readonly root: PDFKit.PDFStructureElement;
  private readonly margins: Margins;
  private readonly chunks: Uint8Array<ArrayBuffer>[] = [];
  private number = 0;
  private top = 0;
  private y = 0;

  constructor(margins: Margins) {
    this.margins = margins;
    this.pdf = new PDFDocument({
      autoFirstPage: false,
      // No default font: PDFKit would look for Helvetica's metrics on disk.
      font: '',
      pdfVersion: '1.7',
      tagged: true,
      displayTitle: true,
      lang: locale(),
      info: { Title: xmlCharacters(margins.title), Creator: 'Lifemap' },
    });
    this.pdf.on('data', (chunk) => this.chunks.push(chunk));
    this.pen = new Pen(this.pdf);
    this.root = this.pdf.struct('Document');
    this.pdf.addStructure(this.root);
    this.turn();
  }

  /** The height that is left on this page. */
  get room(): number {
    return BOTTOM - this.y;
  }

  /** Turns the page unless this much is left, or nothing is on it yet. */
  need(height: number): void {
    if (height > this.room && this.y > this.top) this.turn();
  }

  /** A section heading with a bookmark, on a page with at least `height` left. */
  section(title: string, height = Infinity): void {
    this.need(height);
    this.text(title, 'section');
    this.pdf.outline.addItem(title);
  }

  text(text: string, name: keyof typeof STYLES = 'body'): void {
    const style = STYLES[name];
    const [lines, step] = [wrap(text, WIDTH, style), style.size * LEADING];
    this.need(style.tag === 'P' ? Math.min(lines.length, 3) * step : lines.length * step + 60);
    if (this.y > this.top) this.y += style.before;
    const element = this.child(this.root, style.tag);
    for (const line of lines) {
      this.need(step);
      this.mark(element, style.tag, () => this.pen.write(`${line} `, PAGE.margin, this.y + style.size, style));
      this.y += step;
    }
    element.end();
    this.y += style.after;
  }

  /** Figures side by side. */
  figures(figures: readonly Figure[], height: number): void {
    this.need(height);
    const width = (WIDTH + GUTTER) / figures.length - GUTTER;
    figures.forEach((figure, k) => {
      const box = { x: PAGE.margin + k * (width + GUTTER), y: this.y, width, height };
      const drawing = drawingOf(figure, box, FIGURE_SCALE);
      const element = this.child(this.root, 'Figure', { alt: drawing.description });
      this.mark(element, 'Figure', () => this.pen.draw(drawing));
      element.end();
    });
    this.y += height + 8;
  }

  /** Its headings are repeated on every page that it runs on to. */
  table(table: TextTable, size = 9): void {
    const [padding, step] = [6, size * 1.25];
    const columns = fitColumns(table, WIDTH, size, padding);
    const element = this.child(this.root, 'Table');
    const layOut = (cells: readonly string[], bold: boolean): { lines: string[][]; height: number } => {
      const lines = columns.map(({ width }, k) => wrap(cells[k] ?? '', width - 2 * padding, { size, bold }));
      return { lines, height: max(lines, (cell) => cell.length)! * step + 5.5 };
    };
    const put = ({ lines, height }: ReturnType<typeof layOut>, bold: boolean): void => {
      const [row, tag] = [this.child(element, 'TR'), bold ? 'TH' : 'TD'];
      columns.forEach(({ width, numeric }, k) => {
        const left = PAGE.margin + sum(columns.slice(0, k), (column) => column.width);
        const top = this.y + 2 + size + (bold ? height - 5.5 - lines[k].length * step : 0);
        this.mark(this.child(row, tag), tag, () =>
          lines[k].forEach((line, n) => {
            const x = numeric ? left + width - padding - textWidth(line, { size, bold }) : left + padding;
            this.pen.write(line, x, top + n * step, { size, bold });
          }),
        );
      });
      row.end();
      this.y += height;
      this.ornament(() => this.rule(this.y, bold ? COLOURS.ink : COLOURS.rule));
    };
    const head = layOut(table.head, true);
    table.rows.forEach((cells, k) => {
      const row = layOut(cells, false);
      this.need(row.height + (k === 0 ? head.height + 2 * step : 0));
      if (k === 0 || this.y === this.top) put(head, true);
      put(row, false);
    });
    element.end();
    this.y += 10;
  }

  async finish(): Promise<Uint8Array> {
    const ended = new Promise((resolve, reject) => this.pdf.on('end', resolve).on('error', reject));
    this.root.end();
    this.pdf.end();
    await ended;
    const bytes = new Uint8Array(sum(this.chunks, (chunk) => chunk.length));
    this.chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
    return bytes;
  }

  private turn(): void {
    const { pdf, pen, margins } = this;
    pdf.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    const warning: Lettering = { size: 10, bold: true, colour: '#6e4a00' };
    const quiet: Lettering = { size: 8.5, colour: COLOURS.muted };
    const lines = margins.caveats.flatMap((caveat) => wrap(caveat, WIDTH - 16, warning));
    const number = t('documents.page', { number: ++this.number });
    const banner = (): void => {
      pdf.rect(PAGE.margin, 28, WIDTH, 13 * lines.length + 9).fill('#fdf3d7');
      lines.forEach((line, k) => pen.write(line, PAGE.margin + 8, 42.5 + 13 * k, warning));
    };
    // A screen reader hears the caveats once, at the start.
    if (lines.length > 0 && this.number === 1) this.mark(this.child(this.root, 'P'), 'P', banner);
    else if (lines.length > 0) this.ornament(banner);
    this.ornament(() => {
      this.rule(BOTTOM + 16, COLOURS.rule);
      pen.write(shortened(margins.footer, WIDTH - 60, quiet), PAGE.margin, BOTTOM + 30, quiet);
      pen.write(number, PAGE.margin + WIDTH - textWidth(number, quiet), BOTTOM + 30, quiet);
    });
    this.y = this.top = PAGE.margin + 13 * lines.length;
  }

  private rule(y: number, colour: string): void {
    this.pdf.moveTo(PAGE.margin, y).lineTo(PAGE.margin + WIDTH, y);
    this.pdf.lineWidth(0.5).strokeColor(colour, 1).stroke();
  }

  private child(parent: PDFKit.PDFStructureElement, tag: string, options = {}): PDFKit.PDFStructureElement {
    const element = this.pdf.struct(tag, options);
    parent.add(element);
    return element;
  }

  private mark(element: PDFKit.PDFStructureElement, tag: string, draw: () => void): void {
    element.add(this.pdf.markStructureContent(tag));
    draw();
    this.pdf.endMarkedContent();
  }

  /** Marks that a screen reader should pass over. */
  private ornament(draw: () => void): void {
    this.pdf.markContent('Artifact');
    draw();
    this.pdf.endMarkedContent();
  }
}
