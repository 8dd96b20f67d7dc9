import { basisOf, type Basis, type Citation } from '../../law/citation';
import { formatMoney, lesser, percentOf, type Percent } from '../../values/money';
import type { Scope } from '../scope';
import type { Item } from '../value/item';
import { classOfParty, isSovereignLike, weighClaim } from '../weights/claims';
import { assetIssuer, assetTypeOf } from '../weights/special';
import { claimOn, derived, type Claim } from '../weights/weight';
import { debtHaircut, forRevaluation, isRepo, periodOf } from './haircuts';
import { instrumentOf, type Instrument } from './instruments';
import { endsBefore, maturityFactor } from './mismatch';
import {
  isRefusal,
  type HaircutRules,
  type MitigationRules,
  type Offer,
  type Pledge,
  type Refusal,
  type Secured,
} from './rules';

function lentSecurity({ exposure, currency }: Secured, scope: Scope): Claim {
  return claimOn(assetIssuer(exposure, scope), currency, { maturity_date: exposure.asset_maturity_date });
}

function lendsCashOrSafeDebt(item: Secured, scope: Scope): boolean {
  if (item.nature === 'cash_lent') return true;
  const security = lentSecurity(item, scope);
  return (
    assetTypeOf(item.exposure) === 'debt_security' &&
    isSovereignLike(security.party, scope) &&
    weighClaim(security, scope).pct === 0
  );
}

/** A daily-margined repo of cash or 0 % government debt against the same, in one currency. */
function isSafeRepo(instrument: Instrument, pledge: Pledge, item: Secured, scope: Scope): boolean {
  if (!item.exposure.daily_margined || !isRepo(item) || pledge.currency !== item.currency) return false;
  return (instrument.isCash || instrument.isZeroWeightSovereign) && lendsCashOrSafeDebt(item, scope);
}

function isCoreParticipant({ party, currency }: Secured, rules: MitigationRules, scope: Scope): boolean {
  if (classOfParty(party) === 'institution' || party.record?.central_counterparty) return true;
  const { pct } = weighClaim(claimOn(party, currency), scope);
  if (isSovereignLike(party, scope)) return pct === 0;
  const type = party.record?.type;
  return (type === 'insurer' || type === 'financial_institution') && pct <= rules.collateral.coreParticipant.value;
}

function fundBasis({ eligiblePct }: Instrument, rules: MitigationRules): Basis[] {
  return eligiblePct < 100
    ? [
        basisOf(rules.collateral.mixedFunds, "Only the fund's eligible assets count", {
          eligible_pct: String(eligiblePct),
        }),
      ]
    : [];
}

/** The weight that an exception to the floor gives the whole of the collateral. */
function belowFloor(
  instrument: Instrument,
  pledge: Pledge,
  item: Secured,
  rules: MitigationRules,
  scope: Scope,
): [Percent, Citation, string] | undefined {
  const { marginedRepo, marginedDerivative, sameCurrency } = rules.collateral;
  if (isSafeRepo(instrument, pledge, item, scope))
    return [
      marginedRepo.value[isCoreParticipant(item, rules, scope) ? 'core' : 'other'],
      marginedRepo,
      'A daily-margined repo of cash and government debt',
    ];
  const isMargined = item.nature === 'derivative' && item.exposure.daily_margined === true;
  if (instrument.isCash && pledge.currency === item.currency)
    return isMargined
      ? [marginedDerivative.value.cash, marginedDerivative, 'Cash behind a derivative that is marked daily']
      : [sameCurrency.value.weight, sameCurrency, "Cash in the exposure's currency"];
  return isMargined && instrument.isZeroWeightSovereign
    ? [
        marginedDerivative.value.sovereign,
        marginedDerivative,
        'Government debt behind a derivative that is marked daily',
      ]
    : undefined;
}

