import {
  addTally,
  addTo,
  atLeastZero,
  classOfParty,
  convert,
  isFinancing,
  isOffBalance,
  lesser,
  reliefOf,
  roundToCent,
  sumOf,
  type AssessedObligor,
  type Context,
  type ExposureClass,
  type ItemWorking,
  type Money,
  type Obligor,
  type Part,
  type Percent,
  type Tally,
  type Weight,
} from '@kapital/domain';

/** Everything that decides the sheets and rows of C 07.00 that an amount goes in. */
export interface Bucket {
  readonly class: ExposureClass;
  readonly weightPct: Percent;
  readonly type: 'on_balance' | 'off_balance' | 'financing' | 'derivative';
  /** Where it would be, were it neither in default nor secured by property. */
  readonly obligorClass?: ExposureClass;
  readonly cleared?: boolean;
  readonly defaulted?: boolean;
  readonly sme?: boolean;
  readonly smeFactor?: boolean;
  readonly infrastructureFactor?: boolean;
  readonly property?: string;
  readonly fundApproach?: Weight['fundApproach'];
}

/** Amounts by column, in one bucket. */
export interface CreditLine {
  readonly bucket: Bucket;
  readonly amounts: Tally;
  readonly part?: Part;
}

const CONVERSION_COLUMNS: Readonly<Record<Percent, string>> = { 0: '0160', 20: '0170', 50: '0180', 100: '0190' };

function typeOf({ exposure }: ItemWorking, offBalance: boolean): Bucket['type'] {
  if (offBalance) return 'off_balance';
  if (exposure?.type === 'derivative') return 'derivative';
  return exposure && isFinancing(exposure) ? 'financing' : 'on_balance';
}

const isCounterpartyRisk = ({ type }: Bucket): boolean => type === 'financing' || type === 'derivative';

/** Property is part of a class's definition; any other protection moves a part, or takes it away. */
const staysPut = ({ offer }: Part): boolean => !offer || offer.kind === 'property';

/** The obligor's bucket for a part, or with no part for the item before any protection. */
function bucketOf({ party }: Obligor, working: ItemWorking, part: Part | undefined, offBalance: boolean): Bucket {
  const support = part?.support;
  return {
    class: part?.weight.class ?? working.class,
    weightPct: part?.weight.pct ?? working.weightPct,
    type: typeOf(working, offBalance),
    obligorClass: working.retail ? 'retail' : classOfParty(party),
    cleared: party.record?.central_counterparty,
    defaulted: working.defaulted,
    sme: party.record?.sme,
    smeFactor: (support?.after ?? support)?.name === 'sme',
    infrastructureFactor: support?.name === 'infrastructure',
    property: part?.offer?.pledge.protection.type,
    fundApproach: part?.weight.fundApproach,
  };
}

/** The column for RWA that a rating decides: the claim's own, or its government's. */
function ratingColumn({ weight, offer }: Part): string | undefined {
  if (offer?.kind === 'property') return undefined;
  for (let each: Weight | undefined = offer?.provider ?? weight; each?.pct === weight.pct; each = each.after) {
    if (each.ratings?.length) return '0230';
    // A government's rating can only raise an unrated corporate's weight (Art. 122(2)).
    if (each.bySovereignRating && (each.class !== 'corporate' || each.pct > 100)) return '0240';
  }
  return undefined;
}

function substitutionColumn({ offer }: Part): string {
  const type = offer?.pledge.protection.type;
  if (type === 'guarantee') return '0050';
  if (type === 'credit_derivative') return '0060';
  return offer?.kind === 'cash' || offer?.kind === 'collateral' ? '0070' : '0080';
}

