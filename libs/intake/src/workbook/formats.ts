import type { SheetFormat } from '../tables/table';
import { walkXml } from './xml';

export interface CellFormat extends SheetFormat {
  readonly date: boolean;
}

export const GENERAL: CellFormat = { date: false, percent: false, digits: 0 };

/** The formats that ECMA-376 defines by number. */
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
const isBuiltInPercent = (id: number): boolean => id === 9 || id === 10;

function formatOf(id: number, code: string | undefined): CellFormat {
  if (code === undefined) return { date: isBuiltInDate(id), percent: isBuiltInPercent(id), digits: 0 };
  // Without its literal text, padding, colours and locale.
  const pattern = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '');
  return {
    date: /[dy]|mmm/i.test(pattern),
    percent: pattern.includes('%'),
    digits: /^0+$/.test(pattern) ? pattern.length : 0,
  };
}

/** By a cell's style number. */
export function cellFormats(styles: string | undefined): CellFormat[] {
  const codes = new Map<number, string | undefined>();
  const formats: CellFormat[] = [];
  let list = '';
  walkXml(styles, {
    open(name, { numFmtId = '0', formatCode }) {
      const id = Number(numFmtId);
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      else if (name === 'numFmt' && list === 'numFmts') codes.set(id, formatCode);
      else if (name === 'xf' && list === 'cellXfs') formats.push(formatOf(id, codes.get(id)));
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return formats;
}
