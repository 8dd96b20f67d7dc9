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
import { subjects, UNIVERSAL_SUBJECTS } from './dependencies';
import { idInParent, isPartyRecord, OWNED_KINDS, parentKey } from './ownership';

/** What some records name beyond themselves. */
interface Mentions {
  readonly parties: Set<string>;
  readonly subjects: Set<string>;
}

const namesOf = (kind: KindName, wanted: (field: (typeof KINDS)[KindName]['fields'][string]) => boolean): string[] =>
  Object.entries(KINDS[kind].fields)
    .filter(([, field]) => wanted(field))
    .map(([name]) => name);

const MENTIONING_FIELDS = new Map(
  OWNED_KINDS.map((kind) => [
    kind,
    {
      parties: namesOf(kind, (field) => field.refers === 'counterparty'),
      currencies: namesOf(kind, (field) => field.type === 'currency'),
      countries: namesOf(kind, (field) => field.type === 'country'),
    },
  ]),
);

function mentionsAt(all: Map<string, Mentions>, id: string): Mentions {
  let mentions = all.get(id);
  if (!mentions) all.set(id, (mentions = { parties: new Set(), subjects: new Set() }));
  return mentions;
}

function childrenOf(
  { sql, institution }: Scope,
  parents: readonly string[],
  kinds?: readonly KindName[],
): Promise<(RecordCopy & { parent: string })[]> {
  if (parents.length === 0) return Promise.resolve([]);
  // Without the lateral join, a planner with poor statistics may walk all of the institution's records instead.
  return sql.rows(
    `SELECT child.* FROM unnest($2::text[]) AS wanted (parent), LATERAL (
       SELECT kind, id, parent, body FROM record
       WHERE institution = $1 AND parent = wanted.parent COLLATE "C" ${kinds ? 'AND kind = ANY($3)' : ''} OFFSET 0
     ) child`,
    kinds ? [institution, parents, kinds] : [institution, parents],
  );
}

/** Some obligors with all that their assessment can read, and what each of them depends on. */
export class PartialBook {
  readonly book: MutableBook = emptyBook();
  /** Every party whose records were looked for. */
  readonly parties = new Set<string>();
  private readonly byObligor = new Map<string, Mentions>();
  private readonly byParty = new Map<string, Mentions>();
  private readonly countries = new Set([HOME_COUNTRY]);

  private constructor(private readonly scope: Scope) {}

  static async read(scope: Scope, obligors: readonly string[]): Promise<PartialBook> {
    const partial = new PartialBook(scope);
    await partial.readOwned(obligors);
    await partial.readParties([...partial.byObligor.values()].flatMap((mentions) => [...mentions.parties]));
    const select = 'SELECT id FROM sovereign WHERE institution = $1 AND country = ANY($2)';
    const sovereigns = await scope.sql.rows<{ id: string }>(select, [scope.institution, [...partial.countries]]);
    await partial.readParties(sovereigns.map(({ id }) => id));
    return partial;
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

  private async readOwned(obligors: readonly string[]): Promise<void> {
    for (const id of obligors) this.parties.add(id);
    let owners = new Map(obligors.map((id) => [parentKey('obligor', id), id]));
    while (owners.size > 0) {
      const next = new Map<string, string>();
      for (const copy of await childrenOf(this.scope, [...owners.keys()])) {
        const owner = owners.get(copy.parent) ?? '';
        this.add(
          copy,
          isPartyRecord(copy)
            ? [mentionsAt(this.byObligor, owner), mentionsAt(this.byParty, owner)]
            : [mentionsAt(this.byObligor, owner)],
        );
        if (copy.kind === 'exposure' || copy.kind === 'protection') next.set(parentKey(copy.kind, copy.id), owner);
      }
      owners = next;
    }
  }

  private async readParties(ids: readonly string[]): Promise<void> {
    for (let wanted = ids; wanted.length > 0;) {
      const fresh = [...new Set(wanted)].filter((id) => !this.parties.has(id));
      for (const id of fresh) this.parties.add(id);
      const copies = await childrenOf(
        this.scope,
        fresh.map((id) => parentKey('obligor', id)),
        PARTY_KINDS,
      );
      for (const copy of copies) this.add(copy, [mentionsAt(this.byParty, idInParent(copy.parent))]);
      wanted = fresh.flatMap((id) => [...(this.byParty.get(id)?.parties ?? [])]);
    }
  }

  private add(copy: RecordCopy, into: readonly Mentions[]): void {
    const record = fromWireFields(copy.kind, fieldsOf(copy));
    addRecord(this.book, copy.kind, record);
    const values = record as unknown as Readonly<Partial<Record<string, string>>>;
    const fields = MENTIONING_FIELDS.get(copy.kind);
    const each = (names: readonly string[] = [], mention: (value: string, mentions: Mentions) => void): void => {
      for (const name of names) {
        const value = values[name];
        if (value !== undefined) for (const mentions of into) mention(value, mentions);
      }
    };
    each(fields?.parties, (id, mentions) => mentions.parties.add(id));
    each(fields?.currencies, (currency, mentions) => mentions.subjects.add(subjects.rate(currency)));
    each(fields?.countries, (country, mentions) => {
      this.countries.add(country);
      mentions.subjects.add(subjects.sovereign(country));
    });
  }
}

/** Every central government with its ratings. */
export async function readSovereignBook(scope: Scope): Promise<MutableBook> {
  const sovereigns = await scope.sql.rows<{ id: string }>('SELECT id FROM sovereign WHERE institution = $1', [
    scope.institution,
  ]);
  const book = emptyBook();
  for (const copy of await childrenOf(
    scope,
    sovereigns.map(({ id }) => parentKey('obligor', id)),
    PARTY_KINDS,
  )) {
    addRecord(book, copy.kind, fromWireFields(copy.kind, fieldsOf(copy)));
  }
  return book;
}
