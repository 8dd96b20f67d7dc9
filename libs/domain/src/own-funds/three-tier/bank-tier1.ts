import type { Citation, Cited } from '../../law/citation';
import {
  atLeastZero,
  formatMoney,
  grouped,
  lesser,
  percentOf,
  showMoney,
  type Money,
  type Percent,
} from '../../values/money';
import { breachOfComposition } from '../adequacy/conditions';
import { entriesIn } from '../items/count';
import { grossedUp, working } from '../statement/amounts';
import type { Workpaper } from '../workpaper';
import type { Tier1Limits } from './rules';

export interface BankTier1Rules {
  readonly predominance: Citation;
  /** Of a Tier 1 that includes them. */
  readonly innovativeLimit: Cited<Percent>;
  readonly excessToTier2: Citation;
}

function notifyMove(paper: Workpaper, innovative: Money, limit: Money, { act, article }: Citation): void {
  const excess = formatMoney(innovative - limit);
  paper.conditions.push({
    type: 'capital_notification',
    subject: 'innovative_instruments',
    severity: 'info',
    message: `${grouped(excess)} of innovative instruments is above their limit and counts in Tier 2.`,
    amount: formatMoney(innovative),
    limit: formatMoney(limit),
    excess,
    act,
    article,
    duty: `Tell Banka Slovenije of each move between the tiers, with the capital report (${article}).`,
  });
}

/** Art. 5(2)(b) and (g), with Art. 5(3): an excess over either limit does not count in Tier 1. */
export function bankTier1(rules: BankTier1Rules): Tier1Limits {
  return (paper, ledger, items) => {
    const ordinary = ledger.post(entriesIn(items, 'ordinary'));
    const preference = ledger.post(entriesIn(items, 'preference'));
    const innovative = ledger.post(entriesIn(items, 'hybrid'));
    const limitPct = rules.innovativeLimit.value;
    const tier1Max = lesser(grossedUp(atLeastZero(ordinary + preference), limitPct), 2n * atLeastZero(ordinary));
    const counted = lesser(innovative, percentOf(tier1Max, limitPct));
    ledger.transfer('tier1', 'tier2', innovative - counted, {
      name: 'hybrid_excess',
      label: `Innovative instruments above ${limitPct} % of Tier 1`,
      basis: working(rules.excessToTier2, 'The excess moves to upper Tier 2', { innovative, limit: counted }),
    });
    if (counted < innovative) notifyMove(paper, innovative, counted, rules.innovativeLimit);

    const others = preference + counted;
    if (others > 0n && others >= ordinary) {
      ledger.add('tier1', 'limit', atLeastZero(ordinary) - others, {
        name: 'predominance_limit',
        label: 'Other Tier 1 above ordinary capital',
        basis: working(rules.predominance, 'What exceeds ordinary capital is left out', { ordinary, others }),
      });
      const cover = {
        subject: 'predominance',
        name: 'Ordinary capital',
        held: ordinary,
        required: others,
        rule: rules.predominance,
      };
      breachOfComposition(
        paper,
        cover,
        `Ordinary capital of ${showMoney(ordinary)} must exceed the rest of Tier 1, ${showMoney(others)}.`,
      );
    }
    return 0n;
  };
}
