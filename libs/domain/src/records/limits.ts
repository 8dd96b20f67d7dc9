export const LIMIT_SETTINGS = {
  institution_limit_pct: {
    type: 'percent',
    default: 100,
    max: 100,
    doc: "The share of capital that the institution's own policy allows toward another institution.",
  },
} as const;

export const LIMIT_PERMISSIONS = [] as const;

export const LIMIT_KINDS = {};
