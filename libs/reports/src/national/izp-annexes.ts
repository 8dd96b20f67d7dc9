import {
  addDays,
  addMonths,
  amountsUnder,
  byId,
  CENT,
  daysBetween,
  grossOf,
  netOf,
  partyGrossOf,
  tradingNetOf,
  type GroupEntry,
  type LargeExposuresSection,
  type Money,
  type PositionName,
  type Protection,
} from '@kapital/domain';
import { rule, type Rule, type TableReader } from '../checks';
import { asIs, column, label, row, type DraftRow, type DraftTable } from '../draft';
import type { Facts } from '../facts';
import { derived, madeOf, shareIn, stated } from '../figure';
import type { Column, Label } from '../shapes';
import {
  groupClient,
  largestGroups,
  memberClient,
  partyName,
  plus,
  positionFigure,
  unexemptOf,
} from '../sources/positions';
import { AMOUNT } from './form';

/** Art. 19(4) and 19(2). */
const [LARGEST_COUNT, EXCESS_MONTHS] = [20, 3];

const GROSS = column('gross', 'Before exemptions and protection', 'Pred izvzetji in zavarovanji');
const NET = column('net', 'After exemptions and protection', 'Po izvzetjih in zavarovanjih');

const PROTECTIONS: Readonly<Record<Protection['type'], Label>> = {
  guarantee: label('guarantees', 'jamstva'),
  credit_derivative: label('credit derivatives', 'kreditni izvedeni instrumenti'),
  cash: label('cash', 'denarna sredstva'),
  netting: label('netting', 'bilančni pobot'),
  debt_security: label('debt securities', 'dolžniški vrednostni papirji'),
  equity: label('equities', 'lastniški vrednostni papirji'),
  gold: label('gold', 'zlato'),
  fund_unit: label('fund units', 'enote skladov'),
  life_policy: label('life policies', 'police življenjskega zavarovanja'),
  residential_property: label('homes', 'stanovanjske nepremičnine'),
  commercial_property: label('commercial property', 'poslovne nepremičnine'),
};

export function membersTable(facts: Facts, { groups }: LargeExposuresSection): DraftTable {
  const rows = groups
    .filter(({ members }) => members.length > 1)
    .flatMap(({ id: group, members }) =>
      members.map((id) => {
        const client = memberClient(facts, id);
        const [gross, net] = [positionFigure(facts, client, partyGrossOf), positionFigure(facts, client, netOf)];
        return row(id, asIs(partyName(facts, id)), { group, gross, net });
      }),
    );
  const columns = [column('group', 'Group', 'Skupina', 'text'), GROSS, NET];
  return { id: 'members', title: label('Members of the groups', 'Člani skupin povezanih oseb'), columns, rows };
}

/** Art. 19(1)(c): a column for each exemption and each form of protection that any group uses. */
export function reliefsTable(facts: Facts, { groups }: LargeExposuresSection): DraftTable {
  const columns = new Map<string, Column>();
  const rows = groups.flatMap(({ id, name, steps }) => {
    const client = groupClient(facts, id);
    const exemptions = steps
      .filter((step) => step.id.startsWith('exempt.'))
      .map(({ id: code, step, article }) => column(code, `${step} (${article})`, `Izvzetje (${article})`));
    const protections = amountsUnder(client.tally, 'covered_by.').map(([type]) => {
      const { en, sl } = PROTECTIONS[type as Protection['type']];
      return column(`covered_by.${type}`, `Protection: ${en}`, `Zavarovanje: ${sl}`);
    });
    const own = [...exemptions, ...protections];
    for (const each of own) columns.set(each.code, each);
    const cells = own.map(({ code }) => [code, positionFigure(facts, client, plus(code as PositionName))] as const);
    return own.length > 0 ? [row(id, asIs(name), Object.fromEntries(cells))] : [];
  });
  const title = label('Exemptions and forms of protection', 'Izvzetja in oblike kreditnih zavarovanj');
  return { id: 'reliefs', title, columns: [...columns.keys()].sort().flatMap((code) => columns.get(code) ?? []), rows };
}

