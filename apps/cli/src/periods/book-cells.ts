import type { Field } from '@kapital/domain';

const STARTS_A_FORMULA = /^[=+\-@]/;
/** Ids that a spreadsheet would turn into a number or a date, or that a reader would take for a blank or a total. */
const NEEDS_PINNING =
  /^(?![1-9]\d{0,10}$)[\d.(]|^(?:null|true|false)$|^(?:grand|sub|total|sum|vs|skup|delna|seštevek)/i;

const quotedIfNeeded = (text: string): string =>
  /^ |[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

/**
 * A CSV cell that a spreadsheet shows as it is, and that Kapital reads back as it was. No stored text has a space
 * around it, so one in front disarms a formula at no loss. `="007"` is a constant, since it holds no quotation mark.
 */
export function cellOf(value: string | number | boolean | undefined, { type }: Field): string {
  const text = String(value ?? '');
  if (type === 'id' && /^=".*"$/.test(text)) return quotedIfNeeded(` ="${text}"`);
  if (type === 'id' && NEEDS_PINNING.test(text) && !text.includes('"')) return quotedIfNeeded(`="${text}"`);
  const isWords = type === 'id' || type === 'text' || type === 'country';
  return quotedIfNeeded(isWords && STARTS_A_FORMULA.test(text) ? ` ${text}` : text);
}
