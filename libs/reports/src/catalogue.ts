import { contextOf, type Context, type Institution } from '@kapital/domain';
import { C01 } from './corep/c01';
import { C02 } from './corep/c02';
import { C03 } from './corep/c03';
import { C07 } from './corep/c07';
import { C16 } from './corep/c16';
import { C27 } from './corep/c27';
import { C26, C28, C29 } from './corep/large-exposures';
import type { FormDefinition } from './draft';
import { ADEQUACY_FORM } from './national/adequacy';
import { CREDIT_RISK_FORM } from './national/credit-risk';
import { IZP, IZP_TRG } from './national/izp';
import { NAL } from './national/nal';
import { OWN_FUNDS_FORM } from './national/own-funds';
import { KS1, KS2, KS3 } from './national/payments';
import { RESOLUTION_FEE } from './national/resolution';
import { ReportError, type FormInfo } from './shapes';

/** In the order of a report. */
// prettier-ignore
const FORMS: readonly FormDefinition[] = [
  OWN_FUNDS_FORM, ADEQUACY_FORM, C01, C02, C03, C07, CREDIT_RISK_FORM, C16, C26, C27, C28, C29,
  NAL, IZP, IZP_TRG, KS1, KS2, KS3, RESOLUTION_FEE,
];

export function definitionsFor(context: Context | undefined): FormDefinition[] {
  return context ? FORMS.filter((form) => form.fits(context)) : [];
}

export function infoOf({ id, code, title }: FormInfo, consolidated: boolean | undefined): FormInfo {
  // The decisions on large exposures (Art. 19(5)) and on holdings (Art. 7(4)) prescribe this word.
  return {
    id,
    code,
    title: consolidated ? { en: `${title.en}, consolidated`, sl: `${title.sl}, konsolidirano` } : title,
  };
}

/** The forms that fit an institution's type, date and rule set. */
export function formsFor(institution: Institution): FormInfo[] {
  const context = contextOf({ institution: [institution], fx_rate: [], permission: [] });
  return definitionsFor(context).map((form) => infoOf(form, institution.consolidated));
}

/** `C 07.00`, `c07.00`, `C_07.00` and `c07` are one name. */
export const foldedFormName = (name: string): string => name.toLowerCase().replace(/\.00$|[^a-z0-9]/g, '');

export function definitionOf(name: string, context: Context | undefined): FormDefinition {
  const fitting = definitionsFor(context);
  const isNamed = ({ id }: FormInfo): boolean => foldedFormName(id) === foldedFormName(name);
  const found = fitting.find(isNamed);
  if (found) return found;
  const why = FORMS.some(isNamed)
    ? `The form ${name} does not fit this institution, date and rule set.`
    : `There is no form ${JSON.stringify(name)}.`;
  const choice = fitting.length > 0 ? `Choose from ${fitting.map(({ id }) => id).join(', ')}.` : NO_RULE_SET;
  throw new ReportError('unknown_form', `${why} ${choice}`);
}

export const NO_RULE_SET = 'No rule set covers this type of institution on this date, so there are no forms.';
