import { groupBy, type IsoDate } from '@kapital/domain';
import { Unreadable, type Place } from '../findings';
import { kindNamed } from '../names/names';
import { formOf, textOfFile, type Opening } from '../sources/open-file';
import { stemOf, type SourceFile } from '../sources/source-file';
import { isJsonObject, parseDocuments } from '../tables/json';
import { FireRecord } from './fire-record';

/** Any JSON file but those named after one of Kapital's own kinds, which may lie beside them. */
export function isFireFile({ name }: SourceFile): boolean {
  return formOf(name) === 'json' && (!kindNamed(stemOf(name)) || /^exchange.?rates?$/i.test(stemOf(name)));
}

const schemaNamed = (name: string): string => name.toLowerCase().replace(/ies$/, 'y').replace(/s$/, '');

function recordsOf(list: readonly unknown[], name: string, place: Place): FireRecord[] {
  const sheet = schemaNamed(name);
  return list.map((values, at) => {
    if (!isJsonObject(values)) throw new Unreadable('is not a FIRE record', { sheet, row: at + 1 });
    return new FireRecord(sheet, values, { ...place, sheet, row: at + 1 });
  });
}

/** Takes `{"data": {"loan": […]}}`, with or without the wrapper, and plain lists in a file named after their schema. */
function recordsInFile(file: SourceFile, opening: Opening): FireRecord[] {
  const place = { file: file.name };
  const documents = parseDocuments(textOfFile(file, opening).text).map(({ value }) => value);
  const [only] = documents;
  if (documents.length !== 1 || (isJsonObject(only) && 'id' in only))
    return recordsOf(documents, stemOf(file.name), place);
  const data = isJsonObject(only) ? (only['data'] ?? only) : only;
  if (Array.isArray(data)) return recordsOf(data, stemOf(file.name), place);
  const lists = Object.entries(isJsonObject(data) ? data : {}).filter(([, list]) => Array.isArray(list));
  if (lists.length === 0)
    throw new Unreadable('holds no FIRE records; they go in lists, as in {"data": {"loan": […]}}');
  return lists.flatMap(([name, list]) => recordsOf(list as unknown[], name, place));
}

export function fireRecordsOf(file: SourceFile, opening: Opening): FireRecord[] {
  try {
    return recordsInFile(file, opening);
  } catch (error) {
    opening.findings.caught({ file: file.name }, error);
    return [];
  }
}

export const observedOn = ({ values }: FireRecord): IsoDate =>
  typeof values['date'] === 'string' ? values['date'].slice(0, 10) : '';

/** Of the observations of one thing, those of the last day up to the reporting date, or else of the first day after. */
export function currentRecords(records: readonly FireRecord[], reportingDate: IsoDate | undefined): Set<FireRecord> {
  const thingOf = ({ schema, values }: FireRecord): string =>
    JSON.stringify(
      schema === 'exchange_rate'
        ? [values['base_currency_code'], values['quote_currency_code']]
        : [schema, values['id']],
    );
  return new Set(
    [...groupBy(records, thingOf).values()].flatMap((observations) => {
      const days = observations.map(observedOn).sort();
      const day = days.findLast((each) => each <= (reportingDate ?? each)) ?? days[0];
      return observations.filter((record) => observedOn(record) === day);
    }),
  );
}
