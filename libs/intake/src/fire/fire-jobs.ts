import { groupBy, isIsoDate, type Institution, type KindName } from '@kapital/domain';
import { Unreadable, type Findings } from '../findings';
import type { Opening } from '../sources/open-file';
import type { Job } from '../sources/plan';
import { recordsTable, type JsonItem } from '../tables/json';
import { addDerivatives, addRates } from './derivatives';
import { currentRecords, observedOn } from './fire-files';
import { cellValueOf, type Fields, type FireRecord, type Output } from './fire-record';
import { addCollateral, addLoans, type Batch } from './lending';
import { addParties } from './parties';
import { addSecurities } from './securities';

const PARTY_SCHEMAS = ['customer', 'issuer', 'guarantor', 'entity'];
const EXPOSURE_SCHEMAS = ['loan', 'account', 'security', 'derivative'];
const READ_SCHEMAS = [...PARTY_SCHEMAS, ...EXPOSURE_SCHEMAS, 'collateral', 'exchange_rate'];
const UNREAD_SCHEMAS: ReadonlyMap<string, string> = new Map([
  ['agreement', 'netting and margin agreements are not imported, so each derivative counts by itself'],
  ...['derivative_cash_flow', 'loan_cash_flow', 'loan_transaction', 'curve', 'risk_rating', 'adjustment'].map(
    (schema): [string, string] => [schema, `no figure depends on a ${schema}`],
  ),
]);

class Translation implements Output {
  private readonly made: { readonly from: FireRecord; readonly kind: KindName; readonly item: JsonItem }[] = [];

  constructor(private readonly findings: Findings) {}

  add(from: FireRecord, kind: KindName, fields: Fields): void {
    const given = Object.entries(fields).filter(([, value]) => value !== undefined);
    const value = Object.fromEntries(given.map(([name, each]) => [name, cellValueOf(each)]));
    this.made.push({ from, kind, item: { value, row: from.place.row ?? 1 } });
  }

  note({ schema, values, place }: FireRecord, code: string, message: string, gap = false): void {
    const name = typeof values['id'] === 'string' ? `${schema} ${values['id']}` : `${schema} ${place.row}`;
    this.findings.notice(code, { file: place.file }, `${name}: ${message}.`, gap);
  }

  leaveOut(record: FireRecord, why: string, gap = false): void {
    this.note(record, 'fire_left_out', why, gap);
  }

  attempt(record: FireRecord, translate: () => void): void {
    const { length } = this.made;
    try {
      translate();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.made.length = length;
      this.findings.skipRow([{ ...record.place, ...error.place, cause: error.message }]);
    }
  }

  /** What was made goes through the same validation as any file, and a fault points at the FIRE record. */
  jobs({ limits }: Opening): Job[] {
    const groups = groupBy(this.made, ({ from, kind }) => `${kind} ${from.schema} ${from.place.file}`);
    return [...groups.values()].flatMap((group) => {
      const [first] = group;
      if (!first) return [];
      const place = { file: first.from.place.file, sheet: first.from.schema };
      return [
        {
          table: recordsTable(
            place,
            group.map(({ item }) => item),
            limits,
          ),
          mapping: { kind: first.kind },
        },
      ];
    });
  }
}

function batchOf(records: readonly FireRecord[], reportingDate: string | undefined): Batch {
  const byId = groupBy(records, (record) => (EXPOSURE_SCHEMAS.includes(record.schema) ? record.id : undefined));
  return {
    reportingDate,
    exposureIdOf: ({ id, schema }) => (byId.get(id)?.some((other) => other.schema !== schema) ? `${schema}:${id}` : id),
    find: (schema, id) => byId.get(id ?? '')?.find((record) => record.schema === schema),
  };
}

/** FIRE does not describe the reporter. This stands in for it: a bank, on the last day observed. */
export function standInInstitution(records: readonly FireRecord[], opening: Opening): Job[] {
  const date = records.map(observedOn).filter(isIsoDate).sort().at(-1);
  const [first] = records;
  if (!first || !date) return [];
  const positions = records.filter(({ schema }) => !PARTY_SCHEMAS.includes(schema));
  const currencies = new Set(
    positions.map(({ values }) => values['currency_code'] ?? values['base_currency_code']).filter(Boolean),
  );
  const [sole] = currencies;
  const currency = currencies.size === 1 && typeof sole === 'string' ? sole : 'EUR';
  const place = { file: first.place.file };
  opening.findings.notice(
    'institution_assumed',
    place,
    `names no institution, so a bank that reports in ${currency} was assumed. Add institution.json beside it, and give the folder.`,
  );
  const value = { id: 'FIRE', type: 'bank', reporting_date: date, currency };
  return [{ table: recordsTable(place, [{ value, row: 1 }], opening.limits), mapping: { kind: 'institution' } }];
}

/** Translates FIRE records to Kapital's, with a notice for each that is left out in whole or in part. */
export function fireJobs(all: readonly FireRecord[], institution: Partial<Institution>, opening: Opening): Job[] {
  const output = new Translation(opening.findings);
  const current = currentRecords(all, institution.reporting_date);
  const records: FireRecord[] = [];
  for (const record of all) {
    const { schema } = record;
    if (!READ_SCHEMAS.includes(schema)) {
      const why = UNREAD_SCHEMAS.get(schema);
      output.leaveOut(
        record,
        `it was left out, since ${why ?? `${schema} is no FIRE schema; name its file or list after one, such as loan`}`,
        !why,
      );
    } else if (!current.has(record))
      output.leaveOut(record, `its state on ${observedOn(record)} was left out for one nearer the reporting date`);
    else output.attempt(record, () => void (record.id && records.push(record)));
  }
  const batch = batchOf(records, institution.reporting_date);
  const of = (...schemas: string[]): FireRecord[] => records.filter(({ schema }) => schemas.includes(schema));
  addParties(of(...PARTY_SCHEMAS), output);
  addLoans(of('loan', 'account'), batch, output);
  addSecurities(of('security'), batch, output);
  addDerivatives(of('derivative'), batch, output);
  for (const collateral of of('collateral')) output.attempt(collateral, () => addCollateral(collateral, batch, output));
  addRates(of('exchange_rate'), institution.currency ?? 'EUR', output);
  return output.jobs(opening);
}
