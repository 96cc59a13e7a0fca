/** What an agency asks of a figure before it will publish it. */
export interface ReportingRule {
  /** What becomes of an area that fails. */
  action: 'flag' | 'withhold';
  /** The largest standard error of a measure in years, such as life expectancy. */
  years?: number;
  /** The largest standard error of a rate or ratio, as a share of the estimate. */
  relative?: number;
}
