import {
  amountAt,
  atLeastZero,
  CENT,
  grossOf,
  groupBy,
  money,
  percentOf,
  roundToCent,
  suppliedFigure,
  type Counterparty,
  type GroupPosition,
  type Money,
} from '@kapital/domain';
import { rule, type Review } from '../checks';
import { asIs, column, label, PERCENT, row, type DraftRow, type DraftTable, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { shareIn, stated, type Figure } from '../figure';
import type { Column, Label } from '../shapes';
import { groupClient, largestGroups, memberClient, partyName, unexemptOf, type Client } from '../sources/positions';
import {
  ADDITIVE_NUMBERS,
  AFTER,
  amountCells,
  amountColumns,
  amountRules,
  BEFORE,
  IN_C28,
  IN_C29,
} from './large-exposure-amounts';
import { template } from './template';

/** Art. 394(1) and (2). */
const [LARGEST_UNDER_IRB, LARGEST_OF_A_SORT] = [20, 10];
/** Art. 395(1), restated so that the check does not lean on the calculation. */
const LIMIT_PCT = 25;
const TIER1_BASE_FROM = '2021-06-28';

const YES_OR_NO = { yes: label('Yes', 'Da'), no: label('No', 'Ne') };
const UNDERLYING: Column = { ...column('030', 'Underlying assets', 'Osnovna sredstva', 'text'), terms: YES_OR_NO };
const SECTORS = {
  central_bank: label('Central banks', 'Centralne banke'),
  government: label('General governments', 'Sektor država'),
  credit_institution: label('Credit institutions', 'Kreditne institucije'),
  financial: label('Other financial corporations', 'Druge finančne družbe'),
  non_financial: label('Non-financial corporations', 'Nefinančne družbe'),
  household: label('Households', 'Gospodinjstva'),
};
const SECTOR_OF_TYPE: Readonly<Record<Counterparty['type'], keyof typeof SECTORS>> = {
  central_bank: 'central_bank',
  central_government: 'government',
  regional_government: 'government',
  public_sector: 'government',
  international_organisation: 'government',
  development_bank: 'credit_institution',
  institution: 'credit_institution',
  financial_institution: 'financial',
  insurer: 'financial',
  fund: 'financial',
  corporate: 'non_financial',
  individual: 'household',
};

interface Selection {
  readonly groups: readonly GroupPosition[];
  readonly institutions: readonly string[];
  readonly shadowBanks: readonly string[];
}

/** The large exposures and, in a consolidated report, the further ones that Art. 394 asks for. */
function selectionOf(facts: Facts): Selection {
  const { large_exposures: section, consolidated } = facts.result;
  const largest = (count: number, among: (group: GroupPosition) => boolean): string[] =>
    consolidated ? largestGroups(facts, count, grossOf, among) : [];
  const institutions = largest(LARGEST_OF_A_SORT, ({ members }) => members.some(({ type }) => type === 'institution'));
  const shadowBanks = largest(LARGEST_OF_A_SORT, ({ tally }) => amountAt(tally, 'shadow_bank') > 0n);
  const usesIrb = consolidated && Boolean(suppliedFigure(facts.book, 'irb_rwa'));
  const listed = [...(section?.groups ?? []), ...((consolidated && section?.also_reported) || [])];
  const ids = new Set([
    ...listed.map(({ id }) => id),
    ...institutions,
    ...shadowBanks,
    ...(usesIrb ? largestGroups(facts, LARGEST_UNDER_IRB, unexemptOf) : []),
  ]);
  return { groups: [...ids].map(facts.portfolio.group), institutions, shadowBanks };
}

/** A group goes by its id, so that member is listed even where it owes nothing. */
function reportedMembers({ positions }: Facts, group: GroupPosition): string[] {
  return group.members.map(({ id }) => id).filter((id) => id === group.id || positions.has(id));
}

const capitalOf = ({ result }: Facts): Money => money(result.large_exposures?.capital ?? '0');
const hasUnderlying = ({ tally }: Client): string => (amountAt(tally, 'underlying') > 0n ? 'yes' : 'no');
const isBasedOnTier1 = ({ context }: Facts): boolean => context.lawDate >= TIER1_BASE_FROM;

/** The capital as C 01.00 states it; before it was the base, the eligible capital of the calculation. */
function capitalInForms(review: Review, facts: Facts): Money {
  if (isBasedOnTier1(facts)) return review('c01.00').at('0015', '0010');
  return money(facts.result.own_funds?.memoranda.find(({ id }) => id === 'eligible_capital')?.amount ?? '0');
}

function limitTemplate(
  code: string,
  title: Label,
  columns: readonly Column[],
  rowsOf: (facts: Facts) => DraftRow[],
  note?: Label,
): Omit<FormDefinition, 'rules'> {
  const base = (facts: Facts): Label =>
    isBasedOnTier1(facts)
      ? label('The capital is Tier 1.', 'Osnova je temeljni kapital.')
      : label('On this date the capital is eligible capital.', 'Na ta dan je osnova sprejemljivi kapital.');
  return {
    ...template(code, title, 'Art. 394-395', (facts) => [base(facts), ...(note ? [note] : [])]),
    tables: (facts): DraftTable[] =>
      facts.result.large_exposures ? [{ id: 'main', title, columns, rows: rowsOf(facts) }] : [],
  };
}

function limitRows(facts: Facts): DraftRow[] {
  const { limit = '0', institution_limit = '0', gsii_limit, basis } = facts.result.large_exposures ?? {};
  const limitRow = (code: string, en: string, sl: string, figure: Figure | undefined, look = {}): DraftRow =>
    row(code, label(en, sl), { '010': figure }, look);
  const institutions = stated('institution_limit', institution_limit, basis);
  return [
    limitRow('010', 'Non-institutions', 'Subjekti, ki niso institucije', stated('limit', limit, basis)),
    limitRow('020', 'Institutions', 'Institucije', institutions),
    limitRow('030', 'Institutions, in %', 'Institucije, v %', shareIn(institutions, capitalOf(facts)), PERCENT),
    limitRow('040', 'G-SIIs', 'GSPI', gsii_limit ? stated('gsii_limit', gsii_limit, basis) : undefined),
  ];
}

export const C26: FormDefinition = {
  ...limitTemplate(
    'C 26.00',
    label('Large exposure limits', 'Omejitve velikih izpostavljenosti'),
    [column('010', 'Applicable limit', 'Veljavna omejitev')],
    limitRows,
  ),
  rules(review, facts) {
    const [form, capital] = [review('c26.00'), capitalInForms(review, facts)];
    return [
      rule('The limits follow from the capital in own funds', 'Omejitve izhajajo iz izkazanega kapitala', [
        form.equals('010', '010', percentOf(atLeastZero(capital), LIMIT_PCT), CENT),
        form.within('010', '010', form.at('020', '010')),
        ...form.isShare('030', '010', form.at('020', '010'), capital),
      ]),
    ];
  },
};

function counterpartyRows(facts: Facts): DraftRow[] {
  const { groups, institutions, shadowBanks } = selectionOf(facts);
  return groups.flatMap((group) =>
    reportedMembers(facts, group).map((id) => {
      const { record } = facts.portfolio.directory.party(id);
      const isInstitution = institutions.includes(group.id) && record?.type === 'institution';
      const isShadowBank = shadowBanks.includes(group.id) && record?.shadow_bank;
      return row(id, asIs(partyName(facts, id)), {
        '011': id,
        '015': isLei(id) ? 'lei' : 'other',
        '021': record?.name,
        '040': record?.country,
        '050': record && SECTOR_OF_TYPE[record.type],
        '070': isInstitution ? 'I' : isShadowBank ? 'S' : undefined,
      });
    }),
  );
}

/** ISO 17442: twenty letters and digits that, read as one number, leave 1 when divided by 97. */
function isLei(id: string): boolean {
  return /^[0-9A-Z]{18}\d\d$/.test(id) && BigInt([...id].map((each) => parseInt(each, 36)).join('')) % 97n === 1n;
}

export const C27: FormDefinition = {
  ...limitTemplate(
    'C 27.00',
    label('Identification of the counterparty', 'Identifikacija nasprotne stranke'),
    [
      column('011', 'Code', 'Koda', 'text'),
      {
        ...column('015', 'Type of code', 'Vrsta kode', 'text'),
        terms: { lei: label('LEI code', 'Koda LEI'), other: label('Non-LEI code', 'Koda, ki ni LEI') },
      },
      column('021', 'Name', 'Ime', 'text'),
      column('035', 'National code', 'Nacionalna koda', 'text'),
      column('040', 'Residence', 'Sedež', 'text'),
      { ...column('050', 'Sector', 'Sektor', 'text'), terms: SECTORS },
      column('060', 'NACE code', 'Koda NACE', 'text'),
      column('070', 'Type of counterparty', 'Vrsta nasprotne stranke', 'text'),
    ],
    counterpartyRows,
    label(
      "The code is the counterparty's id, and the sector follows its type. A book holds no national or NACE codes.",
      'Koda je oznaka nasprotne stranke, sektor pa sledi njeni vrsti. Nacionalnih kod in kod NACE v podatkih ni.',
    ),
  ),
  rules(review) {
    const identified = new Set(review('c27.00').codes);
    const comparisons = [...review('c28.00').codes, ...review('c29.00').codes].map((code) => ({
      at: `main/${code}/011`,
      stated: money(identified.has(code) ? '1' : '0'),
      expected: money('1'),
    }));
    return [
      rule('Every code of C 28.00 and C 29.00 is here', 'Navedena je vsaka koda iz C 28.00 in C 29.00', comparisons),
    ];
  },
};

function groupRows(facts: Facts): DraftRow[] {
  return selectionOf(facts).groups.map(({ id, members }) => {
    const client = groupClient(facts, id);
    return row(id, asIs(partyName(facts, id)), {
      '010': id,
      '020': members.length > 1 ? '2' : '1',
      '030': hasUnderlying(client),
      ...amountCells(facts, client, capitalOf(facts), IN_C28),
    });
  });
}

export const C28: FormDefinition = {
  ...limitTemplate(
    'C 28.00',
    label('Exposures in the non-trading and trading book', 'Izpostavljenosti v netrgovalni in trgovalni knjigi'),
    [
      column('010', 'Code', 'Koda', 'text'),
      column('020', 'Individual (1) or group (2)', 'Stranka (1) ali skupina (2)', 'text'),
      UNDERLYING,
      ...amountColumns(IN_C28),
    ],
    groupRows,
    label(
      'A guarantee within a group is shown both as an indirect exposure and as a substitution, so column 210 counts it twice. The test for a large exposure counts it once.',
      'Jamstvo znotraj skupine je prikazano kot posredna izpostavljenost in kot zamenjava, zato ga stolpec 210 šteje dvakrat. Pri presoji velike izpostavljenosti se šteje enkrat.',
    ),
  ),
  rules(review, facts) {
    const form = review('c28.00');
    const toResult = (facts.result.large_exposures?.groups ?? []).flatMap(({ id, gross, net }) => {
      const twice = roundToCent(amountAt(groupClient(facts, id).tally, 'within_group'));
      return [
        form.equals(id, IN_C28(BEFORE), money(gross) + twice, twice === 0n ? 0n : CENT),
        form.equals(id, IN_C28(AFTER), net),
      ];
    });
    return [
      ...amountRules(form, capitalInForms(review, facts), IN_C28),
      rule(
        'Every large exposure of the calculation is here',
        'Navedena je vsaka izračunana velika izpostavljenost',
        toResult,
      ),
    ];
  },
};

function memberRows(facts: Facts): DraftRow[] {
  const groups = selectionOf(facts).groups.filter(({ members }) => members.length > 1);
  return groups.flatMap((group) =>
    reportedMembers(facts, group).map((id) => {
      const client = memberClient(facts, id);
      const amounts = amountCells(facts, client, capitalOf(facts), IN_C29);
      return row(id, asIs(partyName(facts, id)), {
        '010': id,
        '020': group.id,
        '030': hasUnderlying(client),
        ...amounts,
      });
    }),
  );
}

export const C29: FormDefinition = {
  ...limitTemplate(
    'C 29.00',
    label('Clients within groups of connected clients', 'Stranke v skupinah povezanih strank'),
    [
      column('010', 'Code', 'Koda', 'text'),
      column('020', 'Group code', 'Koda skupine', 'text'),
      UNDERLYING,
      ...amountColumns(IN_C29),
    ],
    memberRows,
  ),
  rules(review, facts) {
    const [form, groups] = [review('c29.00'), review('c28.00')];
    const members = groupBy(form.rows, ({ cells }) => cells['020']);
    const toGroups = groups.rows
      .filter(({ cells }) => cells['020'] === '2')
      .flatMap(({ code }) => {
        const own = (members.get(code) ?? []).map((member) => member.code);
        const tolerance = BigInt(own.length + 1) * CENT;
        return ADDITIVE_NUMBERS.map((number) =>
          groups.equals(code, IN_C28(number), form.down(IN_C29(number), own), tolerance),
        );
      });
    return [
      ...amountRules(form, capitalInForms(review, facts), IN_C29),
      rule('The members add up to their group in C 28.00', 'Člani se seštejejo v svojo skupino v C 28.00', toGroups),
    ];
  },
};
