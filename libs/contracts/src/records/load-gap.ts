import { createHash } from 'node:crypto';
import type { DataGap, Notice } from '@kapital/domain';

const CAUSES_MAX = 4;
const DESCRIPTION_LENGTH_MAX = 900;

const withoutAdvice = (fault: string): string => fault.split('; ', 1).join();

/**
 * The record that carries the gaps found in reading files into the live book, if there were any. Its id comes from
 * them, so that loading the same files again adds no second one.
 */
export function dataGapOfLoad(notices: readonly Notice[], faults: readonly string[]): DataGap | undefined {
  const gaps = notices.filter(({ gap }) => gap).map(({ message }) => message);
  if (gaps.length === 0) return undefined;
  const causes = [...gaps, ...faults.map((fault) => `${withoutAdvice(fault)}.`)];
  const text = causes.slice(0, CAUSES_MAX).join(' ');
  const isCut = causes.length > CAUSES_MAX || text.length > DESCRIPTION_LENGTH_MAX;
  const printable = text.slice(0, DESCRIPTION_LENGTH_MAX).replace(/[\p{Cc}\p{Cs}]/gu, ' ');
  return {
    id: `load-${createHash('sha256').update(causes.join()).digest('hex').slice(0, 8)}`,
    description: `In a load: ${printable}${isCut ? ' …' : ''}`,
  };
}
