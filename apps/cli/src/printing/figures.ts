import { formatCitation, grouped, type Basis } from '@kapital/domain';
import { wrapped } from '../terminal/text-table';

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    rwa: 'RWA',
    cet1: 'CET1',
    at1: 'AT1',
    tier1: 'Tier 1',
    tier2: 'Tier 2',
    tier3: 'Tier 3',
    pillar1: 'Pillar 1',
    pillar2: 'Pillar 2',
    ccf: 'CCF',
    fx: 'FX',
    sme: 'SME',
    eu: 'EU',
    op: 'operational',
  }),
);

/** `tier1_ratio_pct` as `Tier 1 ratio`. */
export function labelOf(key: string): string {
  const words = key
    .replace(/_pct$/, '')
    .split('_')
    .map((word) => SPELLINGS.get(word) ?? word)
    .join(' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Keys whose values are the user's own text, however much they look like amounts. */
const NAMING_KEY = /(?:^|_)(?:id|name|members|subject|year|article)$/;

/** One value of a result, as its key implies that it should be shown. */
export function shown(key: string, value: unknown): string {
  if (value === null || value === undefined) return '–';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  const text = String(value);
  if (key.endsWith('_pct')) return `${text} %`;
  return !NAMING_KEY.test(key) && /^-?\d+\.\d\d$/.test(text) ? grouped(text) : text;
}

export function basisLines(basis: readonly Basis[], indent: string): string[] {
  return basis.flatMap((step) => {
    const inputs = Object.entries(step.inputs ?? {}).map(
      ([key, value]) => `${key.replace(/_pct$/, '').replaceAll('_', ' ')} ${shown(key, value)}`,
    );
    return wrapped(
      `- ${step.step}${inputs.length > 0 ? ` (${inputs.join('; ')})` : ''} [${formatCitation(step)}]`,
      indent,
    );
  });
}
