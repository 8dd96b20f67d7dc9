import { grouped, type ExposureDetail } from '@kapital/domain';
import { basisLines, labelOf } from './figures';

/** One exposure or holding: each part's arithmetic, and under it the steps with their articles. */
export function* exposureLines({
  kind,
  id,
  counterparty_id,
  exposure_value,
  rwa,
  parts,
}: ExposureDetail): Generator<string> {
  const owner = counterparty_id === undefined ? '' : ` to ${counterparty_id}`;
  yield `${labelOf(kind)} ${id}${owner}: exposure value ${grouped(exposure_value)}, RWA ${grouped(rwa)}`;
  for (const part of parts) {
    const conversion = Number(part.ccf_pct) === 100 ? '' : ` × CCF ${part.ccf_pct} %`;
    yield `  ${labelOf(part.class)}: ${grouped(part.amount)}${conversion} at weight ${part.weight_pct} % gives RWA ${grouped(part.rwa)}`;
    yield* basisLines(part.basis, '    ');
  }
}
