import {
  fromWireFields,
  LOG_POSITION,
  Problem,
  READ_BOOK,
  RECORD_HISTORY,
  unknownInstitution,
  type HistoryEntry,
} from '@kapital/contracts';
import type { Institution } from '@kapital/domain';
import { Asker } from '@kapital/messaging';
import { Inject, Injectable } from '@nestjs/common';
import { pack, type Packed } from './work/chunks';
import { inputLineOf } from './work/inputs';

const RECORDS_PER_PAGE = 2500;
const HISTORY_PER_PAGE = 200;

/** The live book as it stood at a revision, from the service that keeps its log. */
@Injectable()
export class LiveBook {
  constructor(@Inject(Asker) private readonly asker: Asker) {}

  async text(institution: string, revision: number, cursor?: string): Promise<{ text: string; next: string | null }> {
    const { items, next } = await this.asker.ask(READ_BOOK, { institution, revision, cursor, limit: RECORDS_PER_PAGE });
    return { text: items.map(({ kind, fields }) => `${JSON.stringify(inputLineOf(kind, fields))}\n`).join(''), next };
  }

  async inputs(institution: string, revision: number): Promise<Packed[]> {
    const chunks: Packed[] = [];
    for (let cursor: string | undefined; ;) {
      const { text, next } = await this.text(institution, revision, cursor);
      chunks.push(await pack(text));
      if (next === null) return chunks;
      cursor = next;
    }
  }

  /** By default at the latest revision. */
  async institutionAt(institution: string, revision?: number): Promise<Institution> {
    const { revision: latest } = await this.asker.ask(LOG_POSITION, { institution });
    if (latest === 0) throw unknownInstitution(institution);
    if (revision !== undefined && revision > latest)
      throw new Problem(404, 'unknown-revision', `The log has come only to revision ${latest}.`);
    for await (const entry of this.institutionHistory(institution)) {
      if (entry.revision > (revision ?? latest)) continue;
      if (entry.fields) return fromWireFields('institution', entry.fields);
      break;
    }
    throw new Problem(
      404,
      'unknown-institution',
      `At revision ${revision ?? latest} the book has no institution record.`,
    );
  }

  /** The revision of the institution record that last took the book off `date`. */
  async leftDateAt(institution: string, date: string): Promise<number | undefined> {
    let later: number | undefined;
    for await (const { revision, fields } of this.institutionHistory(institution)) {
      if (fields?.['reporting_date'] === date) return later;
      later = revision;
    }
    return undefined;
  }

  private async *institutionHistory(institution: string): AsyncGenerator<HistoryEntry> {
    const record = { institution, kind: 'institution', id: institution, limit: HISTORY_PER_PAGE } as const;
    for (let cursor: string | undefined; ;) {
      const { items, next } = await this.asker.ask(RECORD_HISTORY, { ...record, cursor });
      yield* items;
      if (next === null) return;
      cursor = next;
    }
  }
}
