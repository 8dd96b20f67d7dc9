import type { Period } from '@kapital/contracts';
import { Bank, loan, party, type WireRecord } from '../bank';
import type { LiveSystem } from '../system';

export const close = (bank: Bank, body = {}) => bank.post<Period>('/periods', body);

export const restate = (bank: Bank, period: string, records: unknown[], reason = 'A mistake') =>
  bank.post<Period>(`/periods/${period}/restatements`, { reason, records });

export const refusal = (status: number, code: string, detail = /./) => ({
  problem: { status, type: `urn:kapital:problem:${code}`, detail: expect.stringMatching(detail) },
});

/** An unrated company weighs 100 % under every rule set. */
export const lender = (system: LiveSystem, institution?: WireRecord) =>
  Bank.open(
    system,
    [party('ACME', { name: 'Acme' }), loan('L1', 'ACME', '1000'), loan('L2', 'ACME', '500')],
    institution,
  );
