import { mediationDraw, mediationLayout, type MediationLayout } from '../../measures/mediation/mediationDraw.ts';
import type { MediationModel } from '../../measures/results/mediationResults.ts';
import { cellPlaces, type MediationData } from '../../models/mediation/data.ts';
import { relatedRegression, type Form } from '../../models/mediation/relatedRegression.ts';
import type { Sampled } from '../../sampler/target.ts';

export const FORMS: Record<MediationModel, Form> = {
  combined: { totals: true, records: true, factors: true },
  unadjusted: { totals: true, records: true, factors: false },
  individual: { totals: false, records: true, factors: true },
  ecological: { totals: true, records: false, factors: true },
};

export function headlineSize(model: MediationModel, { counts, factors }: MediationData): number {
  const layout = mediationLayout(counts, FORMS[model].factors ? factors : 0);
  return model === 'combined' ? layout.headlineSize : layout.gradientsAt;
}

/** The headline holds the log odds ratios, and for `combined` the gradients; its draws hold the what-ifs and prevalences. */
export function mediationJob({
  model,
  data,
}: {
  model: MediationModel;
  data: MediationData;
}): Sampled<MediationLayout> {
  const { graph, factors, fifths, odds, tilts } = relatedRegression(data, FORMS[model]);
  const layout = mediationLayout(data.counts, factors.value.length);
  const derive = tilts && mediationDraw(layout, data);
  const places = cellPlaces(data);
  const width = 1 << data.factors;
  const mixes = places.map(() => new Float64Array(tilts ? width : 0));
  return {
    target: graph.target(),
    layout,
    headlineSize: headlineSize(model, data),
    drawSize: tilts ? layout.drawSize : 1,
    record(position, draw, headline) {
      graph.moveTo(position);
      headline.set(factors.value);
      headline.set(fifths.value, factors.value.length);
      if (!tilts || !derive) return;
      places.forEach(({ stratum, area }, cell) => {
        const mix = mixes[cell];
        let whole = 0;
        for (let k = 0; k < width; k++) {
          const tilt = tilts.strata.value[stratum * width + k] * tilts.areas.value[area * width + k];
          whole += mix[k] = data.priorMixes[cell * width + k] * tilt;
        }
        for (let k = 0; k < width; k++) mix[k] /= whole;
      });
      const state = { mixes, logOdds: odds.cells.value, ratios: odds.ratios.value, direct: fifths.value };
      derive(state, draw, headline);
    },
  };
}
