import type { CapitalItemType, CapitalTier, OwnFundsLine } from '@kapital/domain';
import { label } from '../draft';
import type { Label } from '../shapes';
import { nameOf } from '../sources/own-funds';

export const TIER_LABELS: Readonly<Record<CapitalTier, Label>> = {
  cet1: label('Common Equity Tier 1', 'Navadni lastniški temeljni kapital'),
  at1: label('Additional Tier 1', 'Dodatni temeljni kapital'),
  tier1: label('Tier 1', 'Temeljni kapital'),
  tier2: label('Tier 2', 'Dodatni kapital'),
  tier3: label('Tier 3', 'Dodatni kapital II'),
  total: label('Deductions from own funds', 'Odbitne postavke od kapitala'),
};

const ITEMS: Readonly<Record<CapitalItemType, string>> = {
  ordinary_shares: 'Navadne delnice',
  share_premium: 'Vplačani presežek kapitala',
  noncumulative_preference_shares: 'Nekumulativne prednostne delnice',
  reserves: 'Rezerve',
  retained_earnings: 'Zadržani dobiček',
  interim_profit: 'Dobiček tekočega leta',
  foreseeable_dividends: 'Predvidljive dividende in dajatve',
  general_risk_provisions: 'Rezervacije za splošna bančna tveganja',
  minority_interests: 'Manjšinski deleži',
  consolidation_reserves: 'Konsolidirane rezerve, ki niso manjšinski deleži',
  afs_equity_revaluation: 'Prevrednotenje lastniških vrednostnih papirjev',
  afs_debt_revaluation: 'Prevrednotenje dolžniških vrednostnih papirjev',
  afs_sovereign_revaluation: 'Prevrednotenje državnih vrednostnih papirjev',
  property_revaluation: 'Prevrednotenje opredmetenih osnovnih sredstev',
  other_revaluation: 'Drugi presežki iz prevrednotenja',
  cash_flow_hedge_reserve: 'Rezerva za varovanje denarnih tokov',
  investment_property_gains: 'Dobički iz naložbenih nepremičnin',
  own_credit_gains: 'Dobički iz obveznosti zaradi lastne bonitete',
  own_credit_derivative_gains: 'Dobički iz izvedenih obveznosti zaradi lastne bonitete',
  securitisation_gains: 'Dobički iz listinjenih sredstev',
  valuation_adjustments: 'Prilagoditve zaradi preudarnega vrednotenja',
  transitional_adjustment: 'Druge prehodne prilagoditve, kot so podane',
  own_shares: 'Lastne delnice',
  interim_loss: 'Izguba tekočega leta',
  goodwill: 'Dobro ime',
  intangible_assets: 'Neopredmetena sredstva',
  software_assets: 'Preudarno vrednotena programska oprema',
  deferred_tax_assets: 'Odložene terjatve za davek, ki ne izhajajo iz začasnih razlik',
  temporary_deferred_tax_assets: 'Odložene terjatve za davek iz začasnih razlik',
  pension_fund_assets: 'Sredstva pokojninskega sklada z določenimi pravicami',
  unbooked_impairments: 'Še neizkazane oslabitve in rezervacije',
  foreseeable_tax: 'Predvidljive davčne obveznosti',
  non_performing_shortfall: 'Nezadostno kritje nedonosnih izpostavljenosti',
  minimum_value_shortfall: 'Primanjkljaj pri zavezah o minimalni vrednosti',
  irb_shortfall: 'Primanjkljaj oslabitev in rezervacij po pristopu IRB',
  irb_equity_expected_loss: 'Pričakovana izguba iz lastniških instrumentov po pristopu IRB',
  securitisation_positions: 'Pozicije v listinjenju z utežjo 1.250 %',
  free_deliveries: 'Proste izročitve',
  illiquid_assets: 'Nelikvidna sredstva',
  convertible_hybrid: 'Zamenljivi hibridni instrumenti',
  tier1_hybrid: 'Hibridni instrumenti temeljnega kapitala',
  incentive_hybrid: 'Hibridni instrumenti z zapadlostjo ali spodbudo za odpoklic',
  subsidiary_tier1_instruments: 'Dodatni temeljni kapital podrejenih družb',
  own_tier1_hybrids: 'Lastni hibridni instrumenti temeljnega kapitala',
  tier2_hybrid: 'Hibridni instrumenti dodatnega kapitala',
  cumulative_preference_shares: 'Kumulativne prednostne delnice',
  own_cumulative_preference_shares: 'Lastne kumulativne prednostne delnice',
  subordinated_debt: 'Podrejeni dolg',
  fixed_cumulative_preference_shares: 'Kumulativne prednostne delnice s fiksnim donosom',
  own_tier2_instruments: 'Lastni podrejeni dolg in prednostne delnice s fiksnim donosom',
  subsidiary_tier2_instruments: 'Dodatni kapital podrejenih družb',
  general_credit_adjustments: 'Popravki zaradi splošnega kreditnega tveganja',
  irb_excess_provisions: 'Presežek oslabitev in rezervacij po pristopu IRB',
  short_subordinated_debt: 'Kratkoročni podrejeni dolg',
};

