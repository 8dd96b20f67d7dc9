import { institutionRecord, type SampleRecord } from '@kapital/sample-bank';
import { timeCalc } from './calc';
import { report, secondsOf } from './measure';
import { optionsOf, Sample } from './sample';
import { withServe } from './served';

const party = (id: string, type = 'corporate'): SampleRecord => ({ kind: 'counterparty', id, type });
const loan = (at: number, counterparty_id: string): SampleRecord => ({
  kind: 'exposure',
  id: `L${at}`,
  counterparty_id,
  type: 'loan',
  amount: `${1000 + (at % 9000)}.25`,
});
const link = (at: number, from_id: string): SampleRecord => ({
  kind: 'link',
  id: `K${at}`,
  from_id,
  to_id: `C${at}`,
  type: 'control',
});
const guarantee = (at: number): SampleRecord => ({
  kind: 'protection',
  id: `P${at}`,
  exposure_id: `L${at}`,
  type: 'guarantee',
  provider_id: 'HUB',
  value: '900',
});

interface Shape {
  /** The page that is longest in this shape. */
  readonly page: string;
  readonly name: string;
  /** Of the size that the run is given. */
  readonly share: number;
  recordsAt(at: number): SampleRecord[];
  /** The change that reaches furthest. */
  upset(size: number): SampleRecord;
}

const SHAPES: readonly Shape[] = [
  {
    name: 'exposures of one borrower',
    share: 1,
    page: '/counterparties/HUB/exposures',
    recordsAt: (at) => [loan(at, 'HUB')],
    upset: () => ({ ...loan(1, 'HUB'), amount: '5' }),
  },
  {
    name: 'members of one group',
    share: 0.5,
    page: '/groups/C2/members',
    recordsAt: (at) => [party(`C${at}`), link(at, 'HUB'), loan(at, `C${at}`)],
    upset: () => ({ ...link(1, 'HUB'), rebutted: true }),
  },
  {
    name: 'links in a chain',
    share: 1,
    page: '/groups/C2/members',
    recordsAt: (at) => [party(`C${at}`), link(at, `C${at - 1}`), loan(at, `C${at}`)],
    upset: (size) => ({ ...link(size / 2, `C${size / 2 - 1}`), rebutted: true }),
  },
  {
    name: 'borrowers, half of them with one guarantor',
    share: 1,
    page: '/groups/HUB/members',
    recordsAt: (at) => [party(`C${at}`), loan(at, `C${at}`), ...(at % 2 ? [guarantee(at)] : [])],
    upset: () => ({ kind: 'rating', id: 'R', counterparty_id: 'HUB', agency: 'sp', grade: 'BB' }),
  },
];

function ownRecordsOf(id: string): SampleRecord[] {
  const rating: SampleRecord = { kind: 'rating', id: 'R', counterparty_id: 'HUB', agency: 'sp', grade: 'AA' };
  return [
    institutionRecord(optionsOf(0, id)),
    { kind: 'capital_item', id: 'shares', type: 'ordinary_shares', amount: '100000000' },
    party('HUB', 'institution'),
    rating,
  ];
}

export const tenRows = (): SampleRecord[] => [
  ...ownRecordsOf('TEN-ROWS'),
  ...[1, 2, 3, 4, 5, 6].map((at) => loan(at, 'HUB')),
];

async function timeShape(
  root: string,
  shape: Shape,
  size: number,
): Promise<Record<'calc' | 'load' | 'page' | 'change', number>> {
  const id = `SHAPE-${SHAPES.indexOf(shape)}-${size}`;
  const sample = new Sample(root, optionsOf(size, id), () => [
    ...ownRecordsOf(id),
    ...Array.from({ length: size }, (_, at) => shape.recordsAt(at + 1)).flat(),
  ]);
  const calc = (await timeCalc(sample, 1)).seconds;
  return withServe(root, sample, async (live) => {
    const load = await live.load();
    const page = await secondsOf(() => live.client.json(`${live.path}${shape.page}?limit=25`));
    const change = await secondsOf(() =>
      live.client.json(`${live.path}/records?wait=true`, { body: [sample.change(shape.upset(size))] }),
    );
    await live.check();
    return { calc, load, page, change };
  });
}

/** A quarter of the size is the baseline: linear work gives a ratio near 4, and quadratic work one near 16. */
export async function benchShapes(root: string, largest: number): Promise<void> {
  for (const shape of SHAPES) {
    const size = largest * shape.share;
    const quarter = await timeShape(root, shape, size / 4);
    const whole = await timeShape(root, shape, size);
    for (const [step, label] of [
      ['calc', '`calc`'],
      ['load', 'load'],
      ['page', 'a page of them'],
      ['change', 'one far-reaching change'],
    ] as const) {
      report({
        work: `${size.toLocaleString('en')} ${shape.name}: ${label}`,
        value: whole[step],
        unit: 's',
        baseline: ['a quarter as many', quarter[step]],
        atMost: 8,
      });
    }
  }
}
