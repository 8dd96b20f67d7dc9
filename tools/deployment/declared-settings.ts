import { GATEWAY } from '@kapital/gateway';
import {
  databaseSettingsSchema,
  kafkaSettingsSchema,
  processSettingsSchema,
  SERVICE_SETTINGS,
} from '@kapital/messaging';
import type { z } from 'zod';
import { SERVICES } from '../../apps/cli/src/serve/services';

export const SERVICE_NAMES: readonly string[] = [...SERVICES, GATEWAY].map(({ name }) => name);

/** The schemas with which each command of the image reads its environment. */
export const SETTINGS_OF_COMMAND: ReadonlyMap<string, readonly z.ZodType[]> = new Map([
  ...SERVICES.map(({ name, settings = [] }): [string, z.ZodType[]] => [
    `dist/${name}/main.js`,
    [processSettingsSchema, ...SERVICE_SETTINGS, ...settings],
  ]),
  ['dist/gateway/main.js', [processSettingsSchema, ...(GATEWAY.settings ?? [])]],
  ['dist/cli/main.js migrate', [databaseSettingsSchema, kafkaSettingsSchema]],
]);

export function variablesOf(schemas: readonly z.ZodType[]): string[] {
  return [...new Set(schemas.flatMap((schema) => Object.keys((schema as z.ZodObject).shape)))];
}

export const ALL_VARIABLES: readonly string[] = variablesOf([...SETTINGS_OF_COMMAND.values()].flat());
