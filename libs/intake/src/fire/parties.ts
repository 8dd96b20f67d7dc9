import { codeTable, FireRecord, type Fields, type Output } from './fire-record';

const PARTY_TYPES = codeTable({
  central_government: 'central_govt sovereign',
  central_bank: 'central_bank',
  regional_government: 'regional_govt local_authority',
  public_sector: 'pse other_pse statutory_board social_security_fund export_credit_agency',
  development_bank: 'mdb',
  international_organisation: 'intl_org',
  institution:
    'credit_institution investment_firm building_society credit_union federal_credit_union state_credit_union national_bank non_member_bank state_member_bank state_owned_bank',
  financial_institution:
    'financial financial_holding other_financial unregulated_financial promotional_lender deposit_broker ccp qccp sspe',
  insurer: 'insurer pmi',
  fund: 'ciu fund hedge_fund mmkt_fund private_equity_fund private_fund real_estate_fund unincorp_inv_fund',
  individual: 'individual natural_person',
  corporate:
    'corporate sme micro_sme small_sme medium_sme supported_sme partnership unincorporated_biz public_corporation charity community_charity housing_coop social_housing_entity property_spe pension_fund pic',
});
const AGENCIES = { snp: 'sp', moodys: 'moodys', fitch: 'fitch' } as const;

/** `aa_plus` is AA+, `baa1` is Baa1, and S&P's short-term `a1` is A-1. */
function gradeOf(code: string, agency: string, term: string): string {
  const grade = code.replace('_plus', '+').replace('_minus', '-').toUpperCase();
  if (term === 'short') return grade.replace(/^([AP])(\d)/, '$1-$2');
  return agency === 'moodys' ? grade.charAt(0) + grade.slice(1).toLowerCase() : grade;
}

/** The agencies' grades, or failing those the stated step. `rated` is the field that points at what is rated. */
export function addRatings(record: FireRecord, rated: string, id: string, output: Output): void {
  const ratings: Fields[] = Object.entries(AGENCIES).flatMap(([prefix, agency]) =>
    (['long', 'short'] as const).flatMap((term) => {
      const code = record.text(`${prefix}_${term === 'long' ? 'lt' : 'st'}`);
      return code === undefined ? [] : [{ agency, term, grade: gradeOf(code, agency, term) }];
    }),
  );
  const step = record.text('cqs_standardised');
  if (ratings.length === 0 && step) ratings.push({ agency: 'step', term: 'long', grade: step });
  for (const rating of ratings) {
    output.add(record, 'rating', {
      id: [rated.replace('_id', ''), id, rating['agency'], rating['term']].join(':'),
      [rated]: id,
      ...rating,
    });
  }
}

function addParty(party: FireRecord, output: Output): void {
  const { id } = party;
  const code = party.text('type');
  const country = (party.text('country_code') ?? party.text('risk_country_code'))?.split('-')[0];
  if (!PARTY_TYPES.has(code))
    output.leaveOut(party, `its type (${code ?? 'none'}) has no match, so it is taken as a company`);
  if (!country) output.leaveOut(party, 'it has no country_code, so it is taken as Slovenian');
  output.add(party, 'counterparty', {
    id,
    name: party.text('name') ?? party.text('legal_entity_name'),
    type: PARTY_TYPES.get(code) ?? 'corporate',
    country,
    sme: code?.endsWith('sme') || undefined,
    insolvent: party.date('bankruptcy_date') !== undefined || undefined,
    grade: party.text('scra')?.charAt(0),
  });
  addRatings(party, 'counterparty_id', id, output);
  for (const parent of new Set([party.text('parent_id'), party.text('ultimate_parent_id')])) {
    if (parent && parent !== id)
      output.add(party, 'link', { id: `control:${parent}:${id}`, from_id: parent, to_id: id, type: 'control' });
  }
}

/** A customer, an issuer and a guarantor with one id are one party. */
export function addParties(records: readonly FireRecord[], output: Output): void {
  const parties = new Map<string, FireRecord>();
  for (const record of records) {
    output.attempt(record, () => {
      const known = parties.get(record.id);
      const clash = ['type', 'country_code'].find(
        (name) => known?.text(name) && record.text(name) && known.text(name) !== record.text(name),
      );
      if (clash) record.refuse(clash, `differs from that of ${known?.schema} ${record.id}; correct one of them`);
      parties.set(
        record.id,
        known ? new FireRecord(known.schema, { ...record.values, ...known.values }, known.place) : record,
      );
    });
  }
  const firstOfGroup = new Map<string, string>();
  for (const [id, party] of parties) {
    output.attempt(party, () => {
      addParty(party, output);
      for (const group of new Set([party.text('risk_group_id'), party.text('risk_group_id_2')])) {
        const first = group && firstOfGroup.get(group);
        if (first)
          output.add(party, 'link', { id: `economic:${first}:${id}`, from_id: first, to_id: id, type: 'economic' });
        else if (group) firstOfGroup.set(group, id);
      }
    });
  }
}
