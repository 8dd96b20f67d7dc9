import { fromWireFields, Problem, type WirePosition } from '@kapital/contracts';
import {
  formatExact,
  PROSPECT_LOAN,
  type DetailWanted,
  type ExposureDetail,
  type Obligor,
  type ObligorAssessment,
  type Surroundings,
} from '@kapital/domain';
import type { View } from '@kapital/messaging';
import { positionToWire } from './obligor-results';
import { idInParent } from './ownership';
import { readStanding } from './standings';
import type { CreditState } from './state';
import { openWorkbench, readRules, type Workbench } from './workbench';

async function openObligor(
  view: View<CreditState>,
  id: string,
): Promise<{ bench: Workbench; obligor: Obligor; surroundings: Surroundings }> {
  const rules = await readRules(view);
  if (!rules)
    throw new Problem(
      409,
      'no-rule-set',
      'There are no figures yet: the institution record is missing, or no rule set covers its type and date.',
    );
  const bench = await openWorkbench(view, rules, [id]);
  const { directory, groupOf, engine } = bench;
  return {
    bench,
    obligor: directory.obligor(id),
    surroundings: { directory, groupOf, standing: await readStanding(view, engine, groupOf(id)) },
  };
}

/** Details are worked out when asked for, from the records as they stand; storing them would double every write. */
export async function assessAfresh(
  view: View<CreditState>,
  id: string,
  withDetail: DetailWanted,
): Promise<ObligorAssessment> {
  const { bench, obligor, surroundings } = await openObligor(view, id);
  return bench.engine.assess(obligor, surroundings, withDetail);
}

/** An exposure comes before a holding with the same id. */
export async function exposureDetail(view: View<CreditState>, id: string): Promise<ExposureDetail> {
  const owner = await view.sql.row<{ kind: string; parent: string }>(
    "SELECT kind, parent FROM record WHERE institution = $1 AND kind IN ('exposure', 'holding') AND id = $2 ORDER BY kind",
    [view.institution, id],
  );
  if (!owner) throw new Problem(404, 'unknown-exposure', `There is no exposure or holding ${JSON.stringify(id)}.`);
  const { details } = await assessAfresh(view, idInParent(owner.parent), { id });
  const detail = details.find(({ kind }) => kind === owner.kind);
  if (detail) return detail;
  throw new Problem(
    404,
    'exposure-not-weighted',
    `${JSON.stringify(id)} carries no credit-risk figure. The summary's notices say why.`,
  );
}

export async function loanProspect(view: View<CreditState>, id: string): Promise<WirePosition> {
  const { bench, obligor, surroundings } = await openObligor(view, id);
  if (!obligor.party.record && obligor.exposures.length === 0) {
    throw new Problem(
      404,
      'unknown-counterparty',
      `There is no counterparty ${JSON.stringify(id)}. Try a new client with what-if.`,
    );
  }
  // No record's id is empty, so the loan picks up no rating or protection.
  const loan = fromWireFields('exposure', {
    id: '',
    counterparty_id: id,
    type: 'loan',
    amount: formatExact(PROSPECT_LOAN),
  });
  const supposed = { ...obligor, exposures: [loan], sharedProtections: [], holdings: [] };
  const positions = bench.measurePositions(supposed, bench.engine.assess(supposed, surroundings, false), surroundings);
  return positionToWire(positions.find(({ partyId }) => partyId === id) ?? { partyId: id, tally: {} }, bench);
}
