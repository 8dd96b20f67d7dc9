import { convert } from '../../book/context';
import { basisOf } from '../../law/citation';
import { atLeastZero, lesser, percentOf, sumOf, type Money } from '../../values/money';
import { entriesIn, type CountedItems } from '../items/count';
import { working } from '../statement/amounts';
import type { Ledger } from '../statement/ledger';
import type { Workpaper } from '../workpaper';
import { TIERS, type CommonEquityRules, type Role } from './rules';

/** Art. 486-487: each tier admits a share of its 2012 stock, and an excess may use the room left in a lower tier. */
export function postGrandfathered(
  paper: Workpaper,
  ledger: Ledger,
  items: CountedItems<Role>,
  rules: CommonEquityRules,
): void {
  const { grandfathering, grandfatheringOverflow } = rules;
  let excess: Money = 0n;
  for (const tier of TIERS) {
    const own = items.filter((each) => entriesIn([each], 'grandfathered').some((entry) => entry.tier === tier));
    const amount = ledger.post(entriesIn(own, 'grandfathered'));
    const base = sumOf(
      own,
      ({ item }) => convert(item.grandfathering_base ?? item.amount, item.currency, paper.context) ?? 0n,
    );
    const limit = percentOf(base, grandfathering.value);
    const fromAbove = lesser(excess, atLeastZero(limit - amount));
    const above = `Grandfathered instruments above ${grandfathering.value} % of their 2012 amount`;
    const basis = working(grandfathering, `${above} are left out`, { amount, base });
    ledger.add(tier, 'limit', -atLeastZero(amount - limit), {
      name: 'grandfathering_limit',
      label: above,
      basis,
      transitional: true,
    });
    const label = "A higher tier's grandfathered excess";
    ledger.add(tier, 'limit', fromAbove, {
      name: 'grandfathering_overflow',
      label,
      basis: basisOf(grandfatheringOverflow, label),
      transitional: true,
    });
    excess += atLeastZero(amount - limit) - fromAbove;
  }
}
