import { formatCitation, formatMoney, grouped, money, type Headroom, type LimitUse } from '@kapital/domain';
import { ApiClient, institutionPath } from '../client/api-client';
import { labelOf } from '../printing/figures';
import { EXIT } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { textTable } from '../terminal/text-table';
import type { PreDealOptions } from './options';
import { soleInstitution } from './sole-institution';

export interface HeadroomOptions extends PreDealOptions {
  readonly lend?: string;
}

const isExceeded = ({ used, limit }: LimitUse): boolean => money(used) > money(limit);
const less = (amount: string, other: string): string => grouped(formatMoney(money(amount) - money(other)));

function limitLines(limits: readonly LimitUse[], lend: string | undefined): string[] {
  const rooms = (room: string): string[] => [grouped(room), ...(lend === undefined ? [] : [less(room, lend)])];
  const rows = limits.map(({ type, limit, used, headroom, basis }) => [
    labelOf(type),
    grouped(limit),
    grouped(used),
    ...rooms(headroom),
    formatCitation(basis),
  ]);
  return textTable(rows, [
    'Limit',
    'Amount',
    'Used',
    ...(lend === undefined ? ['Room'] : ['Room before', 'Room after']),
    'Under',
  ]);
}

function headroomLines({ counterparty_id, group_id, headroom, limits }: Headroom, lend: string | undefined): string[] {
  const client = counterparty_id === group_id ? counterparty_id : `${counterparty_id} (group ${group_id})`;
  const [binding] = limits;
  if (headroom === null || !binding) return [`No large-exposure or internal limit bounds a loan to ${client}.`];
  const verdict = (amount: string): string =>
    `A loan of ${grouped(formatMoney(money(amount)))} ${money(amount) > money(headroom) ? `is ${less(amount, headroom)} too much` : 'fits'}.`;
  return [
    `${grouped(headroom)} more can be lent to ${client}, drawn and unsecured. Binding limit: ${labelOf(binding.type).toLowerCase()}.`,
    ...limits
      .filter(isExceeded)
      .map(({ type, used, limit }) => `${labelOf(type)}: already exceeded by ${less(used, limit)}.`),
    ...(lend === undefined ? [] : [verdict(lend)]),
    '',
    ...limitLines(limits, lend),
  ];
}

export async function runHeadroom(id: string, options: HeadroomOptions): Promise<void> {
  const { lend } = options;
  const client = new ApiClient(options.url);
  const path = institutionPath(options.institution ?? (await soleInstitution(client)));
  const room = await client.json<Headroom>(`${path}/counterparties/${encodeURIComponent(id)}/headroom`);
  const fits = lend === undefined ? undefined : room.headroom === null || money(lend) <= money(room.headroom);
  if (options.failOnBreach && !(fits ?? !room.limits.some(isExceeded))) process.exitCode = EXIT.breach;
  await (options.json ? printJson({ ...room, fits }) : print(headroomLines(room, lend)));
}
