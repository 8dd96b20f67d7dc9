import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACTS } from './acts';

const SOURCES = join(__dirname, '..');
const PAGE = readFileSync(join(SOURCES, '../../../docs/law/articles.md'), 'utf8');
const STATUSES = ['computed', 'supplied', 'procedural', 'not modelled'];
const LAWS = Object.keys(ACTS).filter((act) => act !== 'internal-policy');

/** Each act that is listed whole: its last number, and what it has besides the plain numbers. */
const EXTENTS: Record<string, [last: number, ...more: string[]]> = {
  'capital-adequacy-1999': [28, 'Annex 1', 'Annex 2'],
  'credit-risk-2006': [47, 'Annex I', 'Annex II', 'Annex III', 'Annex IV', 'Annex V'],
  'op-risk-2006': [34, 'Art. 1.a', 'Annexes I-V'],
  'own-funds-2006': [27],
  'own-funds-brokerages-2011': [35],
  'qualifying-holdings-2006': [9, 'Art. 1.a'],
  'qualifying-holdings-brokerages-2007': [8],
  'large-exposures-2010': [21, 'Annex I'],
  'crr-options-2014': [12, 'Art. 11.a'],
  'own-funds-payments-2018': [9],
  'resolution-2021': [8],
  crr: [521],
};

const rowsByAct = new Map(
  PAGE.split(/^### /m)
    .slice(1)
    .map((section) => [
      /`(.+)`/.exec(section)![1]!,
      [...section.matchAll(/^\| ((?:Art\.|point|Annex).*?) \| (.*?) \| (.*?) \|/gm)].map(
        ([, name, subject, status]) => ({
          name: name!,
          subject: subject!,
          status: status!,
        }),
      ),
    ]),
);
const rowsOf = (act: string) => rowsByAct.get(act) ?? [];

/** Every call of a function that `citing` made. `article` is undefined where it is no string literal. */
function citationsIn(file: string) {
  const source = readFileSync(join(SOURCES, file), 'utf8').replace(/\/\*[^]*?\*\//g, '');
  const named = [...source.matchAll(/const (\w+) = citing\('([\w-]+)'\);/g)].flatMap(([, name, act]) =>
    [...source.matchAll(new RegExp(`(?<!\\w|\\w\\.)${name}\\(\\s*(?:'([^']+)')?`, 'g'))].map(([, article]) => ({
      act,
      article,
    })),
  );
  const inline = [...source.matchAll(/citing\('([\w-]+)'\)\(\s*(?:'([^']+)')?/g)];
  return [...named, ...inline.map(([, act, article]) => ({ act, article }))].map((each) => ({ ...each, file }));
}

const citations = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
  .flatMap(citationsIn);

/** `Art. 18(2)(a)` falls under `Art. 18` and `point 3.1` under `point 3`, but `Art. 11.a` not under `Art. 11`. */
function fallsUnder(article: string | undefined, name: string) {
  return article?.startsWith(name) === true && /^($|[( ]|\.\d)/.test(article.slice(name.length));
}

/** The plain numbers that a row stands for: `Art. 47a-49` has 48 and 49. */
function numbersOf(name: string) {
  const [, from, inserted, to = from] = /^(?:Art\.|point) (\d+)(\.?[a-z]+)?(?:-(\d+)[a-z]*)?$/.exec(name) ?? [];
  const first = Number(from) + (inserted ? 1 : 0);
  return Array.from({ length: Number(to) - first + 1 }, (_, at) => first + at);
}

describe('docs/law/articles.md', () => {
  it('has a table for every act that results can cite, and for no other', () => {
    expect([...rowsByAct.keys()].sort()).toEqual(LAWS.toSorted());
  });

  it('can see every citation, since each is a string literal', () => {
    expect(citations.filter(({ article }) => article === undefined)).toEqual([]);
  });

  describe.each(LAWS)('%s', (act) => {
    const computed = rowsOf(act).filter(({ status }) => status === 'computed');
    const cited = citations.filter((citation) => citation.act === act);

    it('gives each provision once, with a subject and a status', () => {
      const names = rowsOf(act).map(({ name }) => name);
      expect(names).not.toEqual([]);
      expect(names).toEqual([...new Set(names)]);
      expect(rowsOf(act).filter(({ subject, status }) => !subject || !STATUSES.includes(status))).toEqual([]);
    });

    it('lists as computed all that the code cites', () => {
      expect(cited.filter(({ article }) => !computed.some(({ name }) => fallsUnder(article, name)))).toEqual([]);
    });

    it('lists as computed only what the code cites', () => {
      expect(computed.filter(({ name }) => !cited.some(({ article }) => fallsUnder(article, name)))).toEqual([]);
    });
  });

  it.each(Object.entries(EXTENTS))('misses no article of %s', (act, [last, ...more]) => {
    const names = rowsOf(act).map(({ name }) => name);
    expect(names.flatMap(numbersOf)).toEqual(Array.from({ length: last }, (_, at) => at + 1));
    expect(names).toEqual(expect.arrayContaining(more));
  });

  it('misses none of the 16 changes that the credit-protection amendment makes', () => {
    const amending = rowsOf('credit-protection-2010').map(({ subject }) => /amending Art\. (\d+)/.exec(subject)?.[1]);
    expect(amending.map(Number)).toEqual(Array.from({ length: 16 }, (_, at) => at + 1));
  });
});
