import { t } from './language';
import { glossary } from './terms';

export const tierName = glossary({
  cet1: ['Common Equity Tier 1', 'Navadni lastniški temeljni kapital'],
  at1: ['Additional Tier 1', 'Dodatni temeljni kapital'],
  tier1: ['Tier 1', 'Temeljni kapital'],
  tier2: ['Tier 2', 'Dodatni kapital'],
  tier3: ['Tier 3', 'Dodatni kapital II'],
  total: ['Own funds', 'Kapital'],
});

export const ratioName = glossary({
  cet1: ['CET1 ratio', 'Količnik CET1'],
  tier1: ['Tier 1 ratio', 'Količnik temeljnega kapitala'],
  total: ['Total capital ratio', 'Količnik skupnega kapitala'],
  leverage: ['Leverage ratio', 'Količnik finančnega vzvoda'],
});

export const lineKind = glossary({
  item: ['Item', 'Postavka'],
  filter: ['Filter', 'Bonitetni filter'],
  deduction: ['Deduction', 'Odbitek'],
  limit: ['Cap', 'Omejitev'],
  transfer: ['Transfer', 'Prenos'],
});

export const riskName = glossary({
  credit: ['Credit risk', 'Kreditno tveganje'],
  operational: ['Operational risk', 'Operativno tveganje'],
  irb: ['Credit risk, IRB', 'Kreditno tveganje, IRB'],
  securitisation: ['Securitisation', 'Listinjenje'],
  counterparty: ['Counterparty risk', 'Tveganje nasprotne stranke'],
  settlement: ['Settlement risk', 'Tveganje poravnave'],
  market: ['Market risk', 'Tržno tveganje'],
  currency: ['Currency risk', 'Valutno tveganje'],
  trading_excess: ['Trading-book excesses', 'Preseganja v trgovalni knjigi'],
  payment_services: ['Payment services', 'Plačilne storitve'],
  e_money: ['Electronic money', 'Elektronski denar'],
  cva: ['Credit valuation adjustment', 'Prilagoditev kreditnega vrednotenja'],
});

export const riskSource = glossary({
  computed: ['Computed', 'Izračunano'],
  supplied: ['Supplied', 'Prevzeto'],
  missing: ['Missing', 'Manjka'],
});

export const bufferName = glossary({
  conservation: ['Conservation buffer', 'Varovalni blažilnik'],
  countercyclical: ['Countercyclical buffer', 'Proticiklični blažilnik'],
  systemic_risk: ['Systemic-risk buffer', 'Blažilnik sistemskih tveganj'],
  systemic_institution: ['Systemic-institution buffer', 'Blažilnik za sistemsko pomembne institucije'],
});

export const approachName = glossary({
  basic: ['Basic indicator', 'Enostavni pristop'],
  standardised: ['Standardised', 'Standardizirani pristop'],
  advanced: ['Advanced measurement', 'Napredni pristop'],
  combined: ['Combined', 'Kombinirani pristop'],
  business_indicator: ['Business indicator', 'Poslovni kazalnik'],
  deferred: ['Deferred', 'Odloženo'],
});

export const businessLine = glossary({
  corporate_finance: ['Corporate finance', 'Podjetniško financiranje'],
  trading_and_sales: ['Trading and sales', 'Posli trgovanja'],
  retail_brokerage: ['Retail brokerage', 'Posredovanje na drobno'],
  commercial_banking: ['Commercial banking', 'Komercialno bančništvo'],
  retail_banking: ['Retail banking', 'Bančništvo na drobno'],
  payment_and_settlement: ['Payment and settlement', 'Plačila in poravnave'],
  agency_services: ['Agency services', 'Agentske storitve'],
  asset_management: ['Asset management', 'Upravljanje sredstev'],
  unassigned: ['Not assigned', 'Nerazporejeno'],
  other: ['Other', 'Drugo'],
});

export const eventType = glossary({
  internal_fraud: ['Internal fraud', 'Notranja goljufija'],
  external_fraud: ['External fraud', 'Zunanja goljufija'],
  employment_practices: ['Employment practices', 'Zaposlovanje in varnost pri delu'],
  clients_and_products: ['Clients and products', 'Stranke in produkti'],
  physical_damage: ['Physical damage', 'Škoda na premoženju'],
  business_disruption: ['Business disruption', 'Poslovne motnje'],
  execution_and_delivery: ['Execution and delivery', 'Izvedba in dostava'],
});

