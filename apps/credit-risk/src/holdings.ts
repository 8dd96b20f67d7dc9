import { fromWireFields, type WireFields } from '@kapital/contracts';
import {
  byId,
  CAPITAL_KINDS,
  treatHoldings,
  type Context,
  type HoldingTreatment,
  type KindName,
} from '@kapital/domain';
import { fieldsOf, kindsRead, readBook, type Scope } from '@kapital/messaging';
import { idInParent } from './ownership';

export const HOLDING_INPUT_KINDS: readonly KindName[] = kindsRead(CAPITAL_KINDS);

export async function issuerIds({ sql, institution }: Scope): Promise<string[]> {
  const rows = await sql.rows<{ parent: string }>(
    "SELECT parent FROM record WHERE institution = $1 AND kind = 'holding' ORDER BY id",
    [institution],
  );
  return [...new Set(rows.map(({ parent }) => idInParent(parent)))];
}

export async function readIssuers(scope: Scope): Promise<WireFields[]> {
  const select = "SELECT body FROM record WHERE institution = $1 AND kind = 'counterparty' AND id = ANY($2)";
  const rows = await scope.sql.rows<{ body: string }>(select, [scope.institution, await issuerIds(scope)]);
  return rows.map(fieldsOf).sort(byId);
}

/** The same pure function that own-funds runs. Running it here too keeps the events free of a loop. */
export async function readHoldingTreatments(scope: Scope, context: Context): Promise<HoldingTreatment[]> {
  const book = await readBook(scope, HOLDING_INPUT_KINDS);
  const counterparty = (await readIssuers(scope)).map((fields) => fromWireFields('counterparty', fields));
  return treatHoldings({ ...book, counterparty }, context);
}
