import { expect, test, type Locator } from '@playwright/test';

/** Reads a map as a person would: the colour at points of a grid, and the name that the tooltip gives there. */
function coloursOnCanvas(map: Locator): Promise<[name: string, colour: string][]> {
  return map.locator('canvas').evaluate(async (canvas: HTMLCanvasElement) => {
    const { width, height, left, top } = canvas.getBoundingClientRect();
    const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
    copy.drawImage(canvas, 0, 0, width, height);
    const points: { x: number; y: number; colour: string }[] = [];
    for (let y = 4; y < height - 4; y += 7) {
      for (let x = 4; x < width - 4; x += 7) {
        const { data } = copy.getImageData(x - 2, y - 2, 5, 5);
        const plain = data[3] === 255 && data.every((value, i) => value === data[i % 4]);
        if (plain) points.push({ x, y, colour: `rgb(${data[0]}, ${data[1]}, ${data[2]})` });
      }
    }
    const seen: [string, string][] = [];
    const stride = Math.ceil(points.length / 45);
    for (const { x, y, colour } of points.filter((_, i) => i % stride === 0)) {
      canvas.dispatchEvent(new MouseEvent('mousemove', { clientX: left + x, clientY: top + y, bubbles: true }));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));
      seen.push([canvas.closest('.area-map')!.querySelector('.area-map-tip strong')?.textContent ?? '', colour]);
    }
    canvas.dispatchEvent(new MouseEvent('mouseout', { bubbles: true }));
    return seen;
  });
}

/** The same for the map as SVG. */
function coloursInSvg(map: Locator): Promise<[name: string, colour: string][]> {
  return map.locator('.areas').evaluate(async (areas: SVGGElement) => {
    const { width, height, left, top } = areas.ownerSVGElement!.getBoundingClientRect();
    const paths = [...areas.querySelectorAll<SVGPathElement>('path:not([fill^="url"])')];
    const toShapes = areas.getScreenCTM()!.inverse();
    const pathAt = (x: number, y: number) =>
      paths.find((path) => path.isPointInFill(new DOMPoint(x, y).matrixTransform(toShapes)));
    const points: { x: number; y: number; colour: string }[] = [];
    for (let y = Math.round(top) + 4; y < top + height - 4; y += 13) {
      for (let x = Math.round(left) + 4; x < left + width - 4; x += 13) {
        const path = pathAt(x, y);
        const plain = path && [-2, 2].every((dx) => [-2, 2].every((dy) => pathAt(x + dx, y + dy) === path));
        if (plain) points.push({ x, y, colour: getComputedStyle(path).fill });
      }
    }
    const seen: [string, string][] = [];
    const stride = Math.ceil(points.length / 45);
    for (const { x, y, colour } of points.filter((_, i) => i % stride === 0)) {
      areas.dispatchEvent(new MouseEvent('mousemove', { clientX: x, clientY: y, bubbles: true }));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));
      seen.push([areas.closest('.area-map')!.querySelector('.area-map-tip strong')?.textContent ?? '', colour]);
    }
    areas.ownerSVGElement!.parentElement!.dispatchEvent(new MouseEvent('mouseleave'));
    return seen;
  });
}

/** Checks that the areas have the colour that the legend gives to their value: on the canvas, in a test tagged @webgl. */
export async function expectMapToShow(map: Locator, legend: Locator, values: Map<string, number>): Promise<void> {
  await expect(async () => {
    const classes = await legend
      .locator('li')
      .evaluateAll((items) =>
        items.map((item) => ({ from: item.textContent, colour: getComputedStyle(item).backgroundColor })),
      );
    const colourFor = (value: number) =>
      classes.findLast(({ from }) => !from || parseFloat(from.replace('−', '-')) <= value)!.colour;
    const drawn = await (test.info().tags.includes('@webgl') ? coloursOnCanvas : coloursInSvg)(map);
    expect(new Set(drawn.map(([name]) => name)).size).toBeGreaterThanOrEqual(15);
    expect(new Set(drawn.map(([, colour]) => colour)).size).toBeGreaterThanOrEqual(3);
    expect(drawn.filter(([name]) => !values.has(name))).toEqual([]);
    expect(drawn).toEqual(drawn.map(([name]) => [name, colourFor(values.get(name)!)]));
  }).toPass({ timeout: 120_000 });
}
