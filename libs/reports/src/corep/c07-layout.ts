import type { ExposureClass, Percent } from '@kapital/domain';
import { column, label } from '../draft';
import type { Column, Label } from '../shapes';
import { weightLabel } from '../terms/credit';
import type { Bucket } from './c07-lines';

// prettier-ignore
export const C07_COLUMNS: readonly Column[] = [
  column('0010', 'Original exposure', 'Originalna izpostavljenost'),
  column('0030', '(-) Value adjustments and provisions', '(-) Popravki vrednosti in rezervacije'),
  column('0040', 'Net of provisions', 'Po popravkih in rezervacijah'),
  column('0050', '(-) Guarantees', '(-) Jamstva'),
  column('0060', '(-) Credit derivatives', '(-) Kreditni izvedeni instrumenti'),
  column('0070', '(-) Financial collateral, simple method', '(-) Finančno premoženje, enostavna metoda'),
  column('0080', '(-) Other funded protection', '(-) Drugo stvarno zavarovanje'),
  column('0090', '(-) Total outflows', '(-) Odlivi skupaj'),
  column('0100', 'Total inflows', 'Prilivi skupaj'),
  column('0110', 'Net after substitution', 'Neto po zamenjavi'),
  column('0120', 'Volatility adjustment', 'Prilagoditev za nestanovitnost'),
  column('0130', '(-) Adjusted value of collateral', '(-) Prilagojena vrednost premoženja'),
  column('0140', '(-) Of which: volatility and maturity', '(-) Od tega: nestanovitnost in zapadlost'),
  column('0150', 'Fully adjusted exposure (E*)', 'Popolnoma prilagojena vrednost (E*)'),
  column('0160', 'Off balance at 0 %', 'Zunajbilančno, 0 %'),
  column('0170', 'Off balance at 20 %', 'Zunajbilančno, 20 %'),
  column('0180', 'Off balance at 50 %', 'Zunajbilančno, 50 %'),
  column('0190', 'Off balance at 100 %', 'Zunajbilančno, 100 %'),
  column('0200', 'Exposure value', 'Vrednost izpostavljenosti'),
  column('0210', 'Of which: counterparty risk', 'Od tega: tveganje nasprotne stranke'),
  column('0211', 'Of that: not cleared', 'Od tega: brez centralnega kliringa'),
  column('0215', 'RWA before supporting factors', 'Tveganju prilagojeni znesek pred faktorji podpore'),
  column('0216', '(-) SME factor', '(-) Faktor za MSP'),
  column('0217', '(-) Infrastructure factor', '(-) Faktor za infrastrukturo'),
  column('0220', 'RWA after supporting factors', 'Tveganju prilagojeni znesek po faktorjih podpore'),
  column('0230', 'Of which: rated by an ECAI', 'Od tega: z oceno ECAI'),
  column('0240', "Of which: from the government's rating", 'Od tega: iz ocene države'),
];

export const WEIGHT_ROWS: Readonly<Record<string, Percent>> = {
  '0140': 0,
  '0150': 2,
  '0160': 4,
  '0170': 10,
  '0180': 20,
  '0190': 35,
  '0200': 50,
  '0210': 70,
  '0220': 75,
  '0230': 100,
  '0240': 150,
  '0250': 250,
  '0260': 370,
  '0270': 1250,
};
export const OTHER_WEIGHTS_ROW = '0280';
export const TYPE_ROWS: readonly string[] = ['0070', '0080', '0090', '0110'];

export interface C07Row {
  readonly code: string;
  readonly label: Label;
  readonly level: number;
  takes(bucket: Bucket): boolean;
  /** The classes on whose sheets it stands, where that is not all of them. */
  readonly only?: readonly ExposureClass[];
  /** It also takes what this class's obligors have in the classes of property and default. */
  readonly byObligor?: true;
}

const OBLIGOR_CLASSES: readonly ExposureClass[] = [
  'central_government',
  'regional_government',
  'public_sector',
  'institution',
  'corporate',
  'retail',
];

function rowOf(code: string, en: string, sl: string, takes: C07Row['takes'], more: Partial<C07Row> = {}): C07Row {
  return { code, label: label(en, sl), level: 1, takes, ...more };
}

