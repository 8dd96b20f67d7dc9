import {
  amountAt,
  groupBy,
  CENT,
  grossOf,
  money,
  netOf,
  sumUnder,
  tradingNetOf,
  type Context,
  type GroupEntry,
  type LargeExposuresSection,
  type Money,
  type Tally,
} from '@kapital/domain';
import { rule, type Review, type Rule } from '../checks';
import { asIs, column, label, row, type DraftRow, type DraftTable, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { derived, shareIn, stated } from '../figure';
import type { Column, Label } from '../shapes';
import { groupClient, less, lessAll, plus, positionFigure, stepsAcross, type Measure } from '../sources/positions';
import { OWN_LAYOUT } from '../terms/notes';
import { AMOUNT, line, STATEMENT_COLUMNS, under2007 } from './form';
import { excessRules, excessesTable, largestTable, membersTable, reliefsTable } from './izp-annexes';

const IN_FORCE = '2010-12-31';
const STATUSES = { large: label('within the limit', 'v okviru omejitve'), breach: label('breach', 'prekoračitev') };

const movedWithin = (tally: Readonly<Tally>): Money => amountAt(tally, 'within_group');

type Step = readonly [Column, Measure];

// prettier-ignore
const TO_GROSS: readonly Step[] = [
  [column('direct', 'Assets and off-balance items', 'Sredstva in zunajbilančne postavke'), (tally) => sumUnder(tally, 'direct.')],
  [column('indirect', 'As guarantor, issuer or underlying name', 'Kot dajalec zavarovanja ali prek shem'), (tally) => sumUnder(tally, 'indirect.') + amountAt(tally, 'underlying') - movedWithin(tally)],
  [column('provisions', '(-) Impairments and provisions', '(-) Oslabitve in rezervacije'), less('provisions')],
  [column('deducted', '(-) Deducted from own funds', '(-) Odbito od kapitala'), less('deducted')],
];
// prettier-ignore
const TO_NET: readonly Step[] = [
  [column('exempt', '(-) Exemptions', '(-) Izvzetja'), lessAll('exempt.')],
  [column('substituted', '(-) Moved to providers of protection', '(-) Preneseno na dajalce zavarovanja'), (tally) => movedWithin(tally) - sumUnder(tally, 'moved.')],
  [column('collateral', '(-) Financial collateral', '(-) Finančno premoženje'), less('collateral')],
  [column('property', '(-) Property', '(-) Nepremičnine'), lessAll('property.')],
];
// prettier-ignore
const TRADING: readonly Step[] = [
  [column('trading_gross', 'Trading book, before exemptions', 'Trgovalna knjiga, pred izvzetji'), plus('trading.gross')],
  [column('trading_net', 'Trading book, after exemptions', 'Trgovalna knjiga, po izvzetjih'), tradingNetOf],
  [column('banking_net', 'Banking book, after exemptions', 'Bančna knjiga, po izvzetjih'), (tally) => netOf(tally) - tradingNetOf(tally)],
];

const columnsOf = (steps: readonly Step[]): Column[] => steps.map(([each]) => each);
const codesOf = (steps: readonly Step[]): string[] => steps.map(([{ code }]) => code);

function exposureColumns(trading: boolean): Column[] {
  return [
    ...columnsOf(TO_GROSS),
    column('gross', 'Before exemptions and protection', 'Pred izvzetji in zavarovanji'),
    column('gross_pct', '% of capital', '% kapitala', 'percent'),
    ...columnsOf(TO_NET),
    column('net', 'After exemptions and protection', 'Po izvzetjih in zavarovanjih'),
    column('net_pct', '% of capital', '% kapitala', 'percent'),
    ...(trading ? columnsOf(TRADING) : []),
    column('limit', 'Limit', 'Največja dopustna izpostavljenost'),
    column('excess', 'In breach by', 'Znesek prekoračitve'),
    { ...column('status', 'Compliance', 'Izpolnjevanje omejitev', 'text'), terms: STATUSES },
  ];
}

function exposureRow(facts: Facts, group: GroupEntry, capital: Money): DraftRow {
  const client = groupClient(facts, group.id);
  const next = stepsAcross(facts, client);
  const gross = positionFigure(facts, client, grossOf, money(group.gross));
  const net = positionFigure(facts, client, netOf, money(group.net));
  return row(group.id, asIs(group.name), {
    ...Object.fromEntries([...TO_GROSS, ...TO_NET].map(([{ code }, measure]) => [code, next(measure)])),
    ...Object.fromEntries(TRADING.map(([{ code }, measure]) => [code, positionFigure(facts, client, measure)])),
    gross,
    gross_pct: shareIn(gross, capital),
    net,
    net_pct: shareIn(net, capital),
    limit: stated('limit', group.limit, group.basis.slice(1, 2)),
    excess: derived(group.excess, net),
    status: group.status,
  });
}

function capitalTable(section: LargeExposuresSection): DraftTable {
  const capital = stated('capital', section.capital, section.basis.slice(0, 1));
  const from = (code: string, name: Label, value: string | null): DraftRow[] =>
    value === null ? [] : [line(code, name, derived(value, capital))];
  return {
    id: 'capital',
    title: label('Capital and limits', 'Kapital in omejitve'),
    columns: STATEMENT_COLUMNS,
    rows: [
      line(
        'capital',
        label('Capital for large exposures', 'Kapital za namen velikih izpostavljenosti'),
        capital,
        section.basis,
      ),
      ...from(
        'trading_capital',
        label('With Tier 3, for the trading book', 'Z dodatnim kapitalom II, za trgovalno knjigo'),
        section.trading_capital,
      ),
      ...from('threshold', label('An exposure is large from', 'Prag velike izpostavljenosti'), section.threshold),
      ...from('limit', label('General limit', 'Splošna omejitev'), section.limit),
      ...from(
        'institution_limit',
        label('Limit for institutions', 'Omejitev za institucije'),
        section.institution_limit,
      ),
    ],
  };
}

function tablesOf(facts: Facts, section: LargeExposuresSection, trading: boolean): DraftTable[] {
  const capital = money(section.capital);
  return [
    {
      id: 'exposures',
      title: label('Large exposures', 'Velike izpostavljenosti'),
      columns: exposureColumns(trading),
      rows: section.groups.map((group) => exposureRow(facts, group, capital)),
    },
    capitalTable(section),
    membersTable(facts, section),
    reliefsTable(facts, section),
    ...(trading ? [excessesTable(facts, section)] : []),
    largestTable(facts, capital),
  ];
}

function rulesOf(review: Review, facts: Facts, id: string): Rule[] {
  const [form, members, reliefs] = [review(id, 'exposures'), review(id, 'members'), review(id, 'reliefs')];
  const capital = review(id, 'capital').at('capital', AMOUNT);
  const sums = form.codes.flatMap((code) => [
    form.equals(code, 'gross', form.across(code, codesOf(TO_GROSS))),
    form.equals(code, 'net', form.across(code, ['gross', ...codesOf(TO_NET)])),
    ...(form.has(code, 'banking_net')
      ? [form.equals(code, 'net', form.across(code, ['banking_net', 'trading_net']), CENT)]
      : []),
    ...form.isShare(code, 'gross_pct', form.at(code, 'gross'), capital),
    ...form.isShare(code, 'net_pct', form.at(code, 'net'), capital),
  ]);
  const toMembers = [...groupBy(members.rows, ({ cells }) => cells.group)].map(([code, rows]) => {
    const own = rows.map((each) => each.code);
    return form.equals(code, 'net', members.down('net', own), BigInt(own.length) * CENT);
  });
  const exemptions = (reliefs.table?.columns ?? [])
    .map(({ code }) => code)
    .filter((code) => code.startsWith('exempt.'));
  const toReliefs = form.codes.map((code) =>
    form.equals(code, 'exempt', -reliefs.across(code, exemptions), BigInt(exemptions.length + 1) * CENT),
  );
  const inOwnFunds = facts.result.own_funds?.memoranda.find((each) => each.id === 'large_exposure_capital');
  return [
    rule(
      'Each exposure and its share follow from its columns',
      'Vsaka izpostavljenost in njen delež izhajata iz stolpcev',
      sums,
    ),
    rule('The members and exemptions add up to their group', 'Člani in izvzetja se seštejejo v svojo skupino', [
      ...toMembers,
      ...toReliefs,
    ]),
    rule(
      'The capital is that which own funds give for large exposures',
      'Kapital je enak izračunanemu za velike izpostavljenosti',
      [review(id, 'capital').equals('capital', AMOUNT, inOwnFunds?.amount ?? '0')],
    ),
    ...excessRules(review(id, 'excesses'), review('adequacy', 'requirements')),
  ];
}

const LARGEST = label(
  'The twenty largest are ranked after exemptions. The decision asks for them only of a consolidated IRB bank (Art. 19(4)).',
  'Dvajset največjih izpostavljenosti je razvrščenih po izvzetjih. Sklep jih zahteva le od nadrejene IRB banke (četrti odstavek 19. člena).',
);
const PAST_EXCESSES = label(
  'An excess that ended within the quarter is listed only where a trading_excess record gives its end_date and amount.',
  'Preseganje, ki se je končalo med četrtletjem, je navedeno le, če zapis trading_excess vsebuje end_date in amount.',
);

function izp(code: string, title: Label, trading: boolean): FormDefinition {
  const id = code.toLowerCase();
  return {
    id,
    code,
    title,
    fits: (context: Context) =>
      under2007(context) && context.lawDate >= IN_FORCE && (context.institution.trading_book ?? false) === trading,
    sources: () => [{ act: 'large-exposures-2010', article: 'Art. 19' }],
    notes: () => [OWN_LAYOUT, LARGEST, ...(trading ? [PAST_EXCESSES] : [])],
    tables: (facts) => (facts.result.large_exposures ? tablesOf(facts, facts.result.large_exposures, trading) : []),
    rules: (review, facts) => rulesOf(review, facts, id),
  };
}

export const IZP = izp('IZP', label('Report on exposures', 'Poročilo o izpostavljenosti'), false);
export const IZP_TRG = izp(
  'IZP-trg',
  label('Report on exposures, with the trading book', 'Poročilo o izpostavljenosti s trgovalno knjigo'),
  true,
);
