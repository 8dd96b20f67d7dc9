import { bookOf, type Row, type Rows } from '../../../test/book-of';
import { expectNear, opRiskOf, SIXTY_LOSSES } from '../../../test/op-risk-books';

const assess = (rows: Rows, settings: Row = {}) => opRiskOf({ op_risk_approach: 'advanced', ...settings }, rows);
const CELL = { business_line: 'retail_banking', event_type: 'external_fraud' };
const USUAL = { ...CELL, frequency: 5, mu: 10, sigma: 1 };
// The quantiles in this file come from a Panjer recursion in NumPy.
const QUANTILE = 1_009_221;
const EXPECTED = 5 * Math.exp(10.5);

describe('scenarios (Art. 20)', () => {
  test.each([
    ['a percentile', { tail_pct: 99 }],
    ['a return period', { tail_years: 20 }],
  ])('an expert may state %s', (_, tail) => {
    const scenario = [
      { frequency: 5, median_loss: Math.exp(10).toFixed(2), tail_loss: Math.exp(12.326348).toFixed(2), ...tail },
    ];
    expectNear(assess({ scenario }).requirement, QUANTILE);
  });

  test('a line that earns income and has no cell is named', () => {
    const income = ['retail_banking', 'agency_services'].map((business_line) => ({
      business_line,
      year: 2011,
      item: 'net_income',
      amount: 1,
    }));
    const { notices } = assess({ scenario: [USUAL], income });
    expect(notices.filter(({ code }) => code === 'op_risk_line_unmodelled')).toMatchObject([
      { subject: 'agency_services' },
    ]);
  });

  test('a currency scales the loss', () => {
    expectNear(
      assess({ scenario: [{ ...USUAL, currency: 'USD' }], fx_rate: [{ id: 'USD', rate: 2 }] }).requirement,
      QUANTILE / 2,
    );
  });

  test('scenarios of one cell are pooled; those not fully placed are summed', () => {
    const half = { ...USUAL, frequency: 2.5 };
    const loose = { ...USUAL, event_type: undefined };
    expectNear(assess({ scenario: [half, half] }).requirement, QUANTILE);
    expectNear(assess({ scenario: [loose, loose] }).requirement, 2 * QUANTILE);
  });

  test.each([
    [{ mu: 1 }, 'sigma'],
    [{}, 'mu'],
    [{ mu: 1, sigma: 1, tail_loss: 5 }, 'tail_loss'],
    [{ median_loss: 5, tail_loss: 5, tail_pct: 99 }, 'tail_loss'],
    [{ median_loss: 5, tail_loss: 9, tail_pct: 0.99 }, 'tail_pct'],
    [{ median_loss: 5, tail_loss: 9, tail_years: 2 }, 'tail_years'],
    [{ median_loss: 5, tail_loss: 9 }, 'tail_pct'],
  ])('%j is refused at %s', (fields, field) => {
    expect(() => bookOf({ reporting_date: '2012-06-30' }, { scenario: [{ frequency: 1, ...fields }] })).toThrow(
      `scenario.${field}:`,
    );
  });

  test('a scenario that adds nothing says so', () => {
    expect(assess({ scenario: [{ ...USUAL, frequency: 0.0005 }] }).codes).toContain('op_risk_cell_too_rare');
    expect(assess({ scenario: [{ frequency: 1, median_loss: 1, tail_loss: 1e9, tail_pct: 60 }] }).gaps).toContain(
      'scenario_implausible',
    );
  });
});

describe('aggregation (Art. 17)', () => {
  const scenario = [USUAL, { ...USUAL, business_line: 'agency_services' }];
  const permission = [{ type: 'op_risk_correlation' }];

  test('correlations count only with permission', () => {
    expectNear(assess({ scenario }, { op_risk_correlation_pct: 28 }).requirement, 2 * QUANTILE);
    // The root of 2 + 2 × 0.28 is 1.6.
    expectNear(
      assess({ scenario, permission }, { op_risk_correlation_pct: 28 }).requirement,
      2 * EXPECTED + 1.6 * (QUANTILE - EXPECTED),
    );
  });

  test('expected loss comes off where it is covered, unless it lies beyond the quantile', () => {
    const covered = { op_risk_expected_loss_covered: true };
    expectNear(assess({ scenario: [USUAL] }, covered).requirement, QUANTILE - EXPECTED);
    expect(assess({ scenario: [{ ...USUAL, sigma: 9 }] }, covered).model?.expected_loss_offset).toBe('0.00');
  });

  test('the chart rises to the quantile', () => {
    const { model } = assess({ scenario });
    const losses = model!.distribution.map(({ loss }) => Number(loss));
    expect(losses).toEqual(losses.toSorted((a, b) => a - b));
    expect(model?.distribution.at(-1)).toEqual({ probability_pct: 99.9, loss: model?.quantile });
  });
});

test('Art. 21: control factors multiply, within their scope', () => {
  const control_factor = [
    { frequency_change_pct: 25 },
    { ...CELL, severity_change_pct: -20 },
    { business_line: 'agency_services', severity_change_pct: 500 },
  ];
  expectNear(assess({ scenario: [{ ...USUAL, frequency: 4 }], control_factor }).requirement, 0.8 * QUANTILE);
});

