/** Splits one draw's log rates after another into age, place and their interaction (Pérez-Panadés et al., 2020, case study 1). */
export class VariationSplitter {
  /** The latest draw's place term, for each area. */
  readonly place: Float64Array;
  /** The interaction, summed over the draws so far: [band][area]. */
  readonly interactionSum: Float64Array;

  private readonly inhabited: Int32Array;
  private readonly age: Float64Array;
  private readonly logs: Float64Array;

  constructor(bands: number, areas: number, inhabited: readonly number[]) {
    this.inhabited = Int32Array.from(inhabited);
    this.place = new Float64Array(areas);
    this.age = new Float64Array(bands);
    this.logs = new Float64Array(bands * areas);
    this.interactionSum = new Float64Array(bands * areas);
  }

  /**
   * Takes rates laid out [band][area], and gives each term's variance. The terms are the means by band, the means by
   * area and the remainder, so their variances add up to that of the log rates.
   */
  add(rates: Float64Array): { age: number; place: number; interaction: number } {
    const { inhabited, age, place, logs, interactionSum } = this;
    const [bands, areas, count] = [age.length, place.length, inhabited.length];
    place.fill(0);
    let overall = 0;
    for (let band = 0; band < bands; band++) {
      let total = 0;
      for (let k = 0; k < count; k++) {
        const cell = band * areas + inhabited[k];
        logs[cell] = Math.log(Math.max(rates[cell], Number.MIN_VALUE));
        total += logs[cell];
        place[inhabited[k]] += logs[cell] / bands;
      }
      age[band] = total / count;
      overall += age[band] / bands;
    }
    let [ofAge, ofPlace, ofInteraction] = [0, 0, 0];
    for (const area of inhabited) ofPlace += (place[area] -= overall) ** 2;
    for (let band = 0; band < bands; band++) {
      ofAge += (age[band] - overall) ** 2;
      for (let k = 0; k < count; k++) {
        const cell = band * areas + inhabited[k];
        const rest = logs[cell] - age[band] - place[inhabited[k]];
        interactionSum[cell] += rest;
        ofInteraction += rest * rest;
      }
    }
    return { age: ofAge / bands, place: ofPlace / count, interaction: ofInteraction / (bands * count) };
  }
}
