import { addWeekdays } from '../../deadlines/weekdays';
import { basisOf, type Basis, type Citation, type Cited } from '../../law/citation';
import type { Holding } from '../../records/capital';
import type { Permission } from '../../records/general';
import { addDays, addYears, type IsoDate } from '../../values/calendar';
import type { Workpaper } from '../workpaper';
import type { Stake } from './stakes';

/** Gives the reason why a holding stays outside a limit or a deduction, if there is one. */
export type Exemption = (holding: Holding, paper: Workpaper) => Basis | undefined;

export function exemptWhen(citation: Citation, reason: string, applies: (holding: Holding) => unknown): Exemption {
  return (holding) => (applies(holding) ? basisOf(citation, `Exempt: ${reason}`) : undefined);
}

export function forClients(citation: Citation): Exemption {
  return exemptWhen(citation, 'held for a client', ({ purpose }) => purpose === 'client');
}

export function forResale(citation: Citation): Exemption {
  return exemptWhen(citation, 'held for resale', ({ purpose, book }) => purpose === 'resale' || book === 'trading');
}

export function ancillaryToBanking(citation: Citation): Exemption {
  return exemptWhen(citation, 'its business is ancillary to banking', ({ ancillary }) => ancillary);
}

function forAWhile(
  citation: Citation,
  purpose: Holding['purpose'],
  reason: string,
  lastDay: (acquired: IsoDate) => IsoDate,
): Exemption {
  return ({ id, purpose: held, acquired_date: acquired }, paper) => {
    if (held !== purpose) return undefined;
    if (!acquired) {
      paper.gap(
        'holding_date_missing',
        id,
        `Holding ${id} has no acquired_date, so its ${purpose} exemption is not applied. State the date.`,
      );
      return undefined;
    }
    const until = lastDay(acquired);
    return paper.context.reportingDate <= until ? basisOf(citation, `Exempt: ${reason}`, { until }) : undefined;
  };
}

export function afterRestructuring(years: Cited<number>): Exemption {
  const reason = `taken in a restructuring within the last ${years.value} years`;
  return forAWhile(years, 'restructuring', reason, (acquired) => addYears(acquired, years.value));
}

export function whileUnderwriting(workingDays: Cited<number>): Exemption {
  const reason = `underwritten, and held for ${workingDays.value} working days or fewer`;
  // A weekend after the last working day adds no working day.
  return forAWhile(workingDays, 'underwriting', reason, (acquired) =>
    addDays(addWeekdays(acquired, workingDays.value + 1), -1),
  );
}

/** A waiver that names no company covers the holdings taken in a restructuring. */
export function waivedBySupervisor(citation: Citation): Exemption {
  return ({ counterparty_id: company, purpose }, paper) => {
    const covers = ({ counterparty_id: named }: Permission): boolean =>
      named ? named === company : purpose === 'restructuring';
    const waived = paper.permissions('holding_deduction_waiver').some(covers);
    return waived ? basisOf(citation, 'Exempt: the supervisor has waived the deduction') : undefined;
  };
}

/** The stakes that no exemption covers. Each of the others is told why it is left alone. */
export function notExempt(paper: Workpaper, stakes: readonly Stake[], exemptions: readonly Exemption[]): Stake[] {
  return stakes.filter((stake) => {
    for (const exemption of exemptions) {
      const basis = exemption(stake.holding, paper);
      if (!basis) continue;
      stake.restBasis.push(basis);
      return false;
    }
    return true;
  });
}
