import { KIND_NAMES, KINDS, type Field, type FieldType, type KindName } from '@kapital/domain';
import { z } from 'zod';
import { ID_LENGTH_MAX, TEXT_LENGTH_MAX } from '../records/field-reader';

const decimal = z.union([z.string().regex(/^-?\d+(\.\d+)?$/), z.number()]);

const SCHEMA_OF_TYPE: Readonly<Record<FieldType, (field: Field) => z.ZodType>> = {
  id: () => z.string().min(1).max(ID_LENGTH_MAX),
  text: () => z.string().max(TEXT_LENGTH_MAX),
  money: () => decimal,
  percent: () => decimal,
  decimal: () => decimal,
  number: () => decimal,
  integer: () => z.int(),
  boolean: () => z.boolean(),
  date: () => z.iso.date(),
  currency: () => z.string().regex(/^[A-Za-z]{3}$/),
  country: () => z.string(),
  choice: (field) => z.enum(field.values ?? []),
};

const version = z.int().nonnegative().optional().describe('The highest version wins, whatever the order of arrival.');

function schemaOfKind(kind: KindName): z.ZodType {
  const fields = Object.entries(KINDS[kind].fields).map(([name, field]): [string, z.ZodType] => {
    const schema = SCHEMA_OF_TYPE[field.type](field);
    return [
      name,
      (field.required ? schema : schema.optional()).meta({ description: field.doc, default: field.default }),
    ];
  });
  return z
    .object({ kind: z.literal(kind), version, ...Object.fromEntries(fields) })
    .meta({ title: kind, description: KINDS[kind].doc });
}

export const kindSchema = z.enum(KIND_NAMES);

const deletion = z
  .object({ kind: kindSchema, id: z.string(), version, deleted: z.literal(true) })
  .meta({ title: 'deletion' });

/** Describes what a source may send. The validator is driven by the same field tables. */
export const recordSchema = z.union([...KIND_NAMES.map(schemaOfKind), deletion]);

export const wireFieldsSchema = z.object({ id: z.string() }).catchall(z.union([z.string(), z.number(), z.boolean()]));
