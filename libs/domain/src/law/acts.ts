/** The acts that Kapital cites, by the short name that results show. */
export const ACTS = {
  'capital-adequacy-1999': 'Sklep o kapitalski ustreznosti bank in hranilnic (1999)',
  'credit-risk-2006':
    'Sklep o izračunu kapitalske zahteve za kreditno tveganje po standardiziranem pristopu za banke in hranilnice (2006)',
  'credit-protection-2010': 'Sklep o kreditnih zavarovanjih, as amended in 2010',
  'op-risk-2006': 'Sklep o izračunu kapitalske zahteve za operativno tveganje za banke in hranilnice (2006)',
  'own-funds-2006': 'Sklep o izračunu kapitala bank in hranilnic (2006)',
  'own-funds-brokerages-2011': 'Sklep o izračunu kapitala borznoposredniških družb (2011)',
  'qualifying-holdings-2006':
    'Sklep o naložbah bank in hranilnic v kvalificirane deleže v osebah nefinančnega sektorja (2006)',
  'qualifying-holdings-brokerages-2007': 'The decision on the qualifying holdings of brokerages (2007)',
  'large-exposures-2010': 'Sklep o veliki izpostavljenosti bank in hranilnic (2010)',
  'crr-options-2014': 'The decision of Banka Slovenije on the options of Regulation (EU) No 575/2013 (2014)',
  'own-funds-payments-2018': 'The decision on the own funds of payment and e-money institutions (2018)',
  'resolution-2021': 'The decision on resolution contributions and fees (2021)',
  'directive-2006-48': 'Directive 2006/48/EC',
  'directive-2006-49': 'Directive 2006/49/EC',
  crr: 'Regulation (EU) No 575/2013, as in force on the reporting date',
  crd: 'Directive 2013/36/EU',
  psd2: 'Directive (EU) 2015/2366',
  'e-money-directive': 'Directive 2009/110/EC',
  'rating-mapping': 'Implementing Regulation (EU) 2016/1799',
  'connected-clients-2024': 'The technical standards on groups of connected clients (2024)',
  'internal-policy': "The institution's own policy",
} as const;

export type ActId = keyof typeof ACTS;
