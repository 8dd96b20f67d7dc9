import { ID_LENGTH_MAX, TEXT_LENGTH_MAX } from '@kapital/contracts';
import {
  KIND_NAMES,
  KINDS,
  MONEY_DECIMALS,
  type Field,
  type Fields,
  type FieldType,
  type KindName,
} from '@kapital/domain';
import { knownFigures } from '../names/figures';
import { columnsOfKind, ENVELOPE_FIELDS } from '../names/names';
import { FIELD_SYNONYMS, FILE_SYNONYMS, VALUE_SYNONYMS } from '../names/synonyms';

const TYPES: Readonly<Record<FieldType, string>> = {
  id: `Up to ${ID_LENGTH_MAX} characters. Letter case and leading zeros count.`,
  text: `Up to ${TEXT_LENGTH_MAX} characters.`,
  money: `An exact decimal, kept to ${MONEY_DECIMALS} places, in the record's \`currency\` or else the institution's.`,
  percent: 'A percentage: 35 is 35 %.',
  decimal: 'An exact decimal.',
  integer: 'A whole number.',
  number: 'A statistical parameter, held as a float.',
  boolean: '`true` or `false`. False unless a default is shown.',
  date: 'A calendar date, `2026-12-31`.',
  currency: 'A three-letter ISO 4217 code.',
  country: 'An ISO 3166 code of two or three letters, or an English or Slovenian name. It is stored as two letters.',
  choice: 'One of the values that are listed.',
};

const code = (text: unknown): string => `\`${text}\``;
const linkTo = (kind: KindName): string => `[${KINDS[kind].file}](#${KINDS[kind].file})`;

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

function typeOf({ type, refers, signed, positive, max }: Field): string {
  const bounds = [signed && 'signed', positive && 'above 0', max !== undefined && `at most ${max}`];
  return [refers ? `id in ${linkTo(refers)}` : type, ...bounds].filter(Boolean).join(', ');
}

function fieldTable(fields: Fields): string {
  const rows = Object.entries(fields).map(([name, field]) => [
    field.required ? `**${code(name)}**` : code(name),
    typeOf(field),
    field.default === undefined ? '' : code(field.default),
    field.values ? `${field.doc} One of ${field.values.map(code).join(', ')}.` : field.doc,
  ]);
  return table(['Field', 'Type', 'Default', 'Meaning'], rows);
}

function kindSection(kind: KindName): string[] {
  const { file, doc, fields } = KINDS[kind];
  const names = [...knownFigures()].map(([name, meaning]) => [code(name), meaning]);
  const figures =
    kind === 'figure' ? ['These are the names that the rule sets read.', table(['Id', 'Meaning'], names)] : [];
  return [`## ${file}`, `${doc} Its kind is ${code(kind)}.`, fieldTable(fields), ...figures];
}

function synonymTable(title: string, synonyms: Readonly<Record<string, string>>, known: readonly string[]): string {
  const rows = Object.entries(synonyms).filter(([name]) => known.includes(name));
  return table(
    [title, 'Also read as'],
    rows.map(([name, others]) => [code(name), others]),
  );
}

/** The text of docs/records.md. */
export function recordReference(): string {
  const fields = KIND_NAMES.flatMap((kind) => Object.entries(columnsOfKind(kind)));
  const blocks = [
    '# Records',
    '<!-- Written by `npm run docs` from the tables in libs/domain/src/records. Change those, not this page. -->',
    'A book is made of the records below. Each kind has a file or a sheet of its own; over HTTP and Kafka a record is a flat\n' +
      'JSON object that also names its `kind`. Bold fields are required, and an empty cell is an absent field. A number may be\n' +
      'negative only where it is marked signed. [Files](files.md) covers the other ways in which a file may spell a value.',
    table(
      ['File', 'Holds'],
      KIND_NAMES.map((kind) => [linkTo(kind), KINDS[kind].doc]),
    ),
    'Any record may also carry these two.',
    fieldTable(ENVELOPE_FIELDS),
    '## Types',
    table(['Type', 'Values'], Object.entries(TYPES)),
    ...KIND_NAMES.flatMap(kindSection),
    '## Other names in files',
    'Files, headings and values may go by these names too. HTTP and Kafka records may not.',
    synonymTable('Kind', FILE_SYNONYMS, KIND_NAMES),
    synonymTable(
      'Field',
      FIELD_SYNONYMS,
      fields.map(([name]) => name),
    ),
    synonymTable(
      'Value',
      VALUE_SYNONYMS,
      fields.flatMap(([, field]) => field.values ?? []),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}