export function largestTable(facts: Facts, capital: Money): DraftTable {
  const rows = largestGroups(facts, LARGEST_COUNT, unexemptOf).map((id, at) => {
    const figureOf = (measure: typeof grossOf): ReturnType<typeof positionFigure> =>
      positionFigure(facts, groupClient(facts, id), measure);
    const [gross, unexempt] = [figureOf(grossOf), figureOf(unexemptOf)];
    const rank = derived(String(at + 1), unexempt);
    return row(id, asIs(partyName(facts, id)), {
      rank,
      gross,
      gross_pct: shareIn(gross, capital),
      unexempt,
      net: figureOf(netOf),
    });
  });
  const columns = [
    column('rank', 'Rank', 'Mesto', 'number'),
    GROSS,
    column('gross_pct', '% of capital', '% kapitala', 'percent'),
    column('unexempt', 'After exemptions', 'Po izvzetjih'),
    NET,
  ];
  return {
    id: 'largest',
    title: label('The twenty largest exposures', 'Dvajset največjih izpostavljenosti'),
    columns,
    rows,
  };
}

function currentExcess(facts: Facts, { id, name, trading_excess: excess }: GroupEntry): DraftRow[] {
  if (!excess) return [];
  const { days, basis } = excess;
  const amount = derived(excess.excess, positionFigure(facts, groupClient(facts, id), tradingNetOf));
  const cells = {
    group: id,
    start_date: days === null ? undefined : addDays(facts.context.reportingDate, -days),
    days: days === null ? undefined : stated('days', String(days)),
    [AMOUNT]: amount,
    requirement: stated('trading_excess', excess.requirement, basis),
  };
  return [row(`open:${id}`, asIs(name), cells)];
}

function endedExcesses(facts: Facts): DraftRow[] {
  const today = facts.context.reportingDate;
  const firstDay = addMonths(addDays(today, 1), -EXCESS_MONTHS);
  return facts.book.trading_excess
    .toSorted(byId)
    .flatMap(({ id, counterparty_id, start_date, end_date, amount = 0n }) => {
      if (end_date === undefined || end_date < firstDay || end_date >= today) return [];
      const cells = {
        group: facts.portfolio.groupOf(counterparty_id),
        start_date,
        end_date,
        days: stated('days', String(daysBetween(start_date, end_date))),
        [AMOUNT]: madeOf(amount, () => [{ kind: 'trading_excess', id, counterparty_id, amount, citations: [] }]),
      };
      return [row(`ended:${id}`, asIs(partyName(facts, counterparty_id)), cells)];
    });
}

/** Art. 19(2): each excess of the last three months, with its amount, client and length. */
export function excessesTable(facts: Facts, { groups }: LargeExposuresSection): DraftTable {
  return {
    id: 'excesses',
    title: label(
      'Trading-book excesses in the last three months',
      'Preseganja iz trgovalne knjige v zadnjih treh mesecih',
    ),
    columns: [
      column('group', 'Group', 'Skupina', 'text'),
      column('start_date', 'From', 'Od', 'text'),
      column('end_date', 'Until', 'Do', 'text'),
      column('days', 'Days', 'Trajanje v dnevih', 'number'),
      column(AMOUNT, 'Excess', 'Znesek preseganja'),
      column('requirement', 'Capital requirement', 'Kapitalska zahteva'),
    ],
    rows: [...groups.flatMap((group) => currentExcess(facts, group)), ...endedExcesses(facts)],
  };
}

export function excessRules(excesses: TableReader, requirements: TableReader): Rule[] {
  if (!excesses.table) return [];
  return [
    rule(
      'The requirement for excesses is that of the adequacy report',
      'Zahteva za preseganja je enaka tisti v poročilu o ustreznosti',
      [requirements.equals('trading_excess', 'requirement', excesses.down('requirement'), CENT)],
    ),
  ];
}