describe('the loss database (Art. 18, 19)', () => {
  const settings = { loss_threshold: 10_000, loss_history_start: '2007-07-01' };
  const one = { ...CELL, date: '2011-01-15' };
  const cellOf = (...more: Row[]) => assess({ loss: [...SIXTY_LOSSES, ...more] }, settings).model!.cells[0]!;

  test('twelve losses a year give the quantile of the fitted lognormal', () => {
    const { requirement, model } = assess({ loss: SIXTY_LOSSES }, settings);
    expectNear(requirement, 11_880_809);
    expect(model?.history).toEqual({ from: '2007-07-01', years: 5, sufficient: true });
    expect(model?.cells[0]?.fit).toMatchObject({
      events: 60,
      pool: 'cell',
      frequency: { family: 'poisson', mean: 12 },
    });
  });

  test.each([
    ['at the threshold', [{ gross_loss: 10_000 }], 61, 61],
    ['a cent below it', [{ gross_loss: '9999.99' }], 60, 60],
    ['recovered to below it', [{ gross_loss: 15_000, recovery: 6000 }], 60, 60],
    ['paid by an insurer', [{ gross_loss: 15_000, insurance_recovery: 15_000 }], 61, 61],
    ['scaled up to it', [{ gross_loss: 5000, scale_pct: 200 }], 61, 61],
    [
      'in two related parts',
      [
        { gross_loss: 6000, event_id: 'E' },
        { gross_loss: 6000, event_id: 'E' },
      ],
      61,
      61,
    ],
    ['credit-related', [{ gross_loss: 9e6, credit_related: true }], 60, 60],
    ['external', [{ gross_loss: 9e5, external: true, date: '1999-01-01' }], 60, 61],
    ['before the history', [{ gross_loss: 9e5, date: '2007-06-30' }], 60, 60],
    ['after the reporting date', [{ gross_loss: 9e5, date: '2012-07-01' }], 60, 60],
  ])('a loss %s', (_, rows, events, sample_size) => {
    expect(cellOf(...rows.map((row) => ({ ...one, ...row }))).fit).toMatchObject({ events, sample_size });
  });

  test('a thin cell borrows its severity and keeps its frequency', () => {
    const thin = { ...one, gross_loss: 50_000, business_line: 'agency_services' };
    expect(cellOf(thin)).toMatchObject({ frequency: 0.2, fit: { pool: 'event_type', sample_size: 61 } });
    expect(cellOf({ ...thin, event_type: 'physical_damage' }).fit?.pool).toBe('institution');
  });

  test('too few losses, or all alike, are a gap', () => {
    expect(assess({ loss: SIXTY_LOSSES.slice(0, 9) }, settings).gaps).toContain('loss_data_too_few');
    expect(assess({ loss: SIXTY_LOSSES.map((loss) => ({ ...loss, gross_loss: 2e4 })) }, settings).gaps).toContain(
      'loss_data_too_few',
    );
  });

  test.each([
    ['pareto', 'pareto'],
    ['best_fit', 'lognormal'],
  ])('loss_severity %s picks %s', (loss_severity, family) => {
    expect(assess({ loss: SIXTY_LOSSES }, { ...settings, loss_severity }).model?.cells[0]?.fit?.severity.family).toBe(
      family,
    );
  });

  test.each([
    ['2007-07-01', '2008-01-01', true],
    ['2007-07-02', '2008-01-01', false],
    ['2009-01-01', '2012-01-01', true],
    ['2009-01-02', '2012-01-01', false],
  ])('Art. 18(1): data from %s, permitted from %s, suffice: %s', (loss_history_start, start_date, sufficient) => {
    const { alerts } = assess(
      { scenario: [USUAL], permission: [{ type: 'op_risk_advanced', start_date }] },
      { loss_history_start },
    );
    expect(alerts).toEqual(sufficient ? [] : ['loss_history']);
  });

  test.each([
    ['2010-12-30', true],
    ['2010-12-31', false],
  ])('Art. 18(2): on %s the line "other" gets a notice: %s', (reporting_date, noticed) => {
    const loss = [{ ...one, date: '2009-01-01', business_line: 'other', gross_loss: 1 }];
    expect(assess({ loss }, { reporting_date }).codes.includes('loss_line_not_allowed')).toBe(noticed);
  });

  test('the outcome is plain JSON and ignores the order of records', () => {
    const policy = { insurer_step: 1, start_date: '2012-01-01', end_date: '2014-01-01', notice_days: 90 };
    const rows = {
      loss: [...SIXTY_LOSSES, { ...one, id: 'X', business_line: 'other', gross_loss: 7e4 }],
      scenario: [1, 2, 3].map((n) => ({ ...USUAL, id: `S${n}`, frequency: n / 7 })),
      control_factor: [3, 7, 11].map((n) => ({ id: `C${n}`, frequency_change_pct: n })),
      insurance_policy: [1e4, 3e4].map((limit) => ({ ...policy, id: `P${limit}`, limit })),
    };
    const { section, notices } = assess(rows, settings);
    const reversed = assess(
      Object.fromEntries(Object.entries(rows).map(([kind, list]) => [kind, list.toReversed()])),
      settings,
    );
    expect(JSON.parse(JSON.stringify([reversed.section, reversed.notices]))).toEqual([section, notices]);
  });
});
