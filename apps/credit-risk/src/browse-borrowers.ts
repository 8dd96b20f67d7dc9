import {
  keyOfCursor,
  pageBySize,
  pageOf,
  Problem,
  type Borrower,
  type BorrowerEntry,
  type ClassAndWeight,
  type ExposureEntry,
  type Page,
  type PageRequest,
} from '@kapital/contracts';
import {
  formatMoney,
  isOwnAsset,
  money,
  NOTICES_PER_CODE_MAX,
  sumOf,
  totalsOfParts,
  type ItemWorking,
  type Part,
} from '@kapital/domain';
import type { Scope, View } from '@kapital/messaging';
import { readParticulars } from './browse-records';
import { assessAfresh } from './explain';
import { parseResult, type ObligorResult } from './obligor-results';
import type { CreditState } from './state';
import { readResults } from './stored-results';

const inCents = (exact: string): string => formatMoney(money(exact));

export async function listBorrowers(scope: Scope, request: ClassAndWeight & PageRequest): Promise<Page<BorrowerEntry>> {
  const { sql, institution } = scope;
  const rows = await sql.rows<{ obligor: string; value: string; rwa: string }>(
    `SELECT obligor, exposure_value::text AS value, rwa::text FROM slice
     WHERE institution = $1 AND class = $2 AND weight_pct = $3
       AND ($4::numeric IS NULL OR (exposure_value, obligor) < ($4, $5))
     ORDER BY exposure_value DESC, obligor DESC LIMIT $6`,
    [
      institution,
      request.class,
      request.weight_pct,
      ...keyOfCursor(request.cursor, ['decimal', 'text']),
      request.limit + 1,
    ],
  );
  const clients = await readParticulars(
    scope,
    'counterparty',
    rows.map(({ obligor }) => obligor),
  );
  return pageOf(
    rows,
    request.limit,
    ({ value, obligor }) => [value, obligor],
    ({ obligor, value, rwa }) => ({
      ...(isOwnAsset(obligor) ? { kind: 'exposure', id: obligor.slice(1) } : { kind: 'counterparty', id: obligor }),
      name: clients.get(obligor)?.['name'] ?? null,
      exposure_value: inCents(value),
      rwa: inCents(rwa),
    }),
  );
}

async function requireResult(scope: Scope, id: string): Promise<ObligorResult> {
  const result = parseResult((await readResults(scope, [id])).get(id)?.body);
  if (result) return result;
  throw new Problem(404, 'unknown-counterparty', `There are no figures for a counterparty ${JSON.stringify(id)}.`);
}

export async function readBorrower(scope: Scope, id: string): Promise<Borrower> {
  const { name, type, groupId, positions, slices, notices } = await requireResult(scope, id);
  return {
    id,
    name: name ?? null,
    type: type ?? null,
    country: positions.find(({ party }) => party === id)?.country ?? null,
    group_id: groupId,
    exposure_value: formatMoney(sumOf(slices, (slice) => money(slice.exposureValue))),
    rwa: formatMoney(sumOf(slices, (slice) => money(slice.rwa))),
    weights: slices.map((slice) => ({
      class: slice.class,
      weight_pct: String(slice.weightPct),
      exposure_value: inCents(slice.exposureValue),
      rwa: inCents(slice.rwa),
    })),
    notices: notices.slice(0, NOTICES_PER_CODE_MAX),
  };
}

function weightsOf(parts: readonly Part[]): ClassAndWeight[] {
  const distinct = new Map(parts.map(({ weight }) => [`${weight.class} ${weight.pct}`, weight]));
  return [...distinct.values()].map((weight) => ({ class: weight.class, weight_pct: String(weight.pct) }));
}

function entryOf({ exposure, holding: treatment, parts }: ItemWorking): ExposureEntry {
  const holding = treatment?.holding;
  return {
    id: exposure?.id ?? holding?.id ?? '',
    kind: exposure ? 'exposure' : 'holding',
    ...totalsOfParts(parts),
    type: exposure?.type ?? holding?.instrument ?? null,
    maturity_date: exposure?.maturity_date ?? null,
    weights: weightsOf(parts),
  };
}

export async function listExposures(
  view: View<CreditState>,
  id: string,
  page: PageRequest,
): Promise<Page<ExposureEntry>> {
  await requireResult(view, id);
  const { workings } = await assessAfresh(view, id, false);
  return pageBySize(
    workings,
    page,
    ({ exposure, holding, parts }) => [
      sumOf(parts, (part) => part.exposureValue),
      exposure ? `exposure ${exposure.id}` : `holding ${holding?.holding.id}`,
    ],
    entryOf,
  );
}
