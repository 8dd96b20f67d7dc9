import { money, type Counterparty } from '@kapital/domain';
import { rule } from '../checks';
import { asIs, column, label, row, type DraftRow, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { partyName } from '../sources/positions';
import { limitTemplate, reportedMembers, selectionOf } from './large-exposure-scope';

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
