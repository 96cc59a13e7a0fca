import { Heap } from '../kernels/heap.ts';
import { exp } from '../kernels/maths.ts';
import { kindsIn, type HealthKind, type HealthValues } from '../study/survey.ts';

/**
 * A kept draw is each sex's surface in turn: its schedule, then each factor's loadings and scores. That is far
 * smaller than the rates, and does not depend on the coordinates that the sampler worked in.
 */
export interface DrawLayout {
  sexes: number;
  bands: number;
  areas: number;
  /** With none, each sex's part of a draw is its schedule, and then each band's effects on the logit scale. */
  factors: number;
  /** After those of mortality come the surfaces of each kind of health, on the logit scale and in the survey's bands. */
  health?: Partial<Record<HealthKind, Pick<DrawLayout, 'bands' | 'factors'>>>;
  /** Last come the surfaces of the deaths from other causes. */
  otherCauses?: Pick<DrawLayout, 'factors'>;
  /** The last factor of each surface of deaths is that of nursing homes. */
  homes?: true;
  /** With several periods, all of the above comes for each in turn. Readers give the one at position `period`. */
  periods?: number;
  period?: number;
  /** The areas of each group. A draw is then each group's draw in turn. */
  groups?: readonly (readonly number[])[];
}

/** What a draw holds beside the death rates, each laid out [sex][band][area]. */
export type Companions = HealthValues & { otherCauses?: Float64Array };

function surfacesSize({ sexes, bands, areas, factors }: DrawLayout): number {
  return sexes * (bands + (factors > 0 ? factors * (bands + areas) : bands * areas));
}

function companionLayouts(layout: DrawLayout): [keyof Companions, DrawLayout][] {
  const shapes: [keyof Companions, Partial<DrawLayout>][] = kindsIn(layout.health).map(([kind, shape]) => [
    kind,
    { ...shape, homes: undefined },
  ]);
  if (layout.otherCauses) shapes.push(['otherCauses', layout.otherCauses]);
  return shapes.map(([kind, shape]) => [kind, { ...layout, ...shape }]);
}

function groupLayouts({ groups, ...layout }: DrawLayout): DrawLayout[] {
  return groups ? groups.map(({ length }) => ({ ...layout, areas: length })) : [layout];
}

export function drawSize(layout: DrawLayout): number {
  const inPeriod = groupLayouts(layout)
    .flatMap((group) => [group, ...companionLayouts(group).map(([, companion]) => companion)])
    .reduce((size, part) => size + surfacesSize(part), 0);
  return (layout.periods ?? 1) * inPeriod;
}

type Reader = (draw: Float32Array) => Float64Array;

function fromOdds(values: Float64Array): Float64Array {
  for (let cell = 0; cell < values.length; cell++) values[cell] /= 1 + values[cell];
  return values;
}

function surfaceReader(layout: DrawLayout): Reader {
  const { sexes, bands, areas } = layout;
  // Leaving out the homes' factor gives the rates at the region's share.
  const factors = layout.factors - (layout.homes ? 1 : 0);
  const [size, cells] = [surfacesSize(layout), sexes * bands * areas];
  const heap = new Heap(size + cells + 2);
  const { numbers, kernels } = heap;
  const [drawAt, ratesAt] = [heap.reserve(size), heap.reserve(cells)];
  const rates = heap.view(ratesAt, cells);
  return (draw) => {
    numbers.set(draw.subarray(0, size), drawAt);
    for (let s = 0, row = ratesAt; s < sexes; s++) {
      const schedule = drawAt + (s * size) / sexes;
      for (let x = 0; x < bands; x++, row += areas) {
        const level = exp(numbers[schedule + x]);
        if (factors === 0) {
          kernels.ratesFromEffects(areas, row, level, 1, schedule + bands + x * areas, 1);
          continue;
        }
        let loadings = schedule + bands;
        for (let k = 0; k < factors - 1; k++, loadings += bands + areas) {
          kernels.mix(areas, row, numbers[loadings + x], loadings + bands, k > 0 ? 1 : 0, row, 0);
        }
        kernels.ratesFromEffects(areas, row, level, numbers[loadings + x], loadings + bands, factors > 1 ? 0 : 1);
      }
    }
    return factors > 0 ? rates : fromOdds(rates);
  };
}

/** Reads one part of a draw: 0 is mortality, and its companions follow. Each group's areas are put in their places. */
function partReader(layout: DrawLayout, part: number): Reader {
  let next = 0;
  const readers = groupLayouts(layout).map((group): Reader => {
    const parts = [group, ...companionLayouts(group).map(([, companion]) => companion)];
    const start = parts
      .slice(0, part)
      .reduce(
        (at, before) => at + surfacesSize(before),
        next + ((group.period ?? 0) * drawSize(group)) / (group.periods ?? 1),
      );
    next += drawSize(group);
    const read = surfaceReader(parts[part]);
    return (draw) => read(draw.subarray(start));
  });
  const { groups, sexes, areas } = layout;
  if (!groups) return readers[0];
  const rows = sexes * (part > 0 ? companionLayouts(layout)[part - 1][1] : layout).bands;
  const whole = new Float64Array(rows * areas);
  return (draw) => {
    groups.forEach((places, k) => {
      const own = readers[k](draw);
      for (let row = 0, cell = 0; row < rows; row++) for (const area of places) whole[row * areas + area] = own[cell++];
    });
    return whole;
  };
}

/** Returns a function from a draw to its death rates, laid out [sex][band][area]. The next call overwrites its result. */
export function rateReader(layout: DrawLayout): Reader {
  return partReader(layout, 0);
}

/** As `rateReader`, with no correction for nursing homes: the rates that the counts themselves arose from. */
export function countedRateReader(layout: DrawLayout): Reader {
  return rateReader({ ...layout, homes: undefined });
}

/** As `rateReader`, for each kind of health that the draws hold, and for the rates of other causes. */
export function healthReader(layout: DrawLayout): (draw: Float32Array) => Companions {
  const readers = companionLayouts(layout).map(([kind], k) => ({ kind, read: partReader(layout, k + 1) }));
  return (draw) => {
    const companions: Companions = {};
    for (const { kind, read } of readers) companions[kind] = kind === 'otherCauses' ? read(draw) : fromOdds(read(draw));
    return companions;
  };
}
