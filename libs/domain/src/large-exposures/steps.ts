import { basisOf, type Citation } from '../law/citation';
import { formatMoney, type Money } from '../values/money';
import type { Tally } from '../values/tally';
import { amountAt, amountsUnder, sumUnder, type PositionName } from './amounts';
import type { ExemptionName, MeasureRules } from './rules';
import type { ExposureStep } from './shapes';

const EXEMPT: Readonly<Record<ExemptionName, string>> = {
  sovereign: 'claims on a central government or central bank weighted 0 %',
  international: 'claims on an international organisation or development bank weighted 0 %',
  public_sector: 'claims on a public body weighted 0 %',
  regional_government: 'claims on a regional government weighted 0 %',
  regional_government_20: 'claims on a regional government weighted 20 %',
  public_guarantee: 'guaranteed by a state or public body weighted 0 %',
  regional_guarantee: 'guaranteed by a regional government weighted 0 %',
  intragroup: "claims within the institution's own group weighted 0 %",
  deposit: 'secured by deposits with the institution or a bank of its group',
  certificate_of_deposit: 'secured by certificates of deposit of the institution or a bank of its group',
  covered_bond: 'covered bonds',
  required_reserve: 'required reserves',
  low_risk_item: 'short commitments and trade letters of credit',
  legacy_institution: 'older claims on institutions',
  drawdown_within_limit: 'cancellable facilities that can be drawn only within the limit',
  promotional_loan: 'promotional loans passed on through a bank',
  central_counterparty: 'trade exposures and default-fund contributions to a central counterparty',
  deposit_guarantee_scheme: 'funding of a deposit guarantee scheme',
  client_clearing: 'trade exposures as the client of a clearing member',
  resolution_group: 'instruments issued within the resolution group',
  minimum_value_commitment: 'minimum value commitments',
  legacy_public_debt: "older claims on a member state's public sector",
  group_undertaking: 'claims on undertakings under the same consolidated supervision',
  network: 'claims on the central institution of a network',
  overnight: 'overnight claims on institutions outside the major currencies',
  statutory_liquidity: 'government securities held as statutory liquidity',
  mutual_guarantee: 'guarantees of a mutual guarantee scheme',
  mortgage_registration: 'guarantees until a mortgage is registered',
  recognised_exchange: 'claims on a recognised exchange',
  residential_loan_guarantee: 'collateral or guarantees for residential loans',
  export_credit_guarantee: 'guarantees for officially supported export credits',
};

type Row = readonly [id: string, step: string, source: Citation | undefined, amount: Money];

function grossRows(tally: Readonly<Tally>, rules: MeasureRules): Row[] {
  const less = (name: PositionName, step: string, source: Citation | undefined): Row => [
    name,
    step,
    source,
    -amountAt(tally, name),
  ];
  const direct = sumUnder(tally, 'direct.') + sumUnder(tally, 'left_out.');
  return [
    ['direct', 'Assets and off-balance items, with no weight or conversion factor', rules.exposure, direct],
    less('provisions', 'Impairments and provisions', rules.provisions),
    less('deducted', 'Deducted from own funds', rules.deducted),
    less('left_out.settlement', 'In the ordinary course of settlement', rules.settlementDays),
    less('left_out.short', 'Offset by short positions', rules.shortPositions),
    less('left_out.underwriting', 'Underwriting placed with others, or in its first days', rules.underwriting),
    less('left_out.looked_through', 'Fund units counted toward the names behind them alone', rules.schemes),
    ['underlying', 'Held through funds and other transactions', rules.schemes, amountAt(tally, 'underlying')],
    ['indirect', 'Taken on as guarantor or issuer', rules.substitution, sumUnder(tally, 'indirect.')],
    less('within_group', 'Of that, already counted toward another member', rules.substitution),
  ];
}

function netRows(tally: Readonly<Tally>, rules: MeasureRules): Row[] {
  const movedOut = sumUnder(tally, 'moved.') - amountAt(tally, 'within_group');
  return [
    ['moved', 'Moved to guarantors and issuers outside the group', rules.substitution, -movedOut],
    ['collateral', 'Financial collateral, after haircuts', rules.adjustedValue, -amountAt(tally, 'collateral')],
    ['property.residential', 'Secured by homes', rules.residential, -amountAt(tally, 'property.residential')],
    [
      'property.commercial',
      'Secured by commercial property',
      rules.commercial,
      -amountAt(tally, 'property.commercial'),
    ],
    ...amountsUnder(tally, 'exempt.').map(([key, amount]): Row => {
      const name = key as ExemptionName;
      return [`exempt.${name}`, `Exempt: ${EXEMPT[name]}`, rules.exemptions[name], -amount];
    }),
  ];
}

/** The way from the book's amounts to `gross`, and from there to `net`. */
export function stepsOf(tally: Readonly<Tally>, rules: MeasureRules): ExposureStep[] {
  let total = 0n;
  const stepsTo = (to: ExposureStep['to'], rows: readonly Row[]): ExposureStep[] =>
    rows.flatMap(([id, step, source, amount]) => {
      if (amount === 0n) return [];
      total += amount;
      const basis = basisOf(source ?? rules.exposure, step);
      return [{ id, to, ...basis, amount: formatMoney(amount), total: formatMoney(total) }];
    });
  return [...stepsTo('gross', grossRows(tally, rules)), ...stepsTo('net', netRows(tally, rules))];
}