/** The covered part takes the collateral's weight, with a floor. */
export function bySimpleMethod(pledge: Pledge, item: Secured, rules: MitigationRules, scope: Scope): Offer | Refusal {
  const instrument = instrumentOf(pledge, item, rules, scope);
  if (isRefusal(instrument)) return instrument;
  const { floor, sameCurrency, mismatched } = rules.collateral;
  if (endsBefore(pledge.protection, item.term)) return mismatched;
  const provider = instrument.weight;
  const exception = belowFloor(instrument, pledge, item, rules, scope);
  const worth = percentOf(pledge.left, instrument.eligiblePct);
  const offer: Offer = {
    pledge,
    kind: instrument.isCash ? 'cash' : 'collateral',
    provider,
    weight: exception
      ? derived(provider, ...exception)
      : derived(
          provider,
          Math.max(provider.pct, floor.value),
          floor,
          "The covered part takes the collateral's weight, with a floor",
        ),
    removes: false,
    amount: lesser(worth, item.total),
    worth,
    mismatched: false,
    valuation: () => fundBasis(instrument, rules),
  };
  if (exception || !instrument.isZeroWeightSovereign || pledge.currency !== item.currency) return offer;
  const { weight, sovereignDiscount } = sameCurrency.value;
  const discounted = percentOf(worth, 100 - sovereignDiscount);
  const reason = "Government debt in the exposure's currency, at a discount";
  return {
    ...offer,
    alternative: {
      ...offer,
      weight: derived(provider, weight, sameCurrency, reason),
      amount: lesser(discounted, item.total),
      worth: discounted,
    },
  };
}

/** The collateral, after its haircuts, comes off the exposure. It is capped at the exposure before the maturity factor. */
export function byComprehensiveMethod(
  pledge: Pledge,
  item: Secured,
  rules: MitigationRules,
  scope: Scope,
): Offer | Refusal {
  const instrument = instrumentOf(pledge, item, rules, scope);
  if (isRefusal(instrument)) return instrument;
  const { protection } = pledge;
  const factor = maturityFactor(protection, item.term, rules.mismatch, scope);
  if (isRefusal(factor)) return factor;
  const { tables, adjusted, zeroHaircut, revaluation } = rules.haircuts;
  const period = periodOf(item);
  const isWaived = isSafeRepo(instrument, pledge, item, scope) && isCoreParticipant(item, rules, scope);
  const own = isWaived ? 0 : instrument.haircut[period.column];
  const currency = pledge.currency === item.currency ? 0 : tables.value.currency[period.column];
  const haircut = forRevaluation(own + currency, protection, period);
  const value = percentOf(percentOf(pledge.left, instrument.eligiblePct), 100 - haircut);
  return {
    pledge,
    kind: instrument.isCash ? 'cash' : 'collateral',
    provider: instrument.weight,
    weight: {
      class: 'other',
      pct: 0,
      source: adjusted,
      reason: 'The adjusted value of the collateral comes off the exposure',
    },
    removes: true,
    amount: factor.of(lesser(value, item.total)),
    worth: factor.of(value),
    mismatched: factor.mismatched,
    valuation: () => [
      ...fundBasis(instrument, rules),
      basisOf(isWaived ? zeroHaircut : tables, 'Haircuts', {
        liquidation_days: String(period.days),
        collateral_pct: String(own),
        currency_pct: String(currency),
      }),
      ...((protection.revaluation_days ?? 1) > 1
        ? [
            basisOf(revaluation, 'Scaled up, since it is not revalued daily', {
              revaluation_days: String(protection.revaluation_days),
              haircut_pct: String(haircut),
            }),
          ]
        : []),
      ...factor.basis(),
    ],
  };
}

function lentHaircut(item: Item, { tables }: HaircutRules, scope: Scope): Percent {
  const type = assetTypeOf(item.exposure);
  const table = tables.value;
  const ofDebt =
    type === 'debt_security'
      ? debtHaircut(lentSecurity(item, scope), table, { shortTermStepMax: 0, unratedStep: undefined }, scope)
      : undefined;
  const haircut =
    type === 'gold' ? table.gold : type === 'main_index_equity' ? table.mainIndexEquity : (ofDebt ?? table.otherEquity);
  return haircut[periodOf(item).column];
}

/** Under the comprehensive method, securities sold or lent are marked up by their own haircut. */
export function addExposureHaircut(item: Item, rules: HaircutRules, scope: Scope): void {
  const isWaived =
    item.exposure.daily_margined === true &&
    classOfParty(item.party) === 'institution' &&
    lendsCashOrSafeDebt(item, scope) &&
    scope.directory
      .protectionsOf(item.exposure)
      .some(
        ({ type, currency = scope.law.context.institution.currency }) => type === 'cash' && currency === item.currency,
      );
  if (isWaived || item.drawn === 0n) return;
  const haircut = lentHaircut(item, rules, scope);
  const before = item.drawn;
  item.drawn += percentOf(before, haircut);
  item.valuation = () =>
    basisOf(rules.exposureHaircut, 'Securities sold or lent are marked up by their haircut', {
      market_value: formatMoney(before),
      haircut_pct: String(haircut),
    });
}