const securedBy = (type: string) => (each: Bucket) => each.class === 'property' && each.property === type;
const defaultedAt = (pct: Percent) => (each: Bucket) => each.class === 'past_due' && each.weightPct === pct;
const MORTGAGES = { only: OBLIGOR_CLASSES, byObligor: true } as const;
const DEFAULTS = { only: [...OBLIGOR_CLASSES, 'past_due'], byObligor: true } as const;
const FUNDS = { only: ['fund'] } as const;

// prettier-ignore
export const C07_ROWS: readonly C07Row[] = [
  rowOf('0010', 'Total exposures', 'Izpostavljenosti skupaj', () => true, { level: 0 }),
  rowOf('0015', 'Of which: defaulted high-risk items and equity', 'Od tega: neplačane visoko tvegane in lastniške', (each) => each.defaulted === true && (each.class === 'high_risk' || each.class === 'equity'), { only: ['high_risk', 'equity'] }),
  rowOf('0020', 'Of which: SME', 'Od tega: MSP', (each) => each.sme === true),
  rowOf('0030', 'Of which: with the SME factor', 'Od tega: s faktorjem za MSP', (each) => each.smeFactor === true),
  rowOf('0035', 'Of which: with the infrastructure factor', 'Od tega: s faktorjem za infrastrukturo', (each) => each.infrastructureFactor === true),
  rowOf('0040', 'Of which: secured by homes', 'Od tega: zavarovane s stanovanji', securedBy('residential_property'), { only: ['property'] }),
  rowOf('0070', 'On balance sheet', 'Bilančne izpostavljenosti', (each) => each.type === 'on_balance'),
  rowOf('0080', 'Off balance sheet', 'Zunajbilančne izpostavljenosti', (each) => each.type === 'off_balance'),
  rowOf('0090', 'Securities financing', 'Posli financiranja z vrednostnimi papirji', (each) => each.type === 'financing'),
  rowOf('0100', 'Of which: cleared through a QCCP', 'Od tega: kliring prek kvalificirane CNS', (each) => each.type === 'financing' && each.cleared === true, { level: 2 }),
  rowOf('0110', 'Derivatives', 'Izvedeni finančni instrumenti', (each) => each.type === 'derivative'),
  rowOf('0120', 'Of which: cleared through a QCCP', 'Od tega: kliring prek kvalificirane CNS', (each) => each.type === 'derivative' && each.cleared === true, { level: 2 }),
  ...Object.entries(WEIGHT_ROWS).map(([code, pct]) => rowOf(code, `Weight of ${weightLabel(pct).en}`, `Utež ${weightLabel(pct).sl}`, (each) => each.weightPct === pct)),
  rowOf(OTHER_WEIGHTS_ROW, 'Other weights', 'Druge uteži', (each) => !Object.values(WEIGHT_ROWS).includes(each.weightPct)),
  rowOf('0281', 'Funds: look-through approach', 'Skladi: pristop vpogleda', (each) => each.fundApproach === 'look_through', FUNDS),
  rowOf('0282', 'Funds: mandate-based approach', 'Skladi: pristop na podlagi mandata', (each) => each.fundApproach === 'mandate', FUNDS),
  rowOf('0283', 'Funds: fall-back approach', 'Skladi: nadomestni pristop', (each) => each.class === 'fund' && !each.fundApproach, FUNDS),
  rowOf('0290', 'Memorandum: secured by commercial property', 'Pojasnilo: zavarovane s poslovnimi nepremičninami', securedBy('commercial_property'), MORTGAGES),
  rowOf('0300', 'Memorandum: in default, at 100 %', 'Pojasnilo: neplačane, z utežjo 100 %', defaultedAt(100), DEFAULTS),
  rowOf('0310', 'Memorandum: secured by homes', 'Pojasnilo: zavarovane s stanovanji', securedBy('residential_property'), MORTGAGES),
  rowOf('0320', 'Memorandum: in default, at 150 %', 'Pojasnilo: neplačane, z utežjo 150 %', defaultedAt(150), DEFAULTS),
];
