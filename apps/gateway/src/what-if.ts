import {
  fromWireFields,
  PREVIEW_RECORDS,
  Problem,
  SUPPOSE_CAPITAL,
  SUPPOSE_CREDIT,
  SUPPOSE_LIMITS,
  SUPPOSE_OP_RISK,
  type InstitutionFigures,
  type LimitFindings,
  type WhatIf,
} from '@kapital/contracts';
import { assembleResult, money, type Result } from '@kapital/domain';
import type { Asker } from '@kapital/messaging';
import { judgeDeal } from './deal-verdict';

type Side = 'before' | 'after';

const NO_FINDINGS: LimitFindings = { trading_excess: '0', notices: [] };

/** Takes supposed records through each service in the order of the data. Each runs its real path and keeps nothing. */
export async function whatIf(asker: Asker, institution: string, body: string): Promise<WhatIf> {
  const { changes, rejected, notices } = await asker.ask(PREVIEW_RECORDS, { institution, body });
  if (rejected.length > 0) {
    const detail = rejected.slice(0, 3).map(({ index, reason }) => `Record ${index}: ${reason}.`);
    throw new Problem(422, 'invalid-records', detail.join(' '), { rejected });
  }
  const [credit, opRisk] = await Promise.all([
    asker.ask(SUPPOSE_CREDIT, { institution, changes }),
    asker.ask(SUPPOSE_OP_RISK, { institution, changes }),
  ]);
  const capitalOn = (side: Side, limits: LimitFindings): Promise<InstitutionFigures> =>
    asker.ask(SUPPOSE_CAPITAL, {
      institution,
      changes: side === 'after' ? changes : [],
      credit: credit[side],
      op_risk: opRisk[side],
      limits,
    });
  const [before, after] = await Promise.all([capitalOn('before', NO_FINDINGS), capitalOn('after', NO_FINDINGS)]);
  const base = { before: before.outcomes.capital.limitBase, after: after.outcomes.capital.limitBase };
  const limits = await asker.ask(SUPPOSE_LIMITS, { institution, changes, obligors: credit.obligors, base });

  const resultOn = async (side: Side, beforeLimits: InstitutionFigures): Promise<Result> => {
    const { tradingExcess } = limits[side];
    const figures =
      money(tradingExcess) === 0n
        ? beforeLimits
        : await capitalOn(side, { ...NO_FINDINGS, trading_excess: tradingExcess });
    return assembleResult(fromWireFields('institution', figures.institution), {
      ...figures.outcomes,
      largeExposures: limits[side],
    });
  };
  return judgeDeal(await resultOn('before', before), await resultOn('after', after), notices);
}
