import type { FormList } from '@kapital/contracts';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { download, withQuery } from '../../api/client';
import { useAnswer } from '../../api/queries';
import { LANGUAGE, t, type Language } from '../../locale/language';
import { navigate, useAddress } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Field } from '../../widgets/form';
import { Icon } from '../../widgets/icon';
import { Panel } from '../../widgets/page';
import { Failure, Loaded } from '../../widgets/states';
import { Table } from '../../widgets/table';
import { LIVE_BOOK, SourceField } from './sources';

const FORMATS = ['xlsx', 'csv', 'json'] as const;

interface Offer {
  readonly code: string;
  readonly title: string;
  readonly route: 'report' | 'exposure-report';
  readonly forms?: string;
}

function offersOf({ items }: FormList): Offer[] {
  const single = items.map(({ id, code, title }): Offer => ({
    code,
    title: title[LANGUAGE.value],
    route: 'report',
    forms: id,
  }));
  const all: Offer = {
    code: t('All', 'Vsi'),
    title: t('Every form in one file', 'Vsi obrazci v eni datoteki'),
    route: 'report',
  };
  const detail: Offer = {
    code: t('Detail', 'Podrobno'),
    title: t("Every exposure's parts", 'Deli vseh izpostavljenosti'),
    route: 'exposure-report',
  };
  return [...(single.length > 1 ? [all] : []), ...single, detail];
}

export function Forms(): ReactNode {
  const { api, page } = usePlace();
  const source = useAddress().query.get('of') ?? LIVE_BOOK;
  const [chosen, setLanguage] = useState<Language>();
  const language = chosen ?? LANGUAGE.value;
  const query = useAnswer<FormList>(api('periods', source, 'forms'), 'fixed');
  const fetching = useMutation({
    mutationFn: ({ offer: { route, forms }, format }: { offer: Offer; format: string }) =>
      download(withQuery(api('periods', source, route), { format, language, forms }), `${route}.${format}`),
  });
  const title = t('Forms', 'Obrazci');
  const buttonsOf = (offer: Offer): ReactNode =>
    FORMATS.map((format) => (
      <button
        key={format}
        className="small quiet"
        aria-label={`${offer.code} ${format.toUpperCase()}`}
        aria-disabled={fetching.isPending}
        onClick={() => fetching.isPending || fetching.mutate({ offer, format })}
      >
        <Icon name="download" />
        {format.toUpperCase()}
      </button>
    ));
  return (
    <Panel
      title={title}
      aside={<span role="status">{fetching.isPending && t('Preparing the file…', 'Priprava datoteke …')}</span>}
    >
      <div className="pair choices">
        <SourceField
          label={t('Figures of', 'Podatki')}
          value={source}
          onChange={(of) => navigate(withQuery(page('reports', 'forms'), { of }))}
        />
        <Field label={t('Labels in', 'Jezik oznak')}>
          <select value={language} onChange={({ target }) => setLanguage(target.value as Language)}>
            <option value="en">English</option>
            <option value="sl">Slovenščina</option>
          </select>
        </Field>
      </div>
      {fetching.error && <Failure error={fetching.error} />}
      <Loaded query={query}>
        {(list) => (
          <Table
            label={title}
            rows={offersOf(list)}
            columns={[
              { title: t('Form', 'Obrazec'), kind: 'tight', cell: ({ code }) => <strong>{code}</strong> },
              { title: t('Content', 'Vsebina'), kind: 'prose', cell: (offer) => offer.title },
              { title: t('Download', 'Prenos'), kind: 'tight', cell: buttonsOf },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
