import { quoted, Refusal } from '@kapital/contracts';
import { addDays, isIsoDate, isoDate, type IsoDate } from '@kapital/domain';
import { Convention, type DateOrder } from './convention';
import type { Normaliser } from './numbers';

/** What a `date_format` says. */
export interface DateFormat {
  readonly order?: DateOrder;
  readonly dotted?: boolean;
  readonly shortYear?: boolean;
  /** Dates are the day numbers of a spreadsheet. */
  readonly serial?: boolean;
}

const MONTHS: readonly string[] = [
  'jan january januar januarja',
  'feb february februar februarja',
  'mar march marec marca',
  'apr april aprila',
  'may maj maja',
  'jun june junij junija',
  'jul july julij julija',
  'aug august avg avgust avgusta',
  'sep sept september septembra',
  'oct october okt oktober oktobra',
  'nov november novembra',
  'dec december decembra',
];
const TIME_OF_DAY =
  /(?:t|,? (?:ob |at )?)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|gmt|ces?t|[+-]\d\d(?::?\d\d)?)?$/;
/** What a program writes when it turns midnight in Ljubljana into UTC. */
const SHIFTED_MIDNIGHT = /t2[23]:00:00(?:\.0+)?(?:z|\+00:?00)$/;
const WEEKDAY = /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|ponedeljek|torek|sreda|četrtek|petek|sobota|nedelja)\.?,? /;
const YEAR_FIRST = /^(\d{4})(?:[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?) ?([-/. ]) ?(\d\d?) ?\2 ?(\d{4}|\d\d)\.?$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]+)[-/., ]*(\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^([a-z]+)[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d{4}|\d\d)$/;
const DATE_LENGTH_MAX = 60;
/** With `YY`, years from this one are of the 1900s. */
const CENTURY_PIVOT = 70;
const SERIAL_EPOCH: IsoDate = '1899-12-30';

/** Undefined if the text is no format. */
export function dateFormatOf(text: string): DateFormat | undefined {
  const pattern = text.trim().toUpperCase();
  if (pattern === 'EXCEL') return { serial: true };
  if (/^YYYY\W*MM?\W*DD?\b/.test(pattern)) return {};
  const [, first = '', gap = '', second = '', year] = /^(D+|M+)(\W+)(D+|M+)\W+(YYYY|YY)\b/.exec(pattern) ?? [];
  if (!year || first[0] === second[0]) return undefined;
  return { order: first[0] === 'D' ? 'day-first' : 'month-first', dotted: gap.includes('.'), shortYear: year === 'YY' };
}

const monthNamed = (name = ''): number => MONTHS.findIndex((names) => names.split(' ').includes(name)) + 1;

export interface DateColumn {
  readonly convention: Convention<DateOrder>;
  readonly format: DateFormat;
  readonly settingsKey: string;
  onDotted(): void;
}

type Parts = readonly [year: string, month: number, day: number];

function orderOf(
  text: string,
  first: number,
  second: number,
  { convention, settingsKey }: DateColumn,
): DateOrder | Refusal {
  if (first === second || (first > 12 && second > 12)) return 'day-first';
  if (first > 12 || second > 12) {
    const order = first > 12 ? 'day-first' : 'month-first';
    if (convention.admits(order, text)) return order;
    return new Refusal(
      `${quoted(text)} is ${order}, but ${convention.verdict?.because}; write the whole column one way`,
    );
  }
  return (
    convention.resolve(text) ??
    new Refusal(
      `${quoted(text)} is ambiguous: the day or the month may come first. Set date_format: DD/MM/YYYY or ` +
        `date_format: MM/DD/YYYY under ${settingsKey} in book.yaml, or pass --date-format`,
    )
  );
}

function partsOf(text: string, date: string, column: DateColumn): Parts | Refusal | undefined {
  let match = YEAR_FIRST.exec(date);
  if (match) return [match[1] ?? '', Number(match[2] ?? match[4]), Number(match[3] ?? match[5])];
  if ((match = DAY_THEN_NAME.exec(date))) return [match[3] ?? '', monthNamed(match[2]), Number(match[1])];
  if ((match = NAME_THEN_DAY.exec(date))) return [match[3] ?? '', monthNamed(match[1]), Number(match[2])];
  if (!(match = YEAR_LAST.exec(date))) return undefined;
  const [first, second, year] = [Number(match[1]), Number(match[3]), match[4] ?? ''];
  if (match[2] === '.' && !(column.format.dotted && column.format.order === 'month-first')) {
    column.onDotted();
    return [year, second, first];
  }
  const order = orderOf(text, first, second, column);
  if (order instanceof Refusal) return order;
  return order === 'day-first' ? [year, second, first] : [year, first, second];
}

export function dateNormaliser(column: DateColumn): Normaliser {
  const { format, settingsKey } = column;
  const setting = (value: string): string => `set date_format: ${value} under ${settingsKey} in book.yaml`;
  return (text) => {
    if (text.length > DATE_LENGTH_MAX || isIsoDate(text)) return text;
    const tidy = text.toLowerCase().replace(/\s+/g, ' ');
    if (/^\d{5}(?:[.,]\d+)?$/.test(tidy)) {
      if (format.serial) return addDays(SERIAL_EPOCH, parseInt(tidy));
      return new Refusal(
        `${quoted(text)} looks like a spreadsheet's day number; format it as a date, or ${setting('excel')}`,
      );
    }
    if (SHIFTED_MIDNIGHT.test(tidy)) {
      return new Refusal(`${quoted(text)} is ambiguous: it is already the next day in Slovenia; give the date alone`);
    }
    const parts = partsOf(text, tidy.replace(TIME_OF_DAY, '').replace(WEEKDAY, ''), column);
    if (parts === undefined || parts instanceof Refusal) return parts ?? text;
    const [year, month, day] = parts;
    if (year.length === 2 && !format.shortYear) {
      return new Refusal(
        `${quoted(text)} has no century; write the year in full, or ${setting('DD/MM/YY or MM/DD/YY')}`,
      );
    }
    const century = year.length === 4 ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900;
    const date = isoDate(century + Number(year), month, day);
    return isIsoDate(date) ? date : text;
  };
}

/** A date that needs no other evidence, or undefined. */
export function plainDateOf(text: string): IsoDate | undefined {
  const convention = new Convention<DateOrder>('day-first', {});
  const date = dateNormaliser({ convention, format: {}, settingsKey: '', onDotted: () => undefined })(text.trim());
  return typeof date === 'string' && isIsoDate(date) ? date : undefined;
}
