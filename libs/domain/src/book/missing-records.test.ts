import { bookOf } from '../../test/book-of';
import { calculate } from './calculate';

test('a rating or link on a mistyped id is not dropped in silence', () => {
  const rated = { agency: 'sp', grade: 'CCC' };
  const { notices } = calculate(
    bookOf(
      { reporting_date: '2012-06-30' },
      {
        counterparty: [{ id: 'FIRM', type: 'corporate' }],
        exposure: [{ id: 'L1', counterparty_id: 'FIRM', type: 'loan', amount: 1 }],
        rating: [
          { counterparty_id: 'FRIM', ...rated },
          { exposure_id: 'L1', ...rated },
          { exposure_id: 'LI', ...rated },
        ],
        link: [
          { from_id: 'FIRM', to_id: 'PARNET', type: 'control' },
          { from_id: 'FRIM', to_id: 'FIRM', type: 'control' },
        ],
      },
    ),
  );
  expect(notices.filter(({ code }) => code === 'missing_record').map(({ subject }) => subject)).toEqual([
    'FRIM',
    'LI',
    'PARNET',
  ]);
});
