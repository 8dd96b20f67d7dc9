import { t } from './language';

export type Glossary = Readonly<Record<string, readonly [english: string, slovenian: string]>>;

/** Looks a code up. One that is not listed reads as the server's label, or else as the code in words. */
export function glossary(entries: Glossary): (code: string | null | undefined, label?: string) => string {
  return (code, label) => {
    if (!code) return '–';
    const entry = Object.hasOwn(entries, code) ? entries[code] : undefined;
    return entry ? t(...entry) : (label ?? code.charAt(0).toUpperCase() + code.slice(1).replaceAll('_', ' '));
  };
}

export const institutionType = glossary({
  bank: ['Bank', 'Banka'],
  savings_bank: ['Savings bank', 'Hranilnica'],
  brokerage: ['Brokerage', 'Borznoposredniška družba'],
  payment_institution: ['Payment institution', 'Plačilna institucija'],
  e_money_institution: ['E-money institution', 'Družba za izdajo e-denarja'],
  clearing_company: ['Clearing company', 'Klirinška družba'],
  eu_branch: ['EU branch', 'Podružnica EU'],
});

export const ruleSetName = glossary({
  'si-1999': ['Slovenian rules of 1999', 'Slovenska pravila iz leta 1999'],
  'si-2007': ['Slovenian Basel II', 'Slovenski Basel II'],
  crr: ['CRR', 'CRR'],
  crr3: ['CRR3', 'CRR3'],
  'si-payments': ['Payment institutions', 'Plačilne institucije'],
  'si-resolution': ['Resolution', 'Reševanje'],
});

export const roleName = glossary({
  viewer: ['Viewer', 'Pregledovalec'],
  feeder: ['Feeder', 'Vir podatkov'],
  risk_officer: ['Risk officer', 'Upravljavec tveganj'],
  administrator: ['Administrator', 'Skrbnik'],
});

export const recordKind = glossary({
  counterparty: ['Client', 'Stranka'],
  exposure: ['Exposure', 'Izpostavljenost'],
  holding: ['Holding', 'Naložba'],
  protection: ['Protection', 'Zavarovanje'],
  capital_item: ['Capital item', 'Postavka kapitala'],
  institution: ['Institution', 'Institucija'],
  rating: ['Rating', 'Bonitetna ocena'],
  link: ['Link', 'Povezava'],
  fx_rate: ['Exchange rate', 'Devizni tečaj'],
  data_gap: ['Gap in the data', 'Vrzel v podatkih'],
});

export const alertType = glossary({
  large_exposure: ['Large exposure', 'Velika izpostavljenost'],
  large_exposure_warning: ['Near the large-exposure limit', 'Blizu omejitve velike izpostavljenosti'],
  large_exposure_breach: ['Large-exposure limit breached', 'Presežena omejitev velike izpostavljenosti'],
  trading_book_excess: ['Trading-book excess', 'Preseganje v trgovalni knjigi'],
  internal_limit_warning: ['Near an internal limit', 'Blizu internega limita'],
  internal_limit_breach: ['Internal limit breached', 'Presežen interni limit'],
  capital_warning: ['Capital near its minimum', 'Kapital blizu minimuma'],
  capital_shortfall: ['Capital shortfall', 'Primanjkljaj kapitala'],
  capital_composition_breach: ['Composition of capital breached', 'Kršena sestava kapitala'],
  capital_buffer_entered: ['Combined buffer not met', 'Skupni blažilnik ni dosežen'],
  capital_below_guidance: ['Capital below guidance', 'Kapital pod napotkom'],
  capital_notification: ['Capital to be notified', 'Obvestilo o kapitalu'],
  leverage_breach: ['Leverage ratio breached', 'Prenizek količnik finančnega vzvoda'],
  qualifying_holding_excess: ['Qualifying holding above its limit', 'Kvalificirani delež nad omejitvijo'],
  op_risk_condition_unmet: ['Operational-risk condition unmet', 'Pogoj za operativno tveganje ni izpolnjen'],
  permission_missing: ['Permission missing', 'Manjka dovoljenje'],
  data_quality: ['Gap in the data', 'Vrzel v podatkih'],
});
