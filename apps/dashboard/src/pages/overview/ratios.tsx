import type { AdequacySection, LeverageSection, RatioEntry } from '@kapital/domain';
import type { ReactNode } from 'react';
import { signOf, total } from '../../locale/arithmetic';
import { ratioName } from '../../locale/capital-terms';
import { brief, percent } from '../../locale/formats';
import { t } from '../../locale/language';
import { Status } from '../../widgets/badge';
import { Facts } from '../../widgets/page';

interface Reading {
  readonly id: string;
  readonly ratio_pct: string | null;
  readonly minimum_pct: string | null;
  readonly pillar2_pct?: string;
  readonly buffer_pct?: string;
  readonly required_pct?: string;
  readonly headroom: string | null;
  readonly status: RatioEntry['status'] | undefined;
}

const isSet = (pct = '0'): boolean => signOf(pct) > 0;

function Ratio({ reading }: { reading: Reading }): ReactNode {
  const { id, ratio_pct, minimum_pct, pillar2_pct, buffer_pct, headroom, status } = reading;
  const floor = Number(minimum_pct) + Number(pillar2_pct ?? 0);
  const required = floor + Number(buffer_pct ?? 0);
  const scale = Math.max(Number(ratio_pct), required, 1) * 1.12;
  const widthOf = (pct: number): string => `${(Math.max(0, pct) / scale) * 100}%`;
  const [pillar2, buffers] = [isSet(pillar2_pct), isSet(buffer_pct)];
  const floorLabel = pillar2 ? t('Minimum with Pillar 2', 'Minimum z 2. stebrom') : t('Minimum', 'Minimum');
  return (
    <section className="ratio" aria-label={ratioName(id)}>
      <h2>{ratioName(id)}</h2>
      <div className="panel-head">
        <p className="value">{percent(ratio_pct)}</p>
        {status && <Status of={status} />}
      </div>
      <div className="gauge" aria-hidden>
        {buffers && <i className="buffer" style={{ width: widthOf(required) }} />}
        {floor > 0 && <i className="floor" style={{ width: widthOf(floor) }} />}
        <b style={{ width: widthOf(Number(ratio_pct)) }} />
      </div>
      <Facts
        of={[
          [floorLabel, percent(minimum_pct && total([minimum_pct, pillar2_pct ?? '0']))],
          [t('With buffers', 'Z blažilniki'), buffers && percent(reading.required_pct)],
          [t('Headroom', 'Razpoložljivo'), headroom && brief(headroom)],
        ]}
      />
    </section>
  );
}

export function Ratios({
  adequacy,
  leverage,
}: {
  adequacy: AdequacySection;
  leverage: LeverageSection | null;
}): ReactNode {
  const readings: Reading[] = [...adequacy.ratios];
  if (!readings.some(({ id }) => id === 'tier1') && adequacy.tier1_ratio_pct !== null)
    readings.push({
      id: 'tier1',
      ratio_pct: adequacy.tier1_ratio_pct,
      minimum_pct: null,
      headroom: null,
      status: undefined,
    });
  if (leverage) {
    const status = leverage.headroom === null ? undefined : signOf(leverage.headroom) < 0 ? 'breach' : 'met';
    readings.push({ ...leverage, id: 'leverage', status });
  }
  return (
    <div className="ratios">
      {readings.map((reading) => (
        <Ratio key={reading.id} reading={reading} />
      ))}
    </div>
  );
}
