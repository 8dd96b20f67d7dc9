/** Each may do all that those before it may. */
export const ROLES = ['viewer', 'feeder', 'risk_officer', 'administrator'] as const;
export type Role = (typeof ROLES)[number];
