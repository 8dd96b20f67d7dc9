import {
  amountAt,
  INSTRUMENTS,
  netOf,
  partyGrossOf,
  sumUnder,
  tradingNetOf,
  type Instrument,
  type Money,
} from '@kapital/domain';
import { rule, type Rule, type TableReader } from '../checks';
import { column, label, type DraftCells } from '../draft';
import type { Facts } from '../facts';
import { shareIn, type Figure } from '../figure';
import type { Column, Label } from '../shapes';
import { less, lessAll, plus, positionFigure, stepsAcross, type Client, type Measure } from '../sources/positions';

/** The amount columns of C 28.00 and C 29.00, by their numbers in C 28.00. C 29.00 numbers each of them ten higher. */
export type Numbering = (number: number) => string;
export const IN_C28: Numbering = (number) => String(number).padStart(3, '0');
export const IN_C29: Numbering = (number) => IN_C28(number + 10);

export const [ORIGINAL, BEFORE, AFTER] = [40, 210, 330];

const INSTRUMENT_LABELS: Readonly<Record<Instrument, Label>> = {
  debt: label('debt', 'dolžniški instrumenti'),
  equity: label('equity', 'lastniški instrumenti'),
  derivative: label('derivatives', 'izvedeni instrumenti'),
  commitment: label('loan commitments', 'zaveze za posojila'),
  guarantee: label('financial guarantees', 'finančna poroštva'),
  other_commitment: label('other commitments', 'druge obveznosti'),
};

interface Amount {
  readonly number: number;
  readonly label: Label;
  /** A `step` leads to the next `total`; an `aside` only describes; a `share` is the last total over capital. */
  readonly role: 'step' | 'total' | 'aside' | 'share';
  readonly measure: Measure;
}

function amount(number: number, role: Amount['role'], en: string, sl: string, measure: Measure): Amount {
  return { number, role, label: label(en, sl), measure };
}

function byInstrument(first: number, en: string, sl: string, measureOf: (each: Instrument) => Measure): Amount[] {
  return INSTRUMENTS.map((each, at) => {
    const name = INSTRUMENT_LABELS[each];
    return amount(first + 10 * at, 'step', `${en}: ${name.en}`, `${sl}: ${name.sl}`, measureOf(each));
  });
}

// prettier-ignore
const AMOUNTS: readonly Amount[] = [
  amount(ORIGINAL, 'total', 'Total original exposure', 'Originalna izpostavljenost skupaj', (tally) => sumUnder(tally, 'direct.') + sumUnder(tally, 'indirect.') + amountAt(tally, 'underlying')),
  amount(50, 'aside', 'Of which: defaulted', 'Od tega: neplačane', plus('defaulted')),
  ...byInstrument(60, 'Direct', 'Neposredne', (each) => plus(`direct.${each}`)),
  ...byInstrument(120, 'Indirect', 'Posredne', (each) => plus(`indirect.${each}`)),
  amount(180, 'step', 'Through underlying assets', 'Prek osnovnih sredstev', plus('underlying')),
  amount(190, 'step', '(-) Value adjustments and provisions', '(-) Popravki vrednosti in rezervacije', less('provisions')),
  amount(200, 'step', '(-) Deducted from own funds', '(-) Odbite od kapitala', less('deducted')),
  amount(BEFORE, 'total', 'Before exemptions and protection', 'Pred izvzetji in zavarovanji', partyGrossOf),
  amount(220, 'aside', 'Of which: non-trading book', 'Od tega: netrgovalna knjiga', (tally) => partyGrossOf(tally) - amountAt(tally, 'trading.gross')),
  amount(230, 'share', '% of capital', '% kapitala', partyGrossOf),
  ...byInstrument(240, '(-) Substitution', '(-) Zamenjava', (each) => less(`moved.${each}`)),
  amount(300, 'step', '(-) Other funded protection', '(-) Drugo stvarno zavarovanje', less('collateral')),
  amount(310, 'step', '(-) Real estate', '(-) Nepremičnine', lessAll('property.')),
  amount(320, 'step', '(-) Exempted', '(-) Izvzeti zneski', lessAll('exempt.')),
  amount(AFTER, 'total', 'After exemptions and protection', 'Po izvzetjih in zavarovanjih', netOf),
  amount(340, 'aside', 'Of which: non-trading book', 'Od tega: netrgovalna knjiga', (tally) => netOf(tally) - tradingNetOf(tally)),
  amount(350, 'share', '% of capital', '% kapitala', netOf),
];

export const ADDITIVE_NUMBERS = AMOUNTS.filter(({ role }) => role !== 'share').map(({ number }) => number);

export function amountColumns(codeOf: Numbering): Column[] {
  return AMOUNTS.map(({ number, role, label: { en, sl } }) =>
    column(codeOf(number), en, sl, role === 'share' ? 'percent' : 'amount'),
  );
}

export function amountCells(facts: Facts, client: Client, capital: Money, codeOf: Numbering): DraftCells {
  const next = stepsAcross(facts, client);
  const cells: Record<string, Figure | undefined> = {};
  for (const { number, role, measure } of AMOUNTS) {
    const figure = role === 'step' ? next(measure) : positionFigure(facts, client, measure);
    if (role === 'share') cells[codeOf(number)] = shareIn(figure, capital);
    else if (role === 'total' || figure.amount !== 0n) cells[codeOf(number)] = figure;
  }
  return cells;
}

export function amountRules(form: TableReader, capital: Money, codeOf: Numbering): Rule[] {
  const at = (row: string, number: number): Money => form.at(row, codeOf(number));
  const stepsUpTo = (last: number): string[] =>
    AMOUNTS.filter(({ role, number }) => role === 'step' && number <= last).map(({ number }) => codeOf(number));
  const sums = Object.entries({ [ORIGINAL]: 180, [BEFORE]: 200, [AFTER]: 320 }).flatMap(([total, last]) =>
    form.codes.map((row) => form.equals(row, codeOf(Number(total)), form.across(row, stepsUpTo(last)))),
  );
  const shares = form.codes.flatMap((row) =>
    [BEFORE, AFTER].flatMap((total) => form.isShare(row, codeOf(total + 20), at(row, total), capital)),
  );
  const parts = form.codes.flatMap((row) =>
    [ORIGINAL, BEFORE, AFTER].map((total) => form.within(row, codeOf(total + 10), at(row, total))),
  );
  return [
    rule('Each total is the sum of its columns', 'Vsak seštevek je vsota svojih stolpcev', sums),
    rule('Each share is its exposure over the capital', 'Vsak delež je izpostavljenost, deljena s kapitalom', shares),
    rule('No "of which" is above its whole', 'Noben »od tega« ne presega celote', parts),
  ];
}
