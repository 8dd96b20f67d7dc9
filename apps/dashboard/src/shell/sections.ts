import type { Summary } from '@kapital/contracts';
import type { InstitutionType } from '@kapital/domain';
import type { ReactNode } from 'react';
import { t } from '../locale/language';
import type { PageProps } from '../navigation/place';
import { AlertsSection } from '../pages/alerts/inbox';
import { HoldingsPage } from '../pages/capital/holdings';
import { OwnFundsPage } from '../pages/capital/own-funds';
import { CreditSection } from '../pages/credit/credit';
import { DataPage } from '../pages/data/data';
import { LimitsSection } from '../pages/limits/ranking';
import { OpRiskPage } from '../pages/op-risk/op-risk';
import { OverviewPage } from '../pages/overview/overview';
import { PreDealPage } from '../pages/pre-deal/pre-deal';
import { ReportsSection } from '../pages/reports/reports';
import { ResolutionPage } from '../pages/resolution/resolution';
import type { IconName } from '../widgets/icon';

export interface Section {
  /** Its segment of the address. */
  readonly name: string;
  readonly icon: IconName;
  readonly title: () => string;
  readonly Page: (props: PageProps) => ReactNode;
  /** The types that always have it; by default all. */
  readonly types?: readonly InstitutionType[];
  /** Any other type has it when this part of the result is there. */
  readonly shows?: keyof Summary;
}

const LENDERS: readonly InstitutionType[] = ['bank', 'savings_bank', 'brokerage'];
const CAPITALISED: readonly InstitutionType[] = [
  ...LENDERS,
  'payment_institution',
  'e_money_institution',
  'clearing_company',
];

export const SECTIONS: readonly Section[] = [
  { name: '', icon: 'overview', title: () => t('Overview', 'Pregled'), Page: OverviewPage },
  {
    name: 'large-exposures',
    icon: 'bars',
    title: () => t('Large exposures', 'Velike izpostavljenosti'),
    Page: LimitsSection,
    types: LENDERS,
    shows: 'large_exposures',
  },
  {
    name: 'credit-risk',
    icon: 'scales',
    title: () => t('Credit risk', 'Kreditno tveganje'),
    Page: CreditSection,
    types: LENDERS,
    shows: 'credit_risk',
  },
  {
    name: 'own-funds',
    icon: 'layers',
    title: () => t('Own funds', 'Kapital'),
    Page: OwnFundsPage,
    types: CAPITALISED,
    shows: 'own_funds',
  },
  {
    name: 'holdings',
    icon: 'pie',
    title: () => t('Qualifying holdings', 'Kvalificirani deleži'),
    Page: HoldingsPage,
    types: [],
    shows: 'qualifying_holdings',
  },
  {
    name: 'op-risk',
    icon: 'pulse',
    title: () => t('Operational risk', 'Operativno tveganje'),
    Page: OpRiskPage,
    types: LENDERS,
    shows: 'op_risk',
  },
  {
    name: 'resolution',
    icon: 'shield',
    title: () => t('Resolution', 'Reševanje'),
    Page: ResolutionPage,
    types: [],
    shows: 'resolution',
  },
  { name: 'alerts', icon: 'bell', title: () => t('Alerts', 'Opozorila'), Page: AlertsSection },
  {
    name: 'pre-deal',
    icon: 'check',
    title: () => t('Pre-deal check', 'Preverjanje posla'),
    Page: PreDealPage,
    types: LENDERS,
    shows: 'credit_risk',
  },
  { name: 'data', icon: 'upload', title: () => t('Data', 'Podatki'), Page: DataPage },
  { name: 'reports', icon: 'file', title: () => t('Reports', 'Poročila'), Page: ReportsSection },
];

export function sectionsOf(summary: Summary | undefined): Section[] {
  return SECTIONS.filter(
    ({ types, shows }) =>
      !types || (summary && (types.includes(summary.institution_type) || (shows && summary[shows]))),
  );
}
