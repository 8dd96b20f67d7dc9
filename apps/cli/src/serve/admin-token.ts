import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT, Failure } from '../terminal/failure';

export interface AdminToken {
  readonly token: string;
  /** Where it is kept, when the environment gave none. */
  readonly file?: string;
}

/** `KAPITAL_TOKEN`, or else a random token that is made once and kept in the data folder. */
export function adminTokenFor(dataFolder: string): AdminToken {
  const given = process.env['KAPITAL_TOKEN'];
  if (given && !/^[\x21-\x7e]+$/.test(given))
    throw new Failure('error: KAPITAL_TOKEN may hold only ASCII letters, digits and punctuation.', EXIT.usage);
  if (given) return { token: given };
  const file = join(dataFolder, 'admin.token');
  mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
  if (!existsSync(file))
    writeFileSync(file, `${randomBytes(24).toString('base64url')}\n`, { mode: 0o600, flush: true });
  return { token: readFileSync(file, 'utf8').trim(), file };
}
