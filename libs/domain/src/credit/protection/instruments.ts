import type { FundHolding } from '../../records/credit';
import type { Percent } from '../../values/money';
import type { Party } from '../directory';
import { oncePerList, type Scope } from '../scope';
import { isSovereignLike, weighClaim } from '../weights/claims';
import { claimOfAsset, weighFund } from '../weights/funds';
import { byShortTermRating, UNNAMED } from '../weights/special';
import { claimOn, tidy, weightOf, type Claim, type Weight } from '../weights/weight';
import { providerOf } from './guarantees';
import { debtHaircut, NO_HAIRCUT } from './haircuts';
import type { Haircut, MitigationRules, Pledge, Refusal, Secured } from './rules';

/** A piece of financial collateral that is eligible. */
export interface Instrument {
  readonly isCash: boolean;
  /** A government's debt that weighs nothing. */
  readonly isZeroWeightSovereign: boolean;
  /** The weight of holding it directly. */
  readonly weight: Weight;
  readonly haircut: Haircut;
  /** The share of its value that counts. */
  readonly eligiblePct: Percent;
}

const WHOLE: Percent = 100;

function plain(weight: Weight, haircut: Haircut, eligiblePct: Percent = WHOLE): Instrument {
  return { isCash: false, isZeroWeightSovereign: false, weight, haircut, eligiblePct };
}

function ownAssetWeight(type: 'cash' | 'gold', { law: { rules } }: Scope): Weight {
  return weightOf('other', rules.ownAssets[type] ?? rules.otherAsset, type === 'cash' ? 'Cash' : 'Gold');
}

function equityHaircut(isMainIndex: boolean | undefined, rules: MitigationRules, scope: Scope): Haircut | undefined {
  const tables = rules.haircuts.tables.value;
  if (isMainIndex) return tables.mainIndexEquity;
  return scope.law.rules.protection.haircuts ? tables.otherEquity : undefined;
}

function securityHaircut(
  security: Claim,
  isListedSenior: boolean | undefined,
  rules: MitigationRules,
  scope: Scope,
): Haircut | undefined {
  const { shortTermStepMax, unratedBankStep } = rules.collateral;
  const eligibility = {
    shortTermStepMax: shortTermStepMax.value,
    unratedStep: isListedSenior ? unratedBankStep.value : undefined,
  };
  return debtHaircut(security, rules.haircuts.tables.value, eligibility, scope);
}

function assetHaircut(asset: FundHolding, rules: MitigationRules, scope: Scope): Haircut | undefined {
  switch (asset.type) {
    case 'cash':
    case 'deposit':
      return NO_HAIRCUT;
    case 'gold':
      return rules.haircuts.tables.value.gold;
    case 'equity':
      return equityHaircut(asset.main_index, rules, scope);
    case 'debt_security':
    case 'covered_bond':
      return securityHaircut(claimOfAsset(asset, scope), false, rules, scope);
    default:
      return undefined;
  }
}

type FundQuality = Pick<Instrument, 'haircut' | 'eligiblePct'>;

/**
 * A fund counts with its eligible assets only, as if it had bought all the ineligible ones that its mandate allows.
 * Its haircut is the average of the known assets', else the worst that it may hold.
 */
