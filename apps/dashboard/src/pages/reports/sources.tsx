import type { ListedPeriod, Page, Period } from '@kapital/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { useAnswer } from '../../api/queries';
import { day } from '../../locale/formats';
import { t } from '../../locale/language';
import { usePlace } from '../../navigation/place';
import { Field } from '../../widgets/form';

export const LIVE_BOOK = 'now';

export function periodName({ reporting_date, version }: Period): string {
  return version > 1 ? `${day(reporting_date)}, ${t('version', 'različica')} ${version}` : day(reporting_date);
}

export function usePeriods(): UseQueryResult<Page<ListedPeriod>> {
  return useAnswer(withQuery(usePlace().api('periods'), { limit: 1000 }), 'fixed');
}

/** Chooses between the live book and the closed dates. */
export function SourceField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (source: string) => void;
}): ReactNode {
  const periods = usePeriods().data?.items ?? [];
  return (
    <Field label={label}>
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        <option value={LIVE_BOOK}>{t('The live book', 'Trenutno stanje')}</option>
        {periods.map((period) => (
          <option key={period.id} value={period.id}>
            {periodName(period)}
          </option>
        ))}
        {value !== LIVE_BOOK && !periods.some(({ id }) => id === value) && <option>{value}</option>}
      </select>
    </Field>
  );
}
