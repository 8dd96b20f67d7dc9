import type { Context } from '../book/context';
import type { Book } from '../records/kinds';
import type { OP_RISK_KINDS } from '../records/op-risk';
import type { OpRiskOutcome } from './shapes';

export * from './shapes';

export type OpRiskBook = Pick<Book, keyof typeof OP_RISK_KINDS | 'figure'>;

export function assessOpRisk(_book: OpRiskBook, _context: Context): OpRiskOutcome {
  throw new Error('Operational risk is not built yet.');
}
