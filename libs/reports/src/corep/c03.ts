import { CENT, formatMoney, shareOf, lesser, money, percentOf, roundToCent, type RatioEntry } from '@kapital/domain';
import { rule } from '../checks';
import { label, PERCENT, row, type DraftRow, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { derived, negated, stated, sum, type Figure } from '../figure';
import { tierFigure } from '../sources/own-funds';
import { allRisks } from '../sources/risks';
import { AMOUNT, AMOUNT_COLUMNS, template } from './template';

const TITLE = label('Capital ratios and capital levels', 'Kapitalski količniki in ravni kapitala');
const FREE_CET1_ROW = '0220';

/** For each ratio: its tiers, its row in C 01.00, and its rows here. A surplus ignores the lower minimums of 2014. */
// prettier-ignore
const RATIOS = {
  cet1: { pct: 4.5, tiers: ['cet1'], en: 'CET1 capital', sl: 'navadnega lastniškega temeljnega kapitala', capital: '0020', ratio: '0010', surplus: '0020', tscr: '0140', ocr: '0170', guided: '0200' },
  tier1: { pct: 6, tiers: ['cet1', 'at1'], en: 'Tier 1 capital', sl: 'temeljnega kapitala', capital: '0015', ratio: '0030', surplus: '0040', tscr: '0150', ocr: '0180', guided: '0210' },
  total: { pct: 8, tiers: [], en: 'total capital', sl: 'skupnega kapitala', capital: '0010', ratio: '0050', surplus: '0060', tscr: '0130', ocr: '0160', guided: '0190' },
} as const;

function rowsOf(facts: Facts, entry: RatioEntry, rwa: Figure): DraftRow[] {
  const { pct, tiers, en, sl, ...codes } = RATIOS[entry.id];
  const capital = tierFigure(facts, ...tiers);
  const required = roundToCent(percentOf(rwa.amount, pct));
  const step = { act: 'crr', article: 'Art. 92(1)', step: `${pct} % of total RWA` } as const;
  const surplus = sum([capital, negated(stated('requirement', formatMoney(required), [step]))]);
  const tscr = sum([stated('minimum', entry.minimum_pct, entry.basis), stated('pillar2_pct', entry.pillar2_pct)]);
  const ocr = sum([tscr, stated('combined_buffer', entry.buffer_pct, facts.result.adequacy?.buffers?.basis)]);
  const guidance = stated('pillar2_guidance_pct', (facts.context.institution.pillar2_guidance_pct ?? 0).toFixed(8));
  const look = { ...PERCENT, level: entry.id === 'total' ? 0 : 1 };
  const demand = (code: string, nameEn: string, nameSl: string, figure: Figure): DraftRow =>
    row(code, label(`${nameEn}: ${en}`, `${nameSl}: količnik ${sl}`), { [AMOUNT]: figure }, look);
  const ratio = entry.ratio_pct === null ? undefined : derived(entry.ratio_pct, capital, rwa);
  return [
    row(codes.ratio, label(`Ratio of ${en}`, `Količnik ${sl}`), { [AMOUNT]: ratio }, { ...PERCENT, total: true }),
    row(codes.surplus, label(`Surplus or deficit of ${en}`, `Presežek ali primanjkljaj ${sl}`), { [AMOUNT]: surplus }),
    demand(codes.tscr, 'Total SREP capital requirement (TSCR)', 'Skupna kapitalska zahteva po SREP (TSCR)', tscr),
    demand(codes.ocr, 'Overall capital requirement (OCR)', 'Celotna kapitalska zahteva (OCR)', ocr),
    demand(codes.guided, 'OCR and Pillar 2 guidance', 'OCR in napotki v okviru drugega stebra', sum([ocr, guidance])),
  ];
}

export const C03: FormDefinition = {
  ...template('C 03.00', TITLE, 'Art. 92(1)-(2)', () => [
    label(
      'Pillar 2 guidance is taken to be held wholly in CET1.',
      'Napotki v okviru drugega stebra so v celoti pripisani navadnemu lastniškemu temeljnemu kapitalu.',
    ),
  ]),
  tables(facts) {
    const { adequacy } = facts.result;
    if (!adequacy?.buffers) return [];
    const rwa = allRisks(facts, 'rwa');
    const free = label(
      'Surplus or deficit of CET1 after Pillar 1 and Pillar 2',
      'Presežek ali primanjkljaj navadnega lastniškega temeljnega kapitala po prvem in drugem stebru',
    );
    const rows = [
      ...adequacy.ratios.flatMap((entry) => rowsOf(facts, entry, rwa)),
      row(FREE_CET1_ROW, free, { [AMOUNT]: derived(adequacy.buffers.available, tierFigure(facts), rwa) }),
    ];
    return [{ id: 'main', title: TITLE, columns: AMOUNT_COLUMNS, rows: rows.sort((a, b) => +a.code - +b.code) }];
  },
  rules(review, { result }) {
    const [form, ownFunds] = [review('c03.00'), review('c01.00')];
    const rwa = review('c02.00').at('0010', AMOUNT);
    const ratios = (result.adequacy?.ratios ?? []).map((entry) => ({
      ...RATIOS[entry.id],
      entry,
      held: ownFunds.at(RATIOS[entry.id].capital, AMOUNT),
    }));
    const above = ratios.map(({ held, tscr }) => held - shareOf(rwa, form.at(tscr, AMOUNT), money('100')));
    return [
      rule(
        'Each ratio is its capital in C 01.00 over row 0010 of C 02.00',
        'Vsak količnik je kapital iz C 01.00, deljen z vrstico 0010 iz C 02.00',
        ratios.flatMap(({ ratio, held }) => form.isShare(ratio, AMOUNT, held, rwa)),
      ),
      rule('Each surplus follows from C 01.00 and C 02.00', 'Vsak presežek izhaja iz C 01.00 in C 02.00', [
        ...ratios.map(({ surplus, held, pct }) => form.equals(surplus, AMOUNT, held - percentOf(rwa, pct), CENT)),
        form.equals(FREE_CET1_ROW, AMOUNT, above.reduce(lesser), 2n * CENT),
      ]),
      rule(
        'The overall requirements are those of the calculation',
        'Celotne kapitalske zahteve so enake izračunanim',
        ratios.map(({ ocr, entry }) => form.equals(ocr, AMOUNT, entry.required_pct)),
      ),
    ];
  },
};