/** Columns 0110 to 0240 of a part that is weighted in this bucket. */
function weightedAmounts(part: Part, bucket: Bucket, amounts: Tally): Tally {
  const { conversion, exposureValue, rwa } = part;
  const amount = roundToCent(part.amount);
  const relief = reliefOf(part);
  amounts['0110'] = amounts['0150'] = amount;
  amounts['0200'] = exposureValue;
  amounts['0215'] = rwa + relief.sme + relief.infrastructure;
  amounts['0220'] = rwa;
  amounts.parts = 1n;
  addTo(amounts, '0216', -relief.sme);
  addTo(amounts, '0217', -relief.infrastructure);
  if (conversion) amounts[CONVERSION_COLUMNS[conversion.value] ?? ''] = amount;
  if (isCounterpartyRisk(bucket)) amounts['0210'] = exposureValue;
  if (isCounterpartyRisk(bucket) && !bucket.cleared) amounts['0211'] = exposureValue;
  const rated = ratingColumn(part);
  if (rated) amounts[rated] = rwa;
  return amounts;
}

function partLines(
  obligor: Obligor,
  working: ItemWorking,
  part: Part,
  amount: Money,
  home: Part | undefined,
): CreditLine[] {
  const original = { '0010': amount, '0040': amount };
  const bucket = bucketOf(obligor, working, staysPut(part) ? part : home, part.conversion !== undefined);
  if (staysPut(part)) return [{ bucket, part, amounts: weightedAmounts(part, bucket, original) }];
  if (part.offer?.removes) {
    // The original exposure of a derivative or a repo is its exposure value, which is net of this collateral.
    if (isCounterpartyRisk(bucket)) return [];
    const adjustments = amount - roundToCent(part.marketValue ?? part.amount);
    return [{ bucket, part, amounts: { ...original, '0110': amount, '0130': -amount, '0140': adjustments } }];
  }
  const { type, cleared } = bucket;
  const provider = { class: part.weight.class, weightPct: part.weight.pct, type, cleared };
  return [
    { bucket, part, amounts: { ...original, [substitutionColumn(part)]: -amount, '0090': -amount } },
    { bucket: provider, part, amounts: weightedAmounts(part, provider, { '0100': amount }) },
  ];
}

/** A provision goes to the amount first, and then to what is undrawn. */
function provisionsOf({ exposure, provision }: ItemWorking, context: Context): [Money, offBalance: boolean][] {
  if (!exposure || provision === 0n) return [];
  const onAmount = lesser(provision, convert(atLeastZero(exposure.amount), exposure.currency, context) ?? 0n);
  return [
    [roundToCent(onAmount), isOffBalance(exposure)],
    [roundToCent(provision - onAmount), true],
  ];
}

/** What one item puts into C 07.00. Its provision and its outflows stand where its unprotected part does. */
export function linesOf(obligor: Obligor, working: ItemWorking, context: Context): CreditLine[] {
  const parts = working.parts.filter((part) => !part.outside);
  if (parts.length === 0) return [];
  const own = working.exposure?.residual_value ? parts.slice(0, -1) : parts;
  const home = own.findLast(staysPut);
  // A part that is not weighted takes the cent by which the rounded parts may miss the item.
  const removed = parts.find(({ offer }) => offer?.removes);
  const miss = removed
    ? roundToCent(sumOf(parts, ({ amount }) => amount)) - sumOf(parts, ({ amount }) => roundToCent(amount))
    : 0n;
  const lines = parts.flatMap((part) =>
    partLines(obligor, working, part, roundToCent(part.amount) + (part === removed ? miss : 0n), home),
  );
  for (const [amount, offBalance] of provisionsOf(working, context))
    if (amount !== 0n)
      lines.push({
        bucket: bucketOf(obligor, working, home, offBalance),
        amounts: { '0010': amount, '0030': -amount },
      });
  return lines;
}

/** The book's lines, summed by bucket. `parts` counts the weighted parts, each of which was rounded by itself. */
export class CreditLines {
  private readonly totals = new Map<string, CreditLine>();

  constructor(private readonly context: Context) {}

  add({ obligor, assessment }: AssessedObligor): void {
    for (const working of assessment.workings)
      for (const { bucket, amounts } of linesOf(obligor, working, this.context)) {
        const key = Object.values(bucket).join();
        const known = this.totals.get(key);
        if (known) addTally(known.amounts, amounts);
        else this.totals.set(key, { bucket, amounts });
      }
  }

  list(): CreditLine[] {
    return [...this.totals.values()];
  }
}
