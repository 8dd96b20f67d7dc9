import type { ValueType } from '../shapes';

export interface Style {
  readonly type?: ValueType;
  readonly font?: keyof typeof FONTS;
  readonly fill?: keyof typeof FILLS;
  readonly ruled?: boolean;
  readonly wrap?: boolean;
  readonly centred?: boolean;
  readonly indent?: number;
}

const font = (size: number, colour: string, more = ''): string =>
  `<font>${more}<sz val="${size}"/><color rgb="FF${colour}"/><name val="Arial"/></font>`;
const FONTS = {
  plain: font(10, '000000'),
  bold: font(10, '000000', '<b/>'),
  memo: font(10, '404040', '<i/>'),
  title: font(14, '1F3A5F', '<b/>'),
  note: font(9, '555555'),
  header: font(9, 'FFFFFF', '<b/>'),
  warning: font(10, 'B3261E', '<b/>'),
};

const solid = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
/** The format reserves the first two. */
const FILLS = {
  none: '<fill><patternFill patternType="none"/></fill>',
  reserved: '<fill><patternFill patternType="gray125"/></fill>',
  header: solid('1F3A5F'),
  total: solid('E8EEF5'),
};

/** Apart from the percentage, these are built in: `#,##0.00`, general and text. All follow the reader's locale. */
const NUMBER_FORMATS: Readonly<Record<ValueType, number>> = { amount: 4, percent: 164, number: 0, text: 49 };
const RULE = ['left', 'right', 'top', 'bottom'].map(
  (side) => `<${side} style="thin"><color rgb="FFC9D1DB"/></${side}>`,
);

function formatOf({ type, font = 'plain', fill = 'none', ruled, wrap, centred, indent }: Style): string {
  const horizontal = centred ? ' horizontal="center"' : indent ? ` horizontal="left" indent="${indent}"` : '';
  return (
    `<xf numFmtId="${type ? NUMBER_FORMATS[type] : 0}" fontId="${Object.keys(FONTS).indexOf(font)}" ` +
    `fillId="${Object.keys(FILLS).indexOf(fill)}" borderId="${ruled ? 1 : 0}" xfId="0" ` +
    'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">' +
    `<alignment vertical="center"${horizontal}${wrap ? ' wrapText="1"' : ''}/></xf>`
  );
}

/** Numbers the styles of a workbook as its cells come to use them. */
export class Styles {
  private readonly formats = new Map<string, number>([[formatOf({}), 0]]);
  private readonly seen = new WeakMap<Style, number>();

  indexOf(style: Style): number {
    const known = this.seen.get(style);
    if (known !== undefined) return known;
    const format = formatOf(style);
    const index = this.formats.get(format) ?? this.formats.size;
    this.formats.set(format, index);
    this.seen.set(style, index);
    return index;
  }

  xml(): string {
    const list = (name: string, items: readonly string[]): string =>
      `<${name} count="${items.length}">${items.join('')}</${name}>`;
    return [
      list('numFmts', [`<numFmt numFmtId="${NUMBER_FORMATS.percent}" formatCode="0.00##%"/>`]),
      list('fonts', Object.values(FONTS)),
      list('fills', Object.values(FILLS)),
      list('borders', ['<border/>', `<border>${RULE.join('')}</border>`]),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', [...this.formats.keys()]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('');
  }
}
