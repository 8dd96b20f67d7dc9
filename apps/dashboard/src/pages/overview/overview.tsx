import type { AdequacySection } from '@kapital/domain';
import type { ReactNode } from 'react';
import { signOf } from '../../locale/arithmetic';
import { amount, brief } from '../../locale/formats';
import { t } from '../../locale/language';
import { usePlace, type PageProps } from '../../navigation/place';
import { Badge } from '../../widgets/badge';
import { Notices } from '../../widgets/law';
import { AmountFigure, Columns, Figure, Figures, Page, Panel } from '../../widgets/page';
import { ResolutionFigures } from '../resolution/resolution';
import { OpenAlerts } from './open-alerts';
import { Ratios } from './ratios';
import { Requirements, RwaByClass, RwaByRisk } from './risks';
import { Trend } from './trend';

function Cover({ adequacy, ownFunds }: { adequacy: AdequacySection; ownFunds: string | null }): ReactNode {
  const { minimum, surplus, total_rwa, ratios } = adequacy;
  return (
    <Figures>
      <AmountFigure label={t('Own funds', 'Kapital')} value={ownFunds} />
      <AmountFigure label={t('Minimum own funds', 'Minimalni kapital')} value={minimum} />
      <Figure
        label={t('Surplus over the minimum', 'Presežek nad minimumom')}
        value={brief(surplus)}
        note={
          <>
            {amount(surplus)} {signOf(surplus) < 0 && <Badge tone="critical">{t('Shortfall', 'Primanjkljaj')}</Badge>}
          </>
        }
      />
      {ratios.length > 0 ? (
        <AmountFigure label={t('Total RWA', 'Skupni RWA')} value={total_rwa} />
      ) : (
        <AmountFigure label={t('Initial capital', 'Ustanovni kapital')} value={adequacy.initial_capital} />
      )}
    </Figures>
  );
}

export function OverviewPage({ summary }: PageProps): ReactNode {
  const { id } = usePlace();
  const { adequacy, credit_risk, resolution } = summary;
  const hasRatios = Boolean(adequacy?.ratios.length);
  return (
    <Page title={summary.institution_name ?? id}>
      {adequacy && hasRatios && <Ratios adequacy={adequacy} leverage={summary.leverage} />}
      {adequacy && <Cover adequacy={adequacy} ownFunds={summary.own_funds?.total ?? null} />}
      {resolution && !adequacy && <ResolutionFigures section={resolution} />}
      <Columns lead="wide">
        {adequacy ? (
          <Trend hasRatios={hasRatios} />
        ) : (
          <Panel title={t('Why there is no capital ratio', 'Zakaj ni kapitalskega količnika')}>
            <Notices notices={summary.notices.filter(({ code }) => /^no_(rule_set|capital)/.test(code))} />
          </Panel>
        )}
        <OpenAlerts />
      </Columns>
      {(hasRatios || credit_risk) && (
        <Columns>
          {credit_risk && <RwaByClass section={credit_risk} />}
          {adequacy && hasRatios && <RwaByRisk adequacy={adequacy} />}
        </Columns>
      )}
      {adequacy && <Requirements adequacy={adequacy} />}
    </Page>
  );
}
