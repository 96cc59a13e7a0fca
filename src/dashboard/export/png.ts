import type { Size } from '../../charts/parts/axes.ts';
import { t } from '../../messages/catalogue.ts';

/** Pixels for each of the SVG's: a sheet is 3,200 wide, which prints across A4 at about 400 dots an inch. */
const SCALE = 4;
/** The largest canvas that every browser will make. */
const MOST_PIXELS = 2 ** 24;

/** An SVG as a picture. It is drawn as an image, so it has only the fonts that it carries. */
export async function png({ svg, width, height }: Size & { svg: string }): Promise<Blob> {
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (width * height)));
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [Math.floor(width * scale), Math.floor(height * scale)];
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
    if (!picture) throw new Error(t('exports.figure.tooLarge'));
    return picture;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
