import { fromWireFields } from '@kapital/contracts';
import {
  addRecord,
  emptyBook,
  HOME_COUNTRY,
  KINDS,
  PARTY_KINDS,
  type KindName,
  type MutableBook,
} from '@kapital/domain';
import { fieldsOf, type RecordCopy, type Scope } from '@kapital/messaging';
import { INSTITUTION_APART, textArray } from '@kapital/persistence';
import { subjects, UNIVERSAL_SUBJECTS } from './dependencies';
import { readGroupIds, readSovereigns } from './memberships';
import { idInParent, isPartyRecord, OWNED_KINDS, parentKey } from './ownership';

/** What some records name beyond themselves. */
interface Mentions {
  readonly parties: Set<string>;
  readonly subjects: Set<string>;
}

interface MentioningField {
  readonly name: string;
  readonly names: 'party' | 'currency' | 'country';
}

const MENTIONING_FIELDS = new Map(
  OWNED_KINDS.map((kind) => [
    kind,
    Object.entries(KINDS[kind].fields).flatMap(([name, { refers, type }]): MentioningField[] => {
      if (refers === 'counterparty') return [{ name, names: 'party' }];
      return type === 'currency' || type === 'country' ? [{ name, names: type }] : [];
    }),
  ]),
);

function mentionsAt(all: Map<string, Mentions>, id: string): Mentions {
  let mentions = all.get(id);
  if (!mentions) all.set(id, (mentions = { parties: new Set(), subjects: new Set() }));
  return mentions;
}

interface OwnedCopy extends Omit<RecordCopy, 'id'> {
  readonly parent: string;
  readonly owner: string;
}

/** All that these obligors own, or only what describes them as parties. */
function recordsOf(
  { sql, institution }: Scope,
  ids: readonly string[],
  which: 'owned' | 'party',
): Promise<OwnedCopy[]> {
  if (ids.length === 0) return Promise.resolve([]);
  const owners = textArray(ids.map((id) => parentKey('obligor', id)));
  // Without the lateral join, a planner with poor statistics may walk all of the institution's records instead.
  return sql.rows(
    `SELECT owned.* FROM unnest($2::text[]) AS wanted (owner), LATERAL (
       SELECT kind, parent, owner, body FROM record WHERE ${INSTITUTION_APART} = $1 AND owner = wanted.owner COLLATE "C"
       ${which === 'party' ? 'AND kind = ANY($3) AND parent = owner' : ''} OFFSET 0
     ) owned`,
    which === 'party' ? [institution, owners, PARTY_KINDS] : [institution, owners],
  );
}

/** Some obligors with all that their assessment can read, and what each of them depends on. */
export class PartialBook {
  readonly book: MutableBook = emptyBook();
  /** The group of each party here that is in one with others. */
  readonly groupIds = new Map<string, string>();
  /** Every party whose records were looked for. */
  private readonly parties = new Set<string>();
  private readonly mentioned = new Set<string>();
  private readonly byObligor = new Map<string, Mentions>();
  private readonly byParty = new Map<string, Mentions>();
  private readonly countries = new Set([HOME_COUNTRY]);

  private constructor(private readonly scope: Scope) {}

  static async read(scope: Scope, obligors: readonly string[]): Promise<PartialBook> {
    const partial = new PartialBook(scope);
    const [sovereigns] = await Promise.all([readSovereigns(scope), partial.readRecords(obligors, 'owned')]);
    for (;;) {
      for (const { id, country } of sovereigns) if (partial.countries.has(country)) partial.mentioned.add(id);
      const unread = [...partial.mentioned].filter((id) => !partial.parties.has(id));
      if (unread.length === 0) return partial;
      await partial.readRecords(unread, 'party');
    }
  }

  /** Sorted, and without what every obligor depends on. */
  dependenciesOf(obligor: string, homeCurrency: string): string[] {
    const own = this.byObligor.get(obligor);
    const found = new Set(own?.subjects);
    const parties = new Set(own?.parties);
    parties.add(obligor);
    for (const party of parties) {
      if (party === obligor) continue;
      found.add(subjects.party(party));
      const mentions = this.byParty.get(party);
      mentions?.subjects.forEach((subject) => found.add(subject));
      mentions?.parties.forEach((further) => parties.add(further));
    }
    for (const subject of [...UNIVERSAL_SUBJECTS, subjects.rate(homeCurrency)]) found.delete(subject);
    return [...found].sort();
  }

  private async readRecords(ids: readonly string[], which: 'owned' | 'party'): Promise<void> {
    for (const id of ids) this.parties.add(id);
    const [copies, groupIds] = await Promise.all([recordsOf(this.scope, ids, which), readGroupIds(this.scope, ids)]);
    for (const [party, groupId] of groupIds) this.groupIds.set(party, groupId);
    for (const copy of copies) {
      const record = fromWireFields(copy.kind, fieldsOf(copy));
      addRecord(this.book, copy.kind, record);
      const owner = idInParent(copy.owner);
      if (which === 'owned') this.note(copy.kind, record, mentionsAt(this.byObligor, owner));
      if (isPartyRecord(copy.kind, copy.parent)) this.note(copy.kind, record, mentionsAt(this.byParty, owner));
    }
  }

  private note(kind: KindName, record: object, mentions: Mentions): void {
    const values = record as Readonly<Partial<Record<string, string>>>;
    for (const { name, names } of MENTIONING_FIELDS.get(kind) ?? []) {
      const value = values[name];
      if (value === undefined) continue;
      if (names === 'party') {
        mentions.parties.add(value);
        this.mentioned.add(value);
      } else if (names === 'country') {
        mentions.subjects.add(subjects.sovereign(value));
        this.countries.add(value);
      } else mentions.subjects.add(subjects.rate(value));
    }
  }
}

/** Every central government with its ratings. */
export async function readSovereignBook(scope: Scope): Promise<MutableBook> {
  const ids = (await readSovereigns(scope)).map(({ id }) => id);
  const book = emptyBook();
  for (const copy of await recordsOf(scope, ids, 'party'))
    addRecord(book, copy.kind, fromWireFields(copy.kind, fieldsOf(copy)));
  return book;
}
