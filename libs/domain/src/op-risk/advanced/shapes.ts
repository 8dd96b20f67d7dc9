export interface SeverityFit {
  readonly family: 'lognormal' | 'pareto';
  /** `mu` and `sigma`, or `shape` and `scale`. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly log_likelihood: number;
  readonly kolmogorov_smirnov: number;
  readonly anderson_darling: number;
  /** Of the Anderson-Darling statistic. A small value speaks against the family. */
  readonly p_value: number;
}

export interface FrequencyFit {
  readonly family: 'poisson' | 'negative_binomial';
  readonly mean: number;
  /** The variance of the yearly counts over their mean. Null, like `p_value`, with under two whole years. */
  readonly dispersion: number | null;
  /** A small value speaks against Poisson. */
  readonly p_value: number | null;
}

export interface LossFit {
  readonly events: number;
  readonly frequency: FrequencyFit;
  /** Whose losses the severity was fitted to. */
  readonly pool: 'cell' | 'event_type' | 'institution';
  readonly sample_size: number;
  readonly external_losses: number;
  readonly severity: SeverityFit;
  readonly alternative: SeverityFit;
}

export interface ModelCell {
  readonly id: string;
  readonly business_line: string | null;
  readonly event_type: string | null;
  /** Events a year, after control factors. */
  readonly frequency: number;
  readonly expected_loss: string;
  readonly quantile: string;
  readonly fit: LossFit | null;
  readonly scenarios: readonly {
    readonly id: string;
    readonly frequency: number;
    readonly mu: number;
    readonly sigma: number;
  }[];
  readonly control_factors: readonly string[];
}

export interface PolicyEffect {
  readonly id: string;
  /** The share of its payments that counts, after the term haircut and the institution's own. */
  readonly recognised_pct: number;
  /** Before the cap on all policies together. */
  readonly relief: string;
  /** Why it does not count, with the article. */
  readonly reason: string | null;
}

export interface LossDatabaseCell {
  readonly business_line: string;
  readonly event_type: string;
  readonly events: number;
  readonly gross_loss: string;
  readonly recoveries: string;
  readonly largest: string;
  /** Events that are on record but outside the model. */
  readonly credit_related: number;
  readonly below_threshold: number;
}

/** The advanced requirement is `quantile` less `diversification`, `expected_loss_offset` and `insurance_relief`. */
export interface AdvancedModel {
  readonly confidence_pct: number;
  /** The sum over the cells. */
  readonly quantile: string;
  readonly expected_loss: string;
  readonly diversification: string;
  readonly expected_loss_offset: string;
  readonly before_insurance: string;
  readonly insurance_relief: string;
  readonly insurance_cap: string;
  readonly history: { readonly from: string; readonly years: number; readonly sufficient: boolean } | null;
  readonly cells: readonly ModelCell[];
  readonly policies: readonly PolicyEffect[];
  readonly database: readonly LossDatabaseCell[];
  /** The year's loss that is not exceeded with each probability, summed over the cells before any relief. */
  readonly distribution: readonly { readonly probability_pct: number; readonly loss: string }[];
}