function fundQualityOf(
  holdings: readonly FundHolding[],
  rules: MitigationRules,
  scope: Scope,
): FundQuality | undefined {
  const assets = holdings.map((asset) => ({ asset, haircut: assetHaircut(asset, rules, scope) }));
  const shareOf = (list: typeof assets): Percent => list.reduce((sum, { asset }) => sum + asset.share_pct, 0);
  const actual = assets.filter(({ asset }) => asset.basis === 'actual');
  const mandate = assets.filter(({ asset }) => asset.basis === 'mandate');
  const held = actual.filter(({ asset, haircut }) => haircut && asset.share_pct > 0);
  const owed = Math.min(0, shareOf(actual.filter((each) => !each.haircut || each.asset.share_pct < 0)));
  const eligiblePct = tidy(
    Math.min(
      WHOLE,
      (mandate.length > 0 ? WHOLE - shareOf(mandate.filter((each) => !each.haircut)) : shareOf(held)) + owed,
    ),
  );
  const allowed = [...mandate, ...held].flatMap(({ haircut }) => (haircut ? [haircut] : []));
  if (eligiblePct <= 0 || allowed.length === 0 || (eligiblePct < WHOLE && !rules.collateral.mixedFunds.value))
    return undefined;
  const isKnown = held.length > 0 && (mandate.length === 0 || tidy(shareOf(actual)) >= WHOLE);
  const haircutIn = (column: 0 | 1 | 2): Percent =>
    isKnown
      ? tidy(
          held.reduce((sum, { asset, haircut }) => sum + asset.share_pct * (haircut?.[column] ?? 0), 0) / shareOf(held),
        )
      : allowed.reduce((worst, haircut) => Math.max(worst, haircut[column]), 0);
  return { haircut: [haircutIn(0), haircutIn(1), haircutIn(2)], eligiblePct };
}

const qualityOnce = oncePerList<readonly FundHolding[], FundQuality | undefined>();

/** Units of a fund whose assets are not on record take the worst haircut that an eligible asset can have. */
function fundUnits(units: Claim, rules: MitigationRules, scope: Scope): Instrument | undefined {
  const { funds } = scope.law.rules;
  if (!funds) return undefined;
  const { weight } = weighFund(units, funds, scope);
  const holdings = scope.directory.fundHoldings(units.party.id);
  if (holdings.length === 0)
    return plain(weight, equityHaircut(false, rules, scope) ?? rules.haircuts.tables.value.mainIndexEquity);
  const quality = qualityOnce(holdings, scope, (apart) => fundQualityOf(holdings, rules, apart));
  return quality && plain(weight, quality.haircut, quality.eligiblePct);
}

function debtSecurity(security: Claim, pledge: Pledge, rules: MitigationRules, scope: Scope): Instrument | undefined {
  const haircut = securityHaircut(security, pledge.protection.listed_senior, rules, scope);
  if (!haircut) return undefined;
  const weight = byShortTermRating(security, scope) ?? weighClaim(security, scope);
  return {
    ...plain(weight, haircut),
    isZeroWeightSovereign: weight.pct === 0 && isSovereignLike(security.party, scope),
  };
}

export function isOfBorrowersGroup({ protection }: Pledge, item: Secured, scope: Scope): boolean {
  return protection.provider_id !== undefined && scope.groupOf(protection.provider_id) === scope.groupOf(item.party.id);
}

function issuerOf({ protection }: Pledge, isRated: boolean, scope: Scope): Party {
  if (protection.type === 'debt_security' && !isRated) return providerOf(protection, scope);
  return protection.provider_id === undefined ? UNNAMED : scope.directory.party(protection.provider_id);
}

export function instrumentOf(
  pledge: Pledge,
  item: Secured,
  rules: MitigationRules,
  scope: Scope,
): Instrument | Refusal {
  const { protection } = pledge;
  const { ineligible, ownGroup } = rules.collateral;
  if (protection.type === 'cash' || protection.type === 'netting')
    return { ...plain(ownAssetWeight('cash', scope), NO_HAIRCUT), isCash: true };
  if (protection.type === 'gold') return plain(ownAssetWeight('gold', scope), rules.haircuts.tables.value.gold);
  if (isOfBorrowersGroup(pledge, item, scope)) return ownGroup;
  const ratings = scope.directory.ratingsOfProtection(protection);
  const security = { ...claimOn(issuerOf(pledge, ratings.length > 0, scope), pledge.currency, protection), ratings };
  if (protection.type === 'debt_security') return debtSecurity(security, pledge, rules, scope) ?? ineligible;
  if (protection.type === 'fund_unit') return fundUnits(security, rules, scope) ?? ineligible;
  const haircut = security.party.record?.insolvent ? undefined : equityHaircut(protection.main_index, rules, scope);
  return haircut
    ? plain(scope.law.rules.holding({ instrument: 'equity' }, security.party, scope), haircut)
    : ineligible;
}
