import { Writable } from 'node:stream';
import { formatFault, readFiles } from '@kapital/intake';
import type { Report } from '../src';

/** The institution's fields, and a CSV text for each other file. */
export type Files = { institution: Record<string, unknown> } & Record<string, string | Record<string, unknown>>;

export async function bookOf({ institution, ...tables }: Files, settings: Record<string, unknown> = {}) {
  const files = Object.entries(tables).map(([name, text]) => [`${name}.csv`, String(text).replace(/^ +/gm, '').trim()]);
  const all = [...files, ['institution.json', JSON.stringify({ id: 'B', type: 'bank', ...institution, ...settings })]];
  const { book, faults } = await readFiles(all.map(([name, text]) => ({ name: name!, bytes: Buffer.from(text!) })));
  expect(faults.map(formatFault)).toEqual([]);
  return book;
}

/** The rows of `form` or `form/table`, by code. */
export function cellsOf(report: Report, path: string) {
  const [formId, tableId] = path.split('/');
  const { tables } = report.forms.find(({ id }) => id === formId)!;
  const { rows } = tables.find(({ id }) => id === (tableId ?? id))!;
  return Object.fromEntries(rows.map(({ code, cells }) => [code, cells]));
}

/** One column's cells that have a value. */
export function columnOf(report: Report, path: string, column: string) {
  const entries = Object.entries(cellsOf(report, path)).map(([code, cells]) => [code, cells[column]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export async function bytesOf(write: (out: Writable) => Promise<void>) {
  const chunks: Buffer[] = [];
  await write(new Writable({ write: (chunk, _, done) => void (chunks.push(chunk), done()) }));
  return Buffer.concat(chunks);
}

export const CRR_BANK: Files = {
  institution: { name: 'Banka Lipa', reporting_date: '2022-12-31', pillar2_pct: 2, pillar2_guidance_pct: 1 },
  capital_items: `id,type,amount,approved,deferred_tax_liability,issue_date,maturity_date
    K1,ordinary_shares,10000000,,,,
    K2,retained_earnings,2000000,,,,
    K3,interim_profit,500000,false,,,
    K4,goodwill,300000,,50000,,
    K5,tier1_hybrid,1000000,,,2020-01-01,
    K6,subordinated_debt,2000000,,,2020-01-01,2032-01-01
    K7,temporary_deferred_tax_assets,400000,,,,
    K8,subordinated_debt,700000,,,2021-01-01,2024-01-01`,
  counterparties: `id,name,type,sme
    RS,Republika Slovenija,central_government,
    5493001KJTIIGC8Y1R12,Banka Drava,institution,
    ALFA,Alfa d.d.,corporate,
    BETA,Beta d.o.o.,corporate,
    SME,Mizarstvo Čuk,corporate,true
    ANA,Ana,individual,`,
  ratings: `id,counterparty_id,agency,grade
    R1,5493001KJTIIGC8Y1R12,sp,A
    R2,RS,sp,AA-`,
  links: `id,from_id,to_id,type
    N1,ALFA,BETA,control`,
  exposures: `id,counterparty_id,type,amount,undrawn,provision
    L1,ALFA,loan,2000000,1000000,100000
    L2,BETA,loan,1500000,,
    L3,SME,loan,2000000,,
    L4,ANA,loan,100000,,
    D1,5493001KJTIIGC8Y1R12,deposit,3000000,,`,
  protections: `id,exposure_id,type,provider_id,value
    P1,L1,guarantee,RS,500000
    P2,L4,residential_property,,100000`,
  income: `id,year,item,amount
    I1,2020,net_income,1000000
    I2,2021,net_income,1200000
    I3,2022,net_income,1400000`,
};

export const BANK_2012: Files = {
  institution: { name: 'Banka Lipa', reporting_date: '2012-12-31', trading_book: true },
  capital_items: `id,type,amount
    K1,ordinary_shares,10000000`,
  counterparties: `id,name,type
    RS,Republika Slovenija,central_government
    ALFA,Alfa d.d.,corporate
    BETA,Beta d.o.o.,corporate
    GAMA,Gama d.d.,corporate
    MLIN,Mlin d.d.,corporate
    MALI,Mali s.p.,corporate`,
  links: `id,from_id,to_id,type
    N1,ALFA,BETA,control`,
  holdings: `id,counterparty_id,amount,share_pct
    H1,MLIN,1900000,30`,
  exposures: `id,counterparty_id,type,amount,provision,book
    L1,ALFA,loan,2000000,100000,
    L2,BETA,loan,1500000,,
    L3,MALI,loan,50000,,
    B1,RS,bond,5000000,,
    T1,GAMA,bond,3000000,,trading`,
  protections: `id,exposure_id,type,provider_id,value
    P1,L1,guarantee,RS,500000`,
  trading_excesses: `id,counterparty_id,start_date,end_date,amount
    X1,GAMA,2012-12-26,,
    X2,GAMA,2012-09-20,2012-10-01,150000
    X3,BETA,2012-09-20,2012-09-30,90000`,
  figures: `id,amount
    market_risk_requirement,240000`,
  income: `id,year,item,amount
    I1,2009,net_income,1000000
    I2,2010,net_income,1000000
    I3,2011,net_income,1000000`,
};

export const BANK_2001: Files = {
  institution: { reporting_date: '2001-12-31' },
  capital_items: `id,type,amount
    K1,ordinary_shares,1000000
    K2,interim_profit,200000`,
  counterparties: `id,type
    ALFA,corporate`,
  exposures: `id,counterparty_id,type,amount
    L1,ALFA,loan,8000000`,
  fx_rates: `id,rate
    USD,2
    CHF,1`,
  fx_positions: `id,currency,amount
    F1,USD,1000000
    F2,CHF,-200000`,
};

export const E_MONEY: Files = {
  institution: { type: 'e_money_institution', reporting_date: '2023-12-31', payment_method: 'B' },
  capital_items: `id,type,amount
    K1,ordinary_shares,900000
    K2,intangible_assets,100000`,
  figures: `id,amount
    payment_volume,144000000
    average_e_money,10000000`,
};

export const BRANCH: Files = {
  institution: { type: 'eu_branch', reporting_date: '2023-12-31' },
  fee_payers: `id,name,variable_base
    B,Podružnica,100
    C,Banka C,300`,
  figures: `id,amount
    resolution_costs,100000
    resolution_fixed_fee,10000`,
};
