import { addYears, KIND_NAMES, KINDS, yearOf, type IsoDate, type KindName } from '@kapital/domain';

/** A header and its rows, in plain forms. */
export type StarterTable = readonly (readonly string[])[];

export interface StarterOptions {
  readonly date: IsoDate;
  /** Headers only, beside the institution. */
  readonly empty?: boolean;
}

function linesOf(date: IsoDate): Partial<Record<KindName, string[]>> {
  const inYears = (years: number): IsoDate => addYears(date, years);
  const income = {
    interest_income: 420_000,
    interest_expense: 230_000,
    fee_income: 110_000,
    interest_earning_assets: 9_000_000,
  };
  return {
    institution: ['id,name,type,reporting_date,currency', `MY-BANK,Moja banka d.d.,bank,${date},EUR`],
    counterparty: [
      'id,name,type,country,sme',
      'SI-GOV,Republika Slovenija,central_government,SI,',
      'ALPE,Banka Alpe AG,institution,AT,',
      'LIPA,Lipa d.d.,corporate,SI,',
      'LIPA-LES,Lipa Les d.o.o.,corporate,SI,',
      'NOVAK,Ana Novak,individual,SI,',
    ],
    rating: ['id,counterparty_id,agency,grade', 'R-1,SI-GOV,sp,AA-', 'R-2,ALPE,moodys,A2'],
    link: ['id,from_id,to_id,type', 'K-1,LIPA,LIPA-LES,control'],
    exposure: [
      'id,counterparty_id,type,currency,amount,undrawn,provision,start_date,maturity_date',
      `B-1,SI-GOV,bond,EUR,6000000.00,,,${inYears(-2)},${inYears(8)}`,
      `D-1,ALPE,deposit,USD,1250000.00,,,${inYears(-1)},${inYears(1)}`,
      `L-1,LIPA,loan,EUR,1500000.00,,20000.00,${inYears(-1)},${inYears(4)}`,
      `L-2,LIPA-LES,loan,EUR,600000.00,200000.00,,${inYears(-1)},${inYears(2)}`,
      `M-1,NOVAK,loan,EUR,180000.00,,,${inYears(-3)},${inYears(17)}`,
      'C-1,,cash,EUR,400000.00,,,,',
    ],
    protection: [
      'id,exposure_id,type,provider_id,value',
      'P-1,L-1,guarantee,SI-GOV,500000.00',
      'P-2,M-1,residential_property,,300000.00',
    ],
    capital_item: [
      'id,type,amount',
      'SHARES,ordinary_shares,8000000.00',
      'RESERVES,reserves,2100000.00',
      'SOFTWARE,intangible_assets,100000.00',
    ],
    holding: ['id,counterparty_id,amount,share_pct'],
    income: [
      'id,year,item,amount',
      // Four years, since rule sets differ on which three count.
      ...[3, 2, 1, 0].flatMap((back) => {
        const year = yearOf(date) - back;
        return Object.entries(income).map(([item, amount]) => `${year}-${item},${year},${item},${amount}.00`);
      }),
    ],
    fx_rate: ['id,rate', 'USD,1.25'],
    figure: ['id,amount'],
  };
}

/** An invented bank that computes as it stands. */
export function starterTables({ date, empty }: StarterOptions): Map<KindName, StarterTable> {
  const lines = linesOf(date);
  return new Map(
    KIND_NAMES.flatMap((kind): [KindName, StarterTable][] => {
      const own = lines[kind]?.slice(0, empty && kind !== 'institution' ? 1 : undefined);
      return own ? [[kind, own.map((line) => line.split(','))]] : [];
    }),
  );
}

/** The starter book as the text of each file, by name. */
export function starterFiles(options: StarterOptions): Map<string, string> {
  return new Map(
    [...starterTables(options)].map(([kind, rows]) => {
      const { file } = KINDS[kind];
      if (kind !== 'institution') return [`${file}.csv`, rows.map((row) => `${row.join(',')}\n`).join('')];
      const [names = [], values = []] = rows;
      return [
        `${file}.json`,
        `${JSON.stringify(Object.fromEntries(names.map((name, at) => [name, values[at]])), null, 2)}\n`,
      ];
    }),
  );
}
