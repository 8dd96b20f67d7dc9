import type { CreditOutcome, CreditRiskSection, ExposureDetail } from '../credit';
import { compareConditions, dataQualityConditions, type Condition } from '../findings/condition';
import { digestNotices, listNotices, type Notice, type NoticeDigest } from '../findings/notice';
import type { LargeExposuresOutcome, LargeExposuresSection } from '../large-exposures';
import type { OpRiskOutcome, OpRiskSection } from '../op-risk';
import { NO_CAPITAL_SECTIONS, type CapitalOutcome, type CapitalSections } from '../own-funds';
import type { Institution, InstitutionType, RuleSetId } from '../records/general';
import type { ResolutionOutcome, ResolutionSection } from '../resolution';
import { regimeOf } from '../rule-sets/select';
import type { IsoDate } from '../values/calendar';
import { compareIds } from '../values/order';

export interface Result extends CapitalSections {
  readonly institution: string;
  readonly institution_name: string | null;
  readonly institution_type: InstitutionType;
  readonly consolidated: boolean;
  readonly currency: string;
  readonly reporting_date: IsoDate;
  readonly rule_set: RuleSetId | null;
  readonly complete: boolean;
  readonly credit_risk: CreditRiskSection | null;
  readonly op_risk: OpRiskSection | null;
  readonly large_exposures: LargeExposuresSection | null;
  readonly resolution: ResolutionSection | null;
  readonly alerts: readonly Condition[];
  readonly notices: readonly Notice[];
  readonly exposures?: readonly ExposureDetail[];
}

/** What each subject found. The live services hold the same objects that `calculate` builds. */
export interface Outcomes {
  readonly credit: CreditOutcome;
  readonly obligorNotices: readonly NoticeDigest[];
  readonly opRisk: OpRiskOutcome;
  readonly capital: CapitalOutcome;
  readonly largeExposures: LargeExposuresOutcome;
  readonly resolution: ResolutionOutcome;
  /** What the book lacks as a whole. */
  readonly coverage: { readonly notices: readonly Notice[] };
}

/** The outcomes where no rule set applies. */
export const NO_OUTCOMES: Outcomes = {
  credit: { section: null, measures: {}, notices: [] },
  obligorNotices: [],
  opRisk: { section: null, conditions: [], notices: [] },
  capital: { sections: NO_CAPITAL_SECTIONS, limitBase: null, conditions: [], notices: [] },
  largeExposures: { section: null, tradingExcess: '0', conditions: [], notices: [] },
  resolution: { section: null, notices: [] },
  coverage: { notices: [] },
};

function noRuleSet({ id, type, reporting_date }: Institution): Notice {
  const message = `No rule set covers a ${type} on ${reporting_date}. Check the date, or choose one with rule_set.`;
  return { code: 'no_rule_set', subject: id, message, gap: true };
}

/** Joins the notices of the obligors with the few about the institution as a whole. */
function mergeDigests(digests: readonly NoticeDigest[], notices: readonly Notice[]): NoticeDigest[] {
  const merged = digestNotices([...digests.flatMap((digest) => digest.first), ...notices]).map((digest) => {
    const whole = digests.find(({ code }) => code === digest.code);
    if (!whole) return digest;
    const unlistedGaps = whole.gaps - whole.first.filter((notice) => notice.gap).length;
    return { ...digest, count: digest.count + whole.count - whole.first.length, gaps: digest.gaps + unlistedGaps };
  });
  return merged.sort((a, b) => Number(b.gaps > 0) - Number(a.gaps > 0) || compareIds(a.code, b.code));
}

export function assembleResult(institution: Institution, outcomes: Outcomes): Result {
  const { credit, opRisk, capital, largeExposures, resolution, coverage } = outcomes;
  const regime = regimeOf(institution);
  const notices = [credit, opRisk, capital, largeExposures, resolution, coverage].flatMap((outcome) => outcome.notices);
  const digests = mergeDigests(outcomes.obligorNotices, regime ? notices : [noRuleSet(institution)]);
  const conditions = [credit, opRisk, capital, largeExposures].flatMap((outcome) => outcome.conditions ?? []);
  return {
    institution: institution.id,
    institution_name: institution.name ?? null,
    institution_type: institution.type,
    consolidated: institution.consolidated ?? false,
    currency: institution.currency,
    reporting_date: institution.reporting_date,
    rule_set: regime?.ruleSet ?? null,
    complete: digests.every((digest) => digest.gaps === 0),
    credit_risk: credit.section,
    op_risk: opRisk.section,
    ...capital.sections,
    large_exposures: largeExposures.section,
    resolution: resolution.section,
    alerts: [...conditions, ...dataQualityConditions(digests)].sort(compareConditions),
    notices: listNotices(digests),
  };
}
