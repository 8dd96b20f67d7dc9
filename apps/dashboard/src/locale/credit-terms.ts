import { glossary, type Glossary } from './terms';

const BODIES: Glossary = {
  regional_government: ['Regional government', 'Regionalna in lokalna raven'],
  public_sector: ['Public sector', 'Javni sektor'],
  development_bank: ['Development bank', 'Razvojna banka'],
  international_organisation: ['International organisation', 'Mednarodna organizacija'],
  central_government: ['Central government', 'Centralna raven države'],
  institution: ['Institution', 'Institucija'],
  corporate: ['Corporate', 'Podjetje'],
  fund: ['Fund', 'Investicijski sklad'],
};

export const className = glossary({
  ...BODIES,
  institution: ['Institutions', 'Institucije'],
  corporate: ['Corporates', 'Podjetja'],
  retail: ['Retail', 'Na drobno'],
  property: ['Secured by property', 'Zavarovane z nepremičninami'],
  past_due: ['Past due or in default', 'Zapadle in neplačane'],
  high_risk: ['High risk', 'Zelo tvegane'],
  covered_bond: ['Covered bonds', 'Krite obveznice'],
  short_term: ['Short-term rated', 'S kratkoročno oceno'],
  fund: ['Funds', 'Investicijski skladi'],
  subordinated: ['Subordinated debt', 'Podrejeni dolg'],
  equity: ['Equity', 'Lastniški instrumenti'],
  other: ['Other items', 'Druge postavke'],
});

export const partyType = glossary({
  ...BODIES,
  central_bank: ['Central bank', 'Centralna banka'],
  financial_institution: ['Financial institution', 'Finančna institucija'],
  insurer: ['Insurer', 'Zavarovalnica'],
  individual: ['Individual', 'Fizična oseba'],
});

export const exposureType = glossary({
  loan: ['Loan', 'Kredit'],
  deposit: ['Deposit', 'Vloga'],
  lease: ['Lease', 'Zakup'],
  bond: ['Bond', 'Obveznica'],
  covered_bond: ['Covered bond', 'Krita obveznica'],
  fund_unit: ['Fund units', 'Enote sklada'],
  cash: ['Cash', 'Gotovina'],
  cash_in_transit: ['Cash in transit', 'Gotovina na poti'],
  cash_in_collection: ['Cash in collection', 'Denar v postopku izterjave'],
  gold: ['Gold', 'Zlato'],
  fixed_asset: ['Fixed asset', 'Osnovno sredstvo'],
  other_asset: ['Other asset', 'Drugo sredstvo'],
  commitment: ['Commitment', 'Prevzeta obveznost'],
  financial_guarantee: ['Financial guarantee', 'Finančna garancija'],
  performance_guarantee: ['Performance guarantee', 'Storitvena garancija'],
  trade_letter_of_credit: ['Trade letter of credit', 'Dokumentarni akreditiv'],
  letter_of_credit: ['Letter of credit', 'Akreditiv'],
  derivative: ['Derivative', 'Izvedeni instrument'],
  reverse_repo: ['Reverse repo', 'Povratni repo'],
  repo: ['Repo', 'Repo'],
  securities_lent: ['Securities lent', 'Posojeni vrednostni papirji'],
  margin_loan: ['Margin loan', 'Posojilo s kritjem'],
  forward_purchase: ['Forward purchase', 'Terminski nakup'],
  credit_protection_sold: ['Credit protection sold', 'Prodano kreditno zavarovanje'],
  equity: ['Equity', 'Lastniški delež'],
  hybrid: ['Hybrid', 'Hibridni instrument'],
  subordinated: ['Subordinated debt', 'Podrejeni dolg'],
});

export const protectionType = glossary({
  guarantee: ['Guarantee', 'Jamstvo'],
  cash: ['Cash deposit', 'Denarna vloga'],
  residential_property: ['Residential property', 'Stanovanjska nepremičnina'],
  commercial_property: ['Commercial property', 'Poslovna nepremičnina'],
});

export const linkType = glossary({
  control: ['Control', 'Obvladovanje'],
  economic: ['Economic dependence', 'Ekonomska odvisnost'],
  funding: ['Common funding', 'Skupno financiranje'],
  management: ['Management', 'Vodenje'],
  family: ['Family', 'Družina'],
});

export const limitType = glossary({
  large_exposure: ['Whole group', 'Celotna skupina'],
  large_exposure_banking_book: ['Whole group, banking book', 'Celotna skupina, bančna knjiga'],
  non_institutions: ['Members that are no institutions', 'Člani, ki niso institucije'],
  non_institutions_banking_book: ['Other than institutions, banking book', 'Razen institucij, bančna knjiga'],
  trading_book: ['Trading book', 'Trgovalna knjiga'],
  old_trading_excesses: ['Older trading-book excesses', 'Starejša preseganja v trgovalni knjigi'],
  internal_group: ['Internal limit on the group', 'Interni limit skupine'],
  internal_country: ['Internal limit on the country', 'Interni limit države'],
});

/** The steps from the book's amounts to a group's net exposure. */
export const stepName = glossary({
  direct: ['Assets and off-balance items', 'Sredstva in zunajbilančne postavke'],
  provisions: ['Impairments and provisions', 'Oslabitve in rezervacije'],
  deducted: ['Deducted from own funds', 'Odbito od kapitala'],
  underlying: ['Held through funds', 'Posredno prek skladov'],
  indirect: ['Taken on as guarantor or issuer', 'Prevzeto kot dajalec jamstva ali izdajatelj'],
  within_group: ['Already counted toward another member', 'Že všteto pri drugem članu'],
  moved: ['Moved to guarantors and issuers', 'Preneseno na dajalce jamstev in izdajatelje'],
  collateral: ['Financial collateral, after haircuts', 'Finančno premoženje po odbitkih'],
  'property.residential': ['Secured by homes', 'Zavarovano s stanovanjskimi nepremičninami'],
  'property.commercial': ['Secured by commercial property', 'Zavarovano s poslovnimi nepremičninami'],
  'exempt.sovereign': ['Exempt: state weighted 0 %', 'Izvzeto: država z utežjo 0 %'],
  'exempt.public_guarantee': ['Exempt: public guarantee', 'Izvzeto: javno jamstvo'],
  'exempt.deposit': ['Exempt: secured by deposits', 'Izvzeto: zavarovano z vlogami'],
  'exempt.covered_bond': ['Exempt: covered bonds', 'Izvzeto: krite obveznice'],
});
