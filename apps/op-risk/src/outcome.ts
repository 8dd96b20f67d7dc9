import type { RecordChange } from '@kapital/contracts';
import {
  assessOpRisk,
  contextOf,
  NO_OUTCOMES,
  OP_RISK_KINDS,
  type KindName,
  type OpRiskOutcome,
} from '@kapital/domain';
import { Document, kindsRead, readBook, runInWorker, type Scope } from '@kapital/messaging';

export const OP_RISK_INPUT_KINDS: readonly KindName[] = kindsRead(OP_RISK_KINDS);
export const OUTCOME = new Document<OpRiskOutcome>('outcome');

export async function computeOutcome(scope: Scope, supposed: readonly RecordChange[] = []): Promise<OpRiskOutcome> {
  const book = await readBook(scope, OP_RISK_INPUT_KINDS, supposed);
  const context = contextOf(book);
  if (!context) return NO_OUTCOMES.opRisk;
  const usesLossModel = ['advanced', 'combined'].includes(context.institution.op_risk_approach);
  return usesLossModel ? runInWorker('op-risk', { book, context }) : assessOpRisk(book, context);
}
