import type { InternalLimit } from '../../records/limits';
import { money, type Money } from '../../values/money';
import { byId, compareAmounts } from '../../values/order';
import type { Tally } from '../../values/tally';
import { amountAt } from '../amounts';
import type { Concentrations, Headroom, Prospect } from '../shapes';
import { limitUseOf, loadOf, roomOf, type Ceiling, type Load } from './ceiling';
import type { GroupRecords } from './group-records';
import { internalCeilingOf, isOnEveryGroup } from './internal-limits';
import { legalCeilingsOf } from './legal-limits';
import type { Yardstick } from './yardstick';

/** The size of the supposed loan behind `Prospect.tally`, in the institution's currency. */
export const PROSPECT_LOAN: Money = money('1000000');

export function headroomOf(
  { id, country, group, tally: loan }: Prospect,
  records: GroupRecords,
  internalLimits: readonly InternalLimit[],
  countries: Concentrations['countries'],
  yardstick: Yardstick,
): Headroom {
  // A first loan to a G-SII is what brings the lower limit into play.
  const gsii = amountAt(group.tally, 'gsii') + amountAt(loan, 'gsii');
  const { firm, overall } = legalCeilingsOf(
    { ...group, tally: { ...group.tally, gsii } },
    records.permissions,
    yardstick,
  );
  const internal = (list: readonly InternalLimit[]): Ceiling[] =>
    list.toSorted(byId).map((record) => internalCeilingOf(record, yardstick));
  const onGroup = [
    ...overall,
    ...firm,
    ...internal([...records.internalLimits, ...internalLimits.filter(isOnEveryGroup)]),
  ];
  const onCountry = internal(internalLimits.filter((record) => country !== undefined && record.country === country));

  const roomsIn = (ceilings: readonly Ceiling[], tally: Readonly<Tally>): { load: Load; room: Money }[] =>
    ceilings.flatMap((ceiling) => {
      const takenByLoan = ceiling.usedBy(loan);
      const load = loadOf(ceiling, tally);
      return takenByLoan > 0n ? [{ load, room: (roomOf(load) * PROSPECT_LOAN) / takenByLoan }] : [];
    });
  const limits = [...roomsIn(onGroup, group.tally), ...roomsIn(onCountry, countries.get(country ?? '') ?? {})]
    .sort((a, b) => compareAmounts(a.room, b.room))
    .map(({ load, room }) => limitUseOf(load, room));
  return { counterparty_id: id, group_id: group.id, headroom: limits[0]?.headroom ?? null, limits };
}
