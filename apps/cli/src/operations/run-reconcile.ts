import {
  fromWireFields,
  type Alert,
  type Freshness,
  type READ_BOOK,
  type ResponseOf,
  type Summary,
} from '@kapital/contracts';
import { addRecord, calculate, conditionKey, emptyBook, type Book, type Condition } from '@kapital/domain';
import { ApiClient, ApiFailure, institutionPath } from '../client/api-client';
import { EXIT } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { counted } from '../terminal/text-table';
import { differencesOf, type Difference } from './differences';
import { chosenInstitutions, type InstitutionsOptions } from './institutions';

export interface ReconcileOptions extends InstitutionsOptions {
  readonly json?: boolean;
}

interface Reconciliation {
  readonly institution: string;
  readonly revision: number | null;
  /** Why nothing could be compared. */
  readonly fault?: string;
  readonly differences: readonly Difference[];
}

const PATIENCE_MS = 60_000;
const WAIT_MS = 5000;
const DIFFERENCES_SHOWN_MAX = 50;

/** The figures and the open alerts of one revision, which takes a moment in which no record arrives. */
async function liveAtOneRevision(client: ApiClient, path: string): Promise<[Summary, Alert[]] | undefined> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const { settled_revision: before } = await client.json<Freshness>(`${path}/freshness?wait_ms=${WAIT_MS}`);
    const alerts: Alert[] = [];
    for await (const alert of client.items<Alert>(`${path}/alerts?limit=1000`)) alerts.push(alert);
    const summary = await client.json<Summary>(`${path}/summary`);
    if (summary.freshness.settled && summary.freshness.revision === before) return [summary, alerts];
  }
  return undefined;
}

async function bookAt(client: ApiClient, path: string, revision: number): Promise<Book> {
  const book = emptyBook();
  const records = client.items<ResponseOf<typeof READ_BOOK>['items'][number]>(
    `${path}/log/book?revision=${revision}&limit=10000`,
  );
  for await (const { kind, fields } of records) addRecord(book, kind, fromWireFields(kind, fields));
  return book;
}

/** Lesser alerts are damped, and may stay open for a while after their condition has ended. */
function criticalOf(conditions: readonly Condition[]): { open_alerts: string[] } {
  const critical = conditions.filter(({ severity }) => severity === 'critical');
  return { open_alerts: critical.map(conditionKey) };
}

async function reconcile(client: ApiClient, institution: string): Promise<Reconciliation> {
  const path = institutionPath(institution);
  const failed = (fault: string): Reconciliation => ({ institution, revision: null, fault, differences: [] });
  try {
    const live = await liveAtOneRevision(client, path);
    if (!live) return failed(`The figures did not settle for a moment in ${PATIENCE_MS / 1000} seconds.`);
    const [{ freshness, ...figures }, alerts] = live;
    const result = calculate(await bookAt(client, path, freshness.revision));
    const differences = differencesOf(
      { ...figures, ...criticalOf(alerts) },
      { ...result, ...criticalOf(result.alerts) },
    );
    return { institution, revision: freshness.revision, differences };
  } catch (error) {
    if (error instanceof ApiFailure && [404, 503].includes(error.problem.status)) return failed(error.problem.detail);
    throw error;
  }
}

function linesOf({ institution, revision, fault, differences }: Reconciliation): string[] {
  if (fault !== undefined) return [`${institution}: not compared. ${fault}`];
  if (differences.length === 0) return [`${institution}: the live figures equal the log's at revision ${revision}.`];
  const shown = (value: unknown): string => (value === null ? 'nothing' : JSON.stringify(value).slice(0, 100));
  return [
    `${institution}: ${counted(differences.length, 'difference')} at revision ${revision}. kapital rebuild refills the figures from the log.`,
    ...differences
      .slice(0, DIFFERENCES_SHOWN_MAX)
      .map(({ path, live, recomputed }) => `  ${path}: live ${shown(live)}, recomputed ${shown(recomputed)}`),
    ...(differences.length > DIFFERENCES_SHOWN_MAX ? ['  --json lists them all.'] : []),
  ];
}

export async function runReconcile(options: ReconcileOptions): Promise<void> {
  const client = new ApiClient(options.url);
  const institutions: Reconciliation[] = [];
  for (const id of await chosenInstitutions(client, options)) {
    const reconciliation = await reconcile(client, id);
    institutions.push(reconciliation);
    if (!options.json) await print(linesOf(reconciliation));
  }
  if (options.json) await printJson({ institutions });
  if (institutions.some(({ fault, differences }) => fault !== undefined || differences.length > 0))
    process.exitCode = EXIT.refused;
}