const SLOVENIAN_LINES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ordinary_shares: 'Navadne delnice',
    share_premium: 'Vplačani presežek kapitala',
    noncumulative_preference_shares: 'Nekumulativne prednostne delnice',
    reserves: 'Rezerve',
    retained_earnings: 'Zadržani dobiček',
    interim_profit: 'Dobiček tekočega leta',
    foreseeable_dividends: 'Predvidljive dividende in bremenitve',
    general_risk_provisions: 'Rezervacije za splošna bančna tveganja',
    minority_interests: 'Manjšinski deleži',
    consolidation_reserves: 'Konsolidirane rezerve',
    afs_equity_revaluation: 'Prevrednotenje delnic',
    afs_debt_revaluation: 'Prevrednotenje dolžniških vrednostnih papirjev',
    afs_sovereign_revaluation: 'Prevrednotenje državnih vrednostnih papirjev',
    property_revaluation: 'Prevrednotenje osnovnih sredstev',
    other_revaluation: 'Drugi presežki iz prevrednotenja',
    cash_flow_hedge_reserve: 'Rezerva za varovanje denarnih tokov',
    investment_property_gains: 'Dobički iz naložbenih nepremičnin',
    own_credit_gains: 'Dobički zaradi lastne kreditne sposobnosti',
    own_credit_derivative_gains: 'Dobički zaradi lastne kreditne sposobnosti pri izvedenih instrumentih',
    securitisation_gains: 'Dobički iz listinjenja',
    valuation_adjustments: 'Prilagoditve preudarnega vrednotenja',
    transitional_adjustment: 'Druge prehodne prilagoditve',
    own_shares: 'Lastne delnice',
    interim_loss: 'Izguba tekočega leta',
    goodwill: 'Dobro ime',
    intangible_assets: 'Neopredmetena sredstva',
    software_assets: 'Preudarno vrednotena programska oprema',
    deferred_tax_assets: 'Odložene terjatve za davek, ki niso iz začasnih razlik',
    temporary_deferred_tax_assets: 'Odložene terjatve za davek iz začasnih razlik',
    pension_fund_assets: 'Sredstva pokojninskega sklada',
    unbooked_impairments: 'Še neknjižene oslabitve in rezervacije',
    foreseeable_tax: 'Predvidljive davčne obveznosti',
    non_performing_shortfall: 'Nezadostno kritje nedonosnih izpostavljenosti',
    minimum_value_shortfall: 'Primanjkljaj pri zavezah glede minimalne vrednosti',
    irb_shortfall: 'Primanjkljaj rezervacij po IRB',
    irb_equity_expected_loss: 'Pričakovana izguba iz delnic po IRB',
    securitisation_positions: 'Pozicije v listinjenju z utežjo 1.250 %',
    free_deliveries: 'Proste izročitve',
    illiquid_assets: 'Nelikvidna sredstva',
    convertible_hybrid: 'Zamenljivi hibridni instrumenti',
    tier1_hybrid: 'Hibridni instrumenti temeljnega kapitala',
    incentive_hybrid: 'Hibridni instrumenti z zapadlostjo ali spodbudo za odkup',
    subsidiary_tier1_instruments: 'Dodatni temeljni kapital podrejenih družb',
    own_tier1_hybrids: 'Lastni hibridni instrumenti temeljnega kapitala',
    tier2_hybrid: 'Hibridni instrumenti dodatnega kapitala',
    cumulative_preference_shares: 'Kumulativne prednostne delnice',
    own_cumulative_preference_shares: 'Lastne kumulativne prednostne delnice',
    subordinated_debt: 'Podrejeni dolg',
    fixed_cumulative_preference_shares: 'Kumulativne prednostne delnice s fiksnim donosom',
    own_tier2_instruments: 'Lastni instrumenti dodatnega kapitala',
    subsidiary_tier2_instruments: 'Dodatni kapital podrejenih družb',
    general_credit_adjustments: 'Splošni popravki zaradi kreditnega tveganja',
    irb_excess_provisions: 'Presežek rezervacij po IRB',
    qualifying_holdings: 'Presežek kvalificiranih deležev',
    significant_holdings: 'Pomembne naložbe v finančnem sektorju nad pragom',
    small_holdings: 'Manjše naložbe v finančnem sektorju nad pragom',
    combined_threshold_tax: 'Odloženi davek nad skupnim pragom',
    combined_threshold_holdings: 'Naložbe nad skupnim pragom',
    hybrid_excess: 'Hibridni instrumenti nad omejitvijo',
    dated_hybrid_excess: 'Hibridni instrumenti z zapadlostjo nad omejitvijo',
    grandfathering_limit: 'Stari instrumenti nad prehodno omejitvijo',
    lower_limit: 'Podrejeni dolg nad omejitvijo',
    limit: 'Nad omejitvijo',
    limit_waiver: 'Dovoljeno preseganje omejitve',
    unused: 'Neizkoriščeni del',
    short_subordinated_debt: 'Kratkoročni podrejeni dolg',
    eligible_capital: 'Sprejemljivi kapital',
    significant_threshold: 'Prag za odloženi davek in za pomembne naložbe, za vsako posebej',
    combined_threshold: 'Prag za oboje skupaj',
    capital_before_excess: 'Kapital pred presežkom naložb v nefinančne družbe',
    tier1_before_deductions: 'Temeljni kapital, od katerega se merijo omejitve',
    free_tier1: 'Prosti temeljni kapital',
    large_exposure_capital: 'Kapital za velike izpostavljenosti',
  }),
);

/** A line or working of own funds, or a type of capital item. The English is the server's. */
export function capitalLabel(id: string, english: string): string {
  return t(english, SLOVENIAN_LINES.get(id.slice(id.indexOf('.') + 1)) ?? english);
}
