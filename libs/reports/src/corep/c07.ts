import {
  EXPOSURE_CLASSES,
  money,
  percentOf,
  roundToCent,
  sumOf,
  type ExposureClass,
  type RiskEntry,
} from '@kapital/domain';
import { label, row, TOTAL, type DraftTable, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { madeOf, stepOf, type Figure, type Source } from '../figure';
import { itemSource } from '../sources/credit';
import { CLASS_LABELS } from '../terms/credit';
import { C07_COLUMNS, C07_ROWS, type C07Row } from './c07-layout';
import { linesOf, type Bucket, type CreditLine } from './c07-lines';
import { c07Rules } from './c07-rules';
import { template, underCrr } from './template';

type BucketFilter = (bucket: Bucket) => boolean;

/** Where a row has any amount, these columns show their zeros. */
const ALWAYS_SHOWN: readonly string[] = ['0010', '0040', '0110', '0150', '0200', '0215', '0220'];

function undeductedAssets({ result }: Facts): RiskEntry | undefined {
  return result.adequacy?.risks.find(({ id }) => id === 'undeducted_assets');
}

/** Deferred tax, pension and software assets are capital items, and "other items" as far as they are not deducted. */
function assetLines(facts: Facts): CreditLine[] {
  const risk = undeductedAssets(facts);
  const assets = (risk?.workings ?? [])
    .map(({ id, amount }) => ({ weightPct: Number(id.replace('weight_', '')), amount: money(amount) }))
    .sort((a, b) => a.weightPct - b.weightPct);
  let rwaLeft = money(risk?.rwa ?? '0');
  return assets.map(({ weightPct, amount }, at) => {
    const rwa = at === assets.length - 1 ? rwaLeft : roundToCent(percentOf(amount, weightPct));
    rwaLeft -= rwa;
    const amounts = Object.fromEntries(ALWAYS_SHOWN.map((code) => [code, code < '0215' ? amount : rwa]));
    return { bucket: { class: 'other', weightPct, type: 'on_balance' }, amounts: { ...amounts, parts: 2n } };
  });
}

function* sourcesOf(facts: Facts, takes: BucketFilter, column: string): Generator<Source> {
  const counts = ({ bucket, amounts }: CreditLine): boolean => Boolean(amounts[column]) && takes(bucket);
  for (const { obligor, assessment } of facts.obligors())
    for (const working of assessment.workings) {
      const lines = linesOf(obligor, working, facts.context).filter(counts);
      if (lines.length === 0) continue;
      const amount = sumOf(lines, ({ amounts }) => amounts[column] ?? 0n);
      yield itemSource(
        working,
        amount,
        lines.flatMap(({ part }) => part ?? []),
      );
    }
  for (const { amounts } of assetLines(facts).filter(counts))
    yield stepOf('undeducted_assets', amounts[column] ?? 0n, undeductedAssets(facts)?.basis ?? []);
}

function filterOf({ takes, byObligor }: C07Row, name: ExposureClass | undefined): BucketFilter {
  if (name === undefined) return takes;
  return (bucket) => takes(bucket) && (bucket.class === name || (byObligor === true && bucket.obligorClass === name));
}

function tableOf(facts: Facts, lines: readonly CreditLine[], name?: ExposureClass): DraftTable {
  const rows = C07_ROWS.filter(({ only }) => !name || !only || only.includes(name)).map((layout) => {
    const takes = filterOf(layout, name);
    const own = lines.filter(({ bucket }) => takes(bucket));
    const cells: Record<string, Figure> = {};
    for (const { code } of own.length > 0 ? C07_COLUMNS : []) {
      const amount = sumOf(own, ({ amounts }) => amounts[code] ?? 0n);
      if (amount !== 0n || ALWAYS_SHOWN.includes(code))
        cells[code] = madeOf(amount, () => sourcesOf(facts, takes, code));
    }
    return row(layout.code, layout.label, cells, layout.level === 0 ? TOTAL : { level: layout.level });
  });
  const title = name ? CLASS_LABELS[name] : label('All exposure classes', 'Vse kategorije izpostavljenosti');
  return { id: name ?? 'total', title, columns: C07_COLUMNS, rows };
}

function allLines(facts: Facts): CreditLine[] {
  return [...facts.creditLines.list(), ...assetLines(facts)];
}

export const C07: FormDefinition = {
  ...template(
    'C 07.00',
    label('Credit risk, standardised approach', 'Kreditno tveganje, standardizirani pristop'),
    'Art. 111-141',
    () => [
      label(
        'A class with no exposure has no table. Every cell that has an amount is filled, also those that the official template greys out. A fund stands in the row of its average weight.',
        'Kategorija brez izpostavljenosti nima tabele. Izpolnjene so vse celice z zneskom, tudi tiste, ki so v uradni predlogi osenčene. Sklad je v vrstici svoje povprečne uteži.',
      ),
    ],
  ),
  fits: underCrr,
  tables(facts) {
    const lines = allLines(facts);
    if (lines.length === 0) return [];
    const classes = EXPOSURE_CLASSES.map((name) => tableOf(facts, lines, name));
    const filled = classes.filter(({ rows }) => rows.some(({ cells }) => Object.keys(cells).length > 0));
    return [tableOf(facts, lines), ...filled];
  },
  rules(review, facts) {
    const lines = allLines(facts);
    return c07Rules(review, facts.result.credit_risk, assetLines(facts), (layout, name) => {
      const takes = filterOf(layout, name);
      return sumOf(lines, ({ bucket, amounts }) => (takes(bucket) ? (amounts.parts ?? 0n) : 0n));
    });
  },
};
