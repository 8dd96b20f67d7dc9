import { formatCitation, type Cited } from '../../law/citation';
import type { CoverAsset, Exposure } from '../../records/credit';
import type { Percent } from '../../values/money';
import { note, type Scope } from '../scope';
import { tidy } from './weight';

/** What the law asks of some of a pool's assets. */
export interface PoolCondition {
  concerns(asset: CoverAsset): boolean;
  readonly stepMax?: number;
  readonly ltvMax?: Percent;
  /** Bounds on their sum, as a share of the bonds in issue. */
  readonly shareMax?: Percent;
  readonly shareAbove?: Percent;
  readonly barred?: true;
}

function faultOf(pool: readonly CoverAsset[], condition: PoolCondition): string | undefined {
  const { stepMax = Infinity, ltvMax = Infinity, shareMax = Infinity, shareAbove = 0 } = condition;
  const assets = pool.filter((asset) => asset.share_pct > 0 && condition.concerns(asset));
  const [first] = assets;
  if (!first) return undefined;
  if (condition.barred) return `${first.id} is of no eligible type`;
  const weak = assets.find(({ step = 0 }) => step > stepMax);
  if (weak) return `${weak.id} is worse than step ${stepMax}`;
  const stretched = assets.find(({ ltv_pct = 0 }) => ltv_pct > ltvMax);
  if (stretched) return `${stretched.id} has a loan-to-value above ${ltvMax} %`;
  const share = tidy(assets.reduce((sum, asset) => sum + asset.share_pct, 0));
  const sum = `${first.id} and its like make up ${share} % of the bonds`;
  if (share > shareMax) return `${sum}, above ${shareMax} %`;
  return share > shareAbove ? undefined : `${sum}, not above ${shareAbove} %`;
}

/** A pool with nothing on record is taken to be eligible. Each condition that fails gets a notice. */
export function isPoolEligible(bond: Exposure, conditions: readonly Cited<PoolCondition>[], scope: Scope): boolean {
  const pool = scope.directory.coverPoolOf(bond);
  const faults = conditions.flatMap((condition) => {
    const fault = faultOf(pool, condition.value);
    return fault ? [`${fault} (${formatCitation(condition)})`] : [];
  });
  for (const fault of faults)
    note(scope, 'cover_pool_ineligible', bond.id, `${bond.id} is weighted as an ordinary bond: in its pool, ${fault}.`);
  return faults.length === 0;
}
