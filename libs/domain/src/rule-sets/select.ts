import type { Institution, InstitutionType, RuleSetId } from '../records/general';
import type { IsoDate } from '../values/calendar';

export interface RuleSetScope {
  readonly from: IsoDate;
  readonly until?: IsoDate;
  readonly types: readonly InstitutionType[];
  readonly implements: string;
  readonly omits: string;
}

export const RULE_SET_SCOPES: Readonly<Record<RuleSetId, RuleSetScope>> = {
  'si-1999': {
    from: '1999-06-30',
    until: '2006-12-31',
    types: ['bank', 'savings_bank'],
    implements: 'the capital-adequacy decision of 1999',
    omits: 'the capital-adequacy decision of 2002',
  },
  'si-2007': {
    from: '2007-01-01',
    until: '2013-12-31',
    types: ['bank', 'savings_bank', 'brokerage'],
    implements:
      "the decisions of 2006 on credit risk, operational risk, own funds and qualifying holdings, those of 2010 on large exposures and credit protection, and the brokerages' own two",
    omits: "the banks' own-funds decision of 2010, and the decisions on market risk, IRB and securitisation",
  },
  crr: {
    from: '2014-01-01',
    until: '2024-12-31',
    types: ['bank', 'savings_bank', 'brokerage'],
    implements: 'Regulation (EU) No 575/2013 with the Slovenian options of 2014',
    omits: 'the options decisions of 2016 and 2021, and Regulation (EU) 2019/2033 on investment firms',
  },
  crr3: {
    from: '2025-01-01',
    types: ['bank', 'savings_bank', 'brokerage'],
    implements: 'Regulation (EU) No 575/2013 as amended by Regulation (EU) 2024/1623',
    omits: 'the options decisions of 2016 and 2021, and Regulation (EU) 2019/2033 on investment firms',
  },
  'si-payments': {
    from: '2018-03-02',
    types: ['payment_institution', 'e_money_institution', 'clearing_company'],
    implements: 'the own-funds decision of 2018, Directive (EU) 2015/2366 Art. 7-9 and Directive 2009/110/EC Art. 4-5',
    omits: 'the safeguarding of client funds',
  },
  'si-resolution': {
    from: '2022-01-01',
    types: ['eu_branch'],
    implements: 'the decision of 2021 on resolution contributions and fees',
    omits: 'the decision that sets the fixed and variable parts of the fee',
  },
};

export interface Regime {
  readonly ruleSet: RuleSetId;
  /** The day whose law applies: the reporting date, or the nearest day on which a chosen rule set was in force. */
  readonly lawDate: IsoDate;
}

function nearestDayInForce({ from, until }: RuleSetScope, date: IsoDate): IsoDate {
  if (date < from) return from;
  return until !== undefined && date > until ? until : date;
}

export function regimeOf({ type, reporting_date: date, rule_set: chosen }: Institution): Regime | undefined {
  if (chosen) return { ruleSet: chosen, lawDate: nearestDayInForce(RULE_SET_SCOPES[chosen], date) };
  const scopes = Object.entries(RULE_SET_SCOPES) as [RuleSetId, RuleSetScope][];
  const found = scopes.find(([, scope]) => scope.types.includes(type) && nearestDayInForce(scope, date) === date);
  return found && { ruleSet: found[0], lawDate: date };
}
