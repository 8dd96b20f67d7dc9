import { amountAt, atLeastZero, CENT, groupBy, money, percentOf, roundToCent, type Money } from '@kapital/domain';
import { rule, type Review } from '../checks';
import { asIs, column, label, PERCENT, row, type DraftRow, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { shareIn, stated, type Figure } from '../figure';
import type { Column } from '../shapes';
import { groupClient, memberClient, partyName, type Client } from '../sources/positions';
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
import { isBasedOnTier1, limitTemplate, reportedMembers, selectionOf } from './large-exposure-scope';

/** Art. 395(1), restated so that the check does not lean on the calculation. */
const LIMIT_PCT = 25;
const YES_OR_NO = { yes: label('Yes', 'Da'), no: label('No', 'Ne') };
const UNDERLYING: Column = { ...column('030', 'Underlying assets', 'Osnovna sredstva', 'text'), terms: YES_OR_NO };
const capitalOf = ({ result }: Facts): Money => money(result.large_exposures?.capital ?? '0');
const hasUnderlying = ({ tally }: Client): string => (amountAt(tally, 'underlying') > 0n ? 'yes' : 'no');

/** The capital as C 01.00 states it; before it was the base, the eligible capital of the calculation. */
function capitalInForms(review: Review, facts: Facts): Money {
  if (isBasedOnTier1(facts)) return review('c01.00').at('0015', '0010');
  return money(facts.result.own_funds?.memoranda.find(({ id }) => id === 'eligible_capital')?.amount ?? '0');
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
