import type { ExposureClass, Percent } from '@kapital/domain';
import { label } from '../draft';
import type { Label } from '../shapes';

export const CLASS_LABELS: Readonly<Record<ExposureClass, Label>> = {
  central_government: label('Central governments and central banks', 'Enote centralne ravni držav in centralne banke'),
  regional_government: label('Regional and local governments', 'Enote regionalne in lokalne ravni držav'),
  public_sector: label('Public sector entities', 'Osebe javnega sektorja'),
  development_bank: label('Multilateral development banks', 'Multilateralne razvojne banke'),
  international_organisation: label('International organisations', 'Mednarodne organizacije'),
  institution: label('Institutions', 'Institucije'),
  corporate: label('Corporates', 'Podjetja'),
  retail: label('Retail', 'Izpostavljenosti na drobno'),
  property: label('Secured by immovable property', 'Zavarovane z nepremičninami'),
  past_due: label('Past due or in default', 'Zapadle in neplačane izpostavljenosti'),
  high_risk: label('High-risk items', 'Postavke z zelo visokim tveganjem'),
  covered_bond: label('Covered bonds', 'Krite obveznice'),
  short_term: label('Claims with a short-term rating', 'Terjatve s kratkoročno bonitetno oceno'),
  fund: label('Collective investment undertakings', 'Kolektivni naložbeni podjemi'),
  subordinated: label('Subordinated debt', 'Podrejeni dolg'),
  equity: label('Equity', 'Lastniški instrumenti'),
  other: label('Other items', 'Druge postavke'),
};

export function weightLabel(pct: Percent | string): Label {
  return label(`${pct} %`, `${String(pct).replace('.', ',')} %`);
}
