import type { Context } from '@kapital/domain';
import { column, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import type { Column, Label } from '../shapes';
import { COREP_CODES, NO_2025_LAYOUTS } from '../terms/notes';

export const AMOUNT = '0010';
export const AMOUNT_COLUMNS: readonly Column[] = [column(AMOUNT, 'Amount', 'Znesek')];

export const underCrr = ({ ruleSet }: Context): boolean => ruleSet === 'crr';
export const underCrr3 = ({ ruleSet }: Context): boolean => ruleSet === 'crr3';

/** What the COREP templates have in common. By default one fits both crr and crr3. */
export function template(
  code: string,
  title: Label,
  article: string,
  notesOf: (facts: Facts) => readonly Label[] = () => [],
): Omit<FormDefinition, 'tables' | 'rules'> {
  return {
    id: code.toLowerCase().replace(' ', ''),
    code,
    title,
    fits: (context) => underCrr(context) || underCrr3(context),
    sources: () => [{ act: 'crr', article }],
    notes: (facts) => [COREP_CODES, ...(underCrr3(facts.context) ? [NO_2025_LAYOUTS] : []), ...notesOf(facts)],
  };
}