const STEPS: Readonly<Record<string, string>> = {
  significant_holdings: 'Pomembne naložbe v finančne družbe',
  significant_holdings_debt: 'Hibridni instrumenti in podrejeni dolg teh družb',
  small_holdings: 'Manjše naložbe v finančne družbe nad pragom',
  reciprocal_holdings: 'Vzajemni navzkrižni deleži',
  insurance_participations: 'Udeležbe v zavarovalnicah',
  insurance_participations_debt: 'Drugi kapitalski instrumenti teh zavarovalnic',
  illiquid_holdings: 'Deleži v borzah in klirinških družbah',
  qualifying_holdings: 'Preseganje omejitev naložb v nefinančne osebe',
  tax_within_threshold: 'Odložene terjatve za davek znotraj praga',
  combined_threshold_tax: 'Odložene terjatve za davek nad skupnim pragom',
  combined_threshold_holdings: 'Pomembne naložbe v finančne družbe nad skupnim pragom',
  hybrid_excess: 'Hibridni oziroma inovativni instrumenti nad omejitvijo',
  dated_hybrid_excess: 'Hibridni instrumenti z zapadlostjo nad omejitvijo',
  dated_hybrid_run_off: 'Postopno izključevanje hibridnih instrumentov z zapadlostjo',
  hybrid_limit_waiver: 'Hibridni instrumenti, ki z dovoljenjem ostanejo v temeljnem kapitalu',
  predominance_limit: 'Druge sestavine temeljnega kapitala nad navadnim kapitalom',
  grandfathering_limit: 'Stari instrumenti nad omejitvijo',
  grandfathering_overflow: 'Presežek starih instrumentov iz višje ravni',
  limit: 'Znesek nad omejitvijo glede na temeljni kapital',
  lower_limit: 'Podrejeni dolg in delnice s fiksnim donosom nad omejitvijo',
  limit_waiver: 'Presežek, ki ga dopušča dovoljenje',
  irb_limit: 'Presežek oslabitev in rezervacij po pristopu IRB nad omejitvijo',
  general_provisions_limit: 'Popravki zaradi splošnega kreditnega tveganja nad omejitvijo',
  unused: 'Znesek nad kapitalsko zahtevo za tržna tveganja',
  valuation_overflow: 'Prilagoditve vrednotenja, ki presegajo dodatni kapital II',
  tier2_overflow: 'Odbitki, ki presegajo dodatni kapital',
  at1_overflow: 'Odbitki, ki presegajo dodatni temeljni kapital',
};

const VARIANTS: Readonly<Record<string, string>> = {
  filter: 'bonitetni filter',
  transitional: 'prehodna prilagoditev',
  grandfathered: 'stari instrumenti',
  residual: 'še neuvedeni del odbitka',
};

const NAMES: Readonly<Record<string, string>> = { ...ITEMS, ...STEPS };

export function lineLabel(line: OwnFundsLine): Label {
  const name = nameOf(line);
  const cut = name.lastIndexOf('_');
  const [base, variant] = [NAMES[name.slice(0, cut)], VARIANTS[name.slice(cut + 1)]];
  return label(line.label, NAMES[name] ?? (base && variant ? `${base} (${variant})` : line.label));
}
