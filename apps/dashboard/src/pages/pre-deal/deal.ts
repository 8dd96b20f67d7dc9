import { readAmount } from '../../locale/formats';
import type { FieldReader } from '../../widgets/form';

export const DEAL_TYPES = [
  'loan',
  'commitment',
  'financial_guarantee',
  'performance_guarantee',
  'letter_of_credit',
  'bond',
  'deposit',
  'lease',
];
export const CLIENT_TYPES = [
  'corporate',
  'individual',
  'institution',
  'financial_institution',
  'public_sector',
  'regional_government',
  'central_government',
];
export const PROTECTION_TYPES = ['guarantee', 'cash', 'residential_property', 'commercial_property'];

export type Deal = readonly object[];

/** The records that a filled form supposes. With no `clientId`, they include the new client. */
export function dealOf(field: FieldReader, today: string, clientId?: string, guarantorId?: string): Deal {
  // A supposed record with a stored one's id would replace it.
  const id = `what-if-${Date.now()}`;
  const given = (name: string): string | undefined => field(name) || undefined;
  const currency = given('currency')?.toUpperCase();
  const records: object[] = [
    {
      kind: 'exposure',
      id,
      counterparty_id: clientId ?? id,
      type: field('type'),
      amount: readAmount(field('amount')),
      currency,
      start_date: today,
      maturity_date: given('maturity_date'),
    },
  ];
  if (clientId === undefined) {
    const country = field('country').toUpperCase();
    records.push({
      kind: 'counterparty',
      id,
      name: field('name'),
      type: field('client_type'),
      country,
      sme: field('sme') ? true : undefined,
    });
  }
  const type = given('protection');
  if (type) {
    const provider_id = type === 'guarantee' ? guarantorId : undefined;
    records.push({
      kind: 'protection',
      id,
      exposure_id: id,
      type,
      value: readAmount(field('value')),
      currency,
      provider_id,
    });
  }
  return records;
}
