const FIGURES = {
  market_risk_requirement: 'The requirement for position, currency and commodity risk.',
  settlement_risk_requirement: 'The requirement for settlement risk.',
  counterparty_risk_requirement:
    'The requirement for counterparty risk on trading-book deals that the book does not hold.',
  cva_requirement: 'The requirement for credit valuation adjustment risk (crr, crr3).',
  irb_rwa: 'Risk-weighted amounts under the IRB approach, without securitisation.',
  securitisation_rwa: 'Risk-weighted amounts of the securitisation positions that are not deducted.',
  leverage_exposure_adjustment:
    'What the leverage exposure holds beyond the exposures of the book; negative for exclusions.',
  leverage_ratio_month1_pct: "The leverage ratio at the end of the quarter's first month.",
  leverage_ratio_month2_pct: "The leverage ratio at the end of the quarter's second month.",
  fixed_overheads: "Last year's fixed overheads, for method A.",
  payment_volume: "Last year's total of payment transactions, for method B.",
  average_e_money: 'The average outstanding electronic money, for method D.',
} as const;

export type CapitalFigure = keyof typeof FIGURES;

/** The `figure` records that own funds and adequacy read. */
export const CAPITAL_FIGURES: Record<string, string> = FIGURES;
