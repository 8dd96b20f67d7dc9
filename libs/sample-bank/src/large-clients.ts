import { addYears } from '@kapital/domain';
import { amountOf, coreCapitalOf, type SampleOptions, type SampleRecord } from './sample-record';

type Listed = readonly [
  id: string,
  name: string,
  type: string,
  country: string,
  grade: string | undefined,
  capitalPct: number,
];

const TREASURY: readonly Listed[] = [
  ['SI', 'Republic of Slovenia', 'central_government', 'SI', 'AA-', 130],
  ['DE', 'Federal Republic of Germany', 'central_government', 'DE', 'AAA', 35],
  ['AT', 'Republic of Austria', 'central_government', 'AT', 'AA+', 18],
  ['IT', 'Italian Republic', 'central_government', 'IT', 'BBB+', 7],
  ['HR', 'Republic of Croatia', 'central_government', 'HR', 'A-', 5],
  ['CENTRAL-BANK', 'Banka Slovenije', 'central_bank', 'SI', undefined, 90],
  ['EIB', 'European Investment Bank', 'development_bank', 'LU', 'AAA', 12],
  ['BANK-AT', 'Edelweissbank Muster AG', 'institution', 'AT', 'A', 14],
  ['BANK-DE', 'Nordhafen Musterbank AG', 'institution', 'DE', 'AA-', 9],
  ['INSURER', 'Zavarovalnica Encijan d.d.', 'insurer', 'SI', 'A', 1],
];

/** Each group's parent, its subsidiaries, and what they owe together as a share of capital. */
const GROUPS: readonly (readonly [
  id: string,
  name: string,
  subsidiaries: readonly string[],
  capitalPct: number,
  grade?: string,
])[] = [
  ['MACESEN', 'Macesen Holding', ['Macesen Žaga', 'Macesen Pohištvo', 'Macesen Energija'], 21.2, 'BBB'],
  ['BURJA', 'Burja Jug Logistika', ['Burja Jug Terminali', 'Burja Jug Prevozi'], 23.1],
  ['TELOH', 'Teloh Farmacija', ['Teloh Laboratoriji'], 18.5, 'A-'],
  ['GABER', 'Gaber Jeklarna', ['Gaber Valjarna', 'Gaber Orodja', 'Gaber Trgovina', 'Gaber Servis'], 16.8, 'BB+'],
  ['LOKVANJ', 'Lokvanj Terme', ['Lokvanj Hoteli', 'Lokvanj Kampi'], 13.9],
  ['RESJE', 'Resje Trgovine', ['Resje Nepremičnine'], 12.2],
  ['AVRIKELJ', 'Avrikelj Elektro', ['Avrikelj Omrežje'], 10.6, 'BBB+'],
  ['BRINJE', 'Brinje Živila', ['Brinje Mlekarna', 'Brinje Pekarne'], 8.9],
  ['DREN', 'Dren Gradnje', [], 6.4],
];

/** A credit line that swings this group across its warning line and its limit. */
export const RESTLESS_GROUP = { id: 'MACESEN', loan: 'MACESEN-LINE' } as const;

function* treasuryRecords(options: SampleOptions): Generator<SampleRecord> {
  const term = { start_date: addYears(options.reportingDate, -2), maturity_date: addYears(options.reportingDate, 4) };
  for (const [id, name, type, country, grade, capitalPct] of TREASURY) {
    yield { kind: 'counterparty', id, name, type, country, code: id === 'EIB' ? id : undefined };
    if (grade) yield { kind: 'rating', id: `${id}-sp`, counterparty_id: id, agency: 'sp', grade };
    yield {
      kind: 'exposure',
      id: `${id}-1`,
      counterparty_id: id,
      type: type === 'central_bank' ? 'deposit' : 'bond',
      amount: amountOf((coreCapitalOf(options) * capitalPct) / 100),
      ...term,
    };
  }
}

function* groupRecords(options: SampleOptions): Generator<SampleRecord> {
  const term = { start_date: addYears(options.reportingDate, -1), maturity_date: addYears(options.reportingDate, 5) };
  for (const [id, name, subsidiaries, capitalPct, grade] of GROUPS) {
    const members = [`${name} d.d.`, ...subsidiaries.map((each) => `${each} d.o.o.`)];
    const shares = (members.length * (members.length + 1)) / 2;
    if (grade) yield { kind: 'rating', id: `${id}-sp`, counterparty_id: id, agency: 'sp', grade };
    for (const [at, memberName] of members.entries()) {
      const member = at === 0 ? id : `${id}-${at}`;
      const cents = (coreCapitalOf(options) * capitalPct * (members.length - at)) / 100 / shares;
      yield { kind: 'counterparty', id: member, name: memberName, type: 'corporate' };
      if (at > 0)
        yield { kind: 'link', id: `K${member}`, from_id: at > 2 ? `${id}-1` : id, to_id: member, type: 'control' };
      yield {
        kind: 'exposure',
        id: `${member}-LOAN`,
        counterparty_id: member,
        type: 'loan',
        amount: amountOf(cents),
        ...term,
      };
      if (at === 1 && id !== RESTLESS_GROUP.id && capitalPct < 20) {
        yield {
          kind: 'protection',
          id: `P${member}`,
          exposure_id: `${member}-LOAN`,
          type: 'guarantee',
          provider_id: 'SI',
          value: amountOf(cents * 0.6),
        };
      }
    }
  }
}

export function* largeClientRecords(options: SampleOptions): Generator<SampleRecord> {
  yield* treasuryRecords(options);
  yield* groupRecords(options);
}
