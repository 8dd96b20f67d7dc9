import { addDays, type IsoDate } from '@kapital/domain';
import { Dice } from './dice';
import { amountOf, type SampleOptions, type SampleRecord } from './sample-record';

export const EXPOSURES_PER_CLIENT = 3;

const PLANTS = [
  'Macesen',
  'Jerebika',
  'Ruševje',
  'Gaber',
  'Encijan',
  'Resje',
  'Avrikelj',
  'Brinje',
  'Teloh',
  'Murka',
  'Lokvanj',
  'Dren',
] as const;
const TRADES = [
  'les',
  'gradnje',
  'prevozi',
  'trgovina',
  'kovinarstvo',
  'turizem',
  'inženiring',
  'živila',
  'tisk',
  'elektro',
] as const;
const GRADES = {
  sp: ['A', 'BBB+', 'BBB', 'BB+', 'BB-', 'B+'],
  moodys: ['A2', 'Baa1', 'Baa3', 'Ba1', 'Ba3'],
  fitch: ['A-', 'BBB', 'BBB-', 'BB'],
} as const;

interface Segment {
  readonly upTo: number;
  readonly party: Readonly<Record<string, string | boolean>>;
  readonly typicalEuros: number;
  readonly types: readonly [string, ...string[]];
  readonly protections: readonly [string, ...string[]];
  name(dice: Dice, number: number): string;
}

const company =
  (form: string) =>
  (dice: Dice, number: number): string =>
    `${dice.pick(PLANTS)} ${dice.pick(TRADES)} ${number % 1000} ${form}`;

const HOUSEHOLDS: Segment = {
  upTo: 1,
  party: { type: 'individual' },
  typicalEuros: 11_000,
  types: ['loan', 'loan', 'loan', 'loan', 'lease', 'commitment'],
  protections: ['residential_property', 'residential_property', 'residential_property', 'cash', 'life_policy'],
  name: (_, number) => `Client ${number}`,
};

const SEGMENTS: readonly Segment[] = [
  {
    upTo: 0.005,
    party: { type: 'regional_government' },
    typicalEuros: 600_000,
    types: ['loan'],
    protections: ['cash'],
    name: (_, number) => `Municipality ${number}`,
  },
  {
    upTo: 0.04,
    party: { type: 'corporate' },
    typicalEuros: 1_000_000,
    types: [
      'loan',
      'loan',
      'loan',
      'commitment',
      'performance_guarantee',
      'financial_guarantee',
      'trade_letter_of_credit',
      'derivative',
    ],
    protections: ['commercial_property', 'commercial_property', 'guarantee', 'debt_security', 'cash'],
    name: company('d.d.'),
  },
  {
    upTo: 0.18,
    party: { type: 'corporate', sme: true },
    typicalEuros: 110_000,
    types: ['loan', 'loan', 'loan', 'lease', 'commitment', 'performance_guarantee'],
    protections: ['commercial_property', 'commercial_property', 'guarantee', 'cash'],
    name: company('d.o.o.'),
  },
];

const PROVIDERS: Readonly<Record<string, readonly [string, ...string[]]>> = {
  guarantee: ['SI', 'EIB', 'BANK-AT', 'BANK-DE'],
  debt_security: ['SI', 'DE'],
  life_policy: ['INSURER'],
};

export const clientId = (number: number): string => `C${String(number).padStart(7, '0')}`;

function protectionOf(dice: Dice, type: string, exposureId: string, cents: number): SampleRecord {
  const cover = type.endsWith('_property') ? 1.15 + dice.fraction() * 1.3 : 0.2 + dice.fraction() * 0.7;
  const providers = PROVIDERS[type];
  return {
    kind: 'protection',
    id: `P${exposureId}`,
    exposure_id: exposureId,
    type,
    provider_id: providers && dice.pick(providers),
    value: amountOf(cents * cover),
  };
}

function* exposureOf(
  dice: Dice,
  segment: Segment,
  id: string,
  counterparty_id: string,
  date: IsoDate,
  isLate: boolean,
): Generator<SampleRecord> {
  const type = dice.pick(segment.types);
  const protection = type !== 'derivative' && dice.chance(0.405) ? dice.pick(segment.protections) : undefined;
  const isMortgage = protection === 'residential_property';
  const cents = dice.centsAround(isMortgage ? 60_000 : segment.typicalEuros);
  const isOverdue = isLate && type === 'loan';
  yield {
    kind: 'exposure',
    id,
    counterparty_id,
    type,
    currency: dice.chance(0.04) ? dice.pick(['CHF', 'CHF', 'USD', 'GBP']) : undefined,
    amount: amountOf(cents),
    undrawn: type === 'loan' && !isMortgage && dice.chance(0.12) ? amountOf(cents * dice.fraction() * 0.5) : undefined,
    provision: isOverdue ? amountOf(cents * (0.05 + dice.fraction() * 0.5)) : undefined,
    start_date: addDays(date, -dice.between(10, 2500)),
    maturity_date: addDays(date, dice.between(20, isMortgage ? 9000 : 2500)),
    days_past_due: isOverdue ? dice.between(20, 400) : undefined,
    cancellable: type === 'commitment' && dice.chance(0.5) ? true : undefined,
    market_value: type === 'derivative' ? amountOf(cents * dice.fraction() * 0.04) : undefined,
    underlying: type === 'derivative' ? dice.pick(['interest_rate', 'fx']) : undefined,
    // As from an SA-CCR engine, which a bank with a large derivative book must use.
    exposure_value: type === 'derivative' ? amountOf(cents * (0.02 + dice.fraction() * 0.06)) : undefined,
  };
  if (protection) yield protectionOf(dice, protection, id, cents);
}

/** One ordinary client with all its records. It depends only on the seed and the number, so any can be made again alone. */
export function* clientRecords(number: number, { seed, reportingDate }: SampleOptions): Generator<SampleRecord> {
  const dice = new Dice(seed, number);
  const roll = dice.fraction();
  const segment = SEGMENTS.find(({ upTo }) => roll < upTo) ?? HOUSEHOLDS;
  const id = clientId(number);
  const isCompany = segment.party['type'] === 'corporate';
  yield {
    kind: 'counterparty',
    id,
    name: segment.name(dice, number),
    ...segment.party,
    country: isCompany && dice.chance(0.08) ? dice.pick(['AT', 'DE', 'HR', 'IT']) : 'SI',
  };
  if (isCompany && !segment.party['sme']) {
    for (const agency of ['sp', 'moodys', 'fitch'] as const) {
      if (dice.chance(0.3))
        yield {
          kind: 'rating',
          id: `${id}-${agency}`,
          counterparty_id: id,
          agency,
          grade: dice.pick<string>(GRADES[agency]),
        };
    }
  }
  if (number > 5 && dice.chance(isCompany ? 0.25 : 0.08)) {
    yield {
      kind: 'link',
      id: `K${id}`,
      from_id: clientId(number - dice.between(1, 5)),
      to_id: id,
      type: isCompany ? 'control' : 'family',
    };
  }
  const isLate = dice.chance(0.025);
  const count = dice.between(1, 2 * EXPOSURES_PER_CLIENT - 1);
  for (let at = 1; at <= count; at += 1)
    yield* exposureOf(dice, segment, `E${id.slice(1)}-${at}`, id, reportingDate, isLate);
}
