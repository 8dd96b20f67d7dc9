import type { Notice } from '../findings/notice';
import type { Counterparty } from '../records/credit';
import { addTo } from '../values/tally';
import { isIsoCountry } from './countries';
import { isOwnAsset, type Obligor } from './directory';
import { EURO_THRESHOLD_COUNT, ONE, UNUSED_PREFIX } from './measures';
import { note, noteGap, type Scope } from './scope';
import { endsBeforeItStarts } from './terms';
import { isOnBalance, type Item } from './value/item';

function countUnused<T extends object>(
  kind: string,
  record: T,
  fields: readonly (keyof T & string)[],
  scope: Scope,
): void {
  for (const field of fields) if (record[field]) addTo(scope.measures, `${UNUSED_PREFIX}${kind}.${field}`, ONE);
}

function checkParty({ party: { id, record } }: Obligor, scope: Scope): void {
  if (record) {
    countUnused('counterparty', record, scope.law.rules.unused.counterparty, scope);
    if (!isIsoCountry(record.country))
      note(
        scope,
        'unknown_country',
        id,
        `The country of ${id}, ${record.country}, is not an ISO 3166 code. It is taken as a third country.`,
      );
  } else if (!isOwnAsset(id))
    noteGap(
      scope,
      'unknown_counterparty',
      id,
      `The book has no counterparty ${id}, so its exposures are weighted as those of an unrated corporate. Add it to counterparties.`,
    );
}

const FINANCIAL: readonly Counterparty['type'][] = ['institution', 'financial_institution', 'insurer'];

function checkExposure({ exposure, party, nature }: Item, scope: Scope): void {
  const { id } = exposure;
  const hasPool = nature === 'security' && scope.directory.coverPoolOf(exposure).length > 0;
  if (hasPool && !(exposure.type === 'covered_bond' && scope.law.rules.coverPool))
    addTo(scope.measures, `${UNUSED_PREFIX}cover assets`, ONE);
  if (endsBeforeItStarts(exposure))
    note(
      scope,
      'dates_reversed',
      id,
      `${id} matures before it starts, so its original term is taken as unknown and long. Correct its dates.`,
    );
  if (exposure.subordinated && isOnBalance(nature) && party.record && FINANCIAL.includes(party.record.type))
    note(
      scope,
      'subordinated_not_a_holding',
      id,
      `${id} is a subordinated claim on ${party.id}. If it counts in that company's own funds, record it as a holding: only then is it deducted or weighted as capital.`,
    );
}

/** Reports what is doubtful in an obligor's own records, and counts the inputs that the rule set has no use for. */
export function checkObligor(obligor: Obligor, items: readonly Item[], scope: Scope): void {
  const { rules, context } = scope.law;
  checkParty(obligor, scope);
  for (const protection of obligor.sharedProtections)
    countUnused('protection', protection, rules.unused.protection, scope);
  for (const item of items) {
    const { exposure, covers } = item;
    checkExposure(item, scope);
    countUnused('exposure', exposure, rules.unused.exposure, scope);
    if (exposure.product && rules.products?.includes(exposure.product) === false)
      countUnused('exposure', exposure, ['product'], scope);
    for (const { protection } of covers)
      if (protection.exposure_id !== undefined) countUnused('protection', protection, rules.unused.protection, scope);
  }
  for (const { term } of obligor.party.ratings)
    if (!rules.ratings || term === 'short')
      addTo(
        scope.measures,
        `${UNUSED_PREFIX}${rules.ratings ? 'a short-term rating of a counterparty' : 'a rating'}`,
        ONE,
      );
  if (
    context.institution.currency !== 'EUR' &&
    rules.retail &&
    items.some((item) => item.couldBeRetail || item.overdue > 0n || item.party.record?.sme)
  )
    addTo(scope.measures, EURO_THRESHOLD_COUNT, ONE);
}

/** A record that is looked at for several items may have been reported for each. */
export function distinct(notices: readonly Notice[]): readonly Notice[] {
  if (notices.length < 2) return notices;
  return [
    ...new Map(notices.map((notice) => [`${notice.code}\n${notice.subject}\n${notice.message}`, notice])).values(),
  ];
}
