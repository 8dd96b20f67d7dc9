import type { GroupLink, GroupMember, Page } from '@kapital/contracts';
import type { ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { useAnswer } from '../../api/queries';
import { Chart, type Canvas } from '../../charts/chart';
import { linkType } from '../../locale/credit-terms';
import { amount, brief } from '../../locale/formats';
import { t } from '../../locale/language';
import { navigate } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Loaded } from '../../widgets/states';
import { layOut, type Spot } from './graph-layout';

const DRAWN_MAX = 30;
const LANE_PX = 62;
const MARGIN_PX = { top: 26, bottom: 58 };

interface Node extends Spot {
  readonly id: string;
  readonly name: string;
  readonly gross: string | undefined;
}

function nodesOf(members: readonly GroupMember[], links: readonly GroupLink[]): Node[] {
  const known = new Map(members.map((member) => [member.id, member]));
  const names = new Map([
    ...links.flatMap((link) => [[link.from_id, link.from_name] as const, [link.to_id, link.to_name] as const]),
    ...members.map(({ id, name }) => [id, name] as const),
  ]);
  const spots = layOut(
    [...names.keys()],
    links.map(({ from_id, to_id }) => [from_id, to_id]),
  );
  return [...spots].map(([id, spot]) => ({ id, name: names.get(id) ?? id, gross: known.get(id)?.gross, ...spot }));
}

export function linkText({ type, rebutted, joins }: GroupLink): string {
  if (joins) return linkType(type);
  return `${linkType(type)} (${rebutted ? t('rebutted', 'ovrženo') : t('does not count', 'se ne šteje')})`;
}

function seriesOf(nodes: readonly Node[], links: readonly GroupLink[], canvas: Canvas): object {
  const columns = Math.max(...nodes.map(({ depth }) => depth)) + 1;
  const largest = Math.max(1, ...nodes.map(({ gross }) => Number(gross ?? 0)));
  const indexOf = new Map(nodes.map(({ id }, at) => [id, at]));
  return {
    type: 'graph',
    coordinateSystem: 'cartesian2d',
    edgeSymbol: ['none', 'arrow'],
    edgeSymbolSize: 8,
    label: {
      show: true,
      position: 'bottom',
      distance: 3,
      color: canvas.ink,
      fontSize: 11,
      lineHeight: 13,
      width: canvas.width / columns - 10,
      overflow: 'truncate',
      textBorderColor: canvas.surface,
      textBorderWidth: 3,
    },
    // Parties go by their place in the list, since ECharts gives an id that looks like a number another meaning.
    data: nodes.map(({ name, gross, depth, lane }) => ({
      value: [depth, lane],
      symbolSize: 11 + 19 * Math.sqrt(Math.max(0, Number(gross ?? 0)) / largest),
      itemStyle:
        Number(gross ?? 0) > 0
          ? { color: canvas.main }
          : { color: canvas.surface, borderColor: canvas.muted, borderWidth: 1.5 },
      label: { formatter: () => (gross ? `${name}\n${brief(gross)}` : name) },
      tooltip: { formatter: () => `${name}\n${amount(gross)}` },
      signature: [name, gross],
    })),
    links: links.map((link) => ({
      source: indexOf.get(link.from_id),
      target: indexOf.get(link.to_id),
      lineStyle: {
        color: canvas.muted,
        opacity: link.joins ? 0.8 : 0.5,
        width: 1.3,
        type: !link.joins ? 'dotted' : link.type === 'control' ? 'solid' : 'dashed',
      },
      tooltip: { formatter: () => linkText(link) },
    })),
  };
}

export function GroupGraph({ id }: { id: string }): ReactNode {
  const { api, page } = usePlace();
  const members = useAnswer<Page<GroupMember>>(withQuery(api('groups', id, 'members'), { limit: DRAWN_MAX }));
  const links = useAnswer<Page<GroupLink>>(withQuery(api('groups', id, 'links'), { limit: DRAWN_MAX }));
  if (!members.data) return <Loaded query={members}>{() => null}</Loaded>;
  const { items, next } = members.data;
  return (
    <Loaded query={links}>
      {(found) => {
        const nodes = nodesOf(items, found.items);
        const [depths, lanes] = [
          Math.max(...nodes.map(({ depth }) => depth)),
          Math.max(...nodes.map(({ lane }) => lane)),
        ];
        return (
          <>
            <div className="graph" tabIndex={0} role="group" aria-label={t('Graph', 'Graf')}>
              <Chart
                label={t('The members and links of the tables below', 'Člani in povezave iz spodnjih tabel')}
                height={Math.max(200, lanes * LANE_PX + MARGIN_PX.top + MARGIN_PX.bottom)}
                onPick={(at) => navigate(page('credit-risk', 'clients', nodes[at]?.id ?? ''))}
                option={(canvas) => ({
                  grid: { ...MARGIN_PX, left: 0, right: 0, outerBoundsMode: 'none' },
                  xAxis: { show: false, min: -0.5, max: depths + 0.5 },
                  yAxis: { show: false, inverse: true, min: lanes > 0 ? 0 : -1, max: lanes || 1 },
                  series: seriesOf(nodes, found.items, canvas),
                })}
              />
            </div>
            <small>
              {t(
                'Area follows gross exposure. Solid arrows are control, dashed ones other ties, and dotted ones do not count.',
                'Velikost sledi bruto izpostavljenosti. Polne puščice so obvladovanje, črtkane druge vezi, pikčaste se ne štejejo.',
              )}{' '}
              {(next ?? found.next) && (
                <strong>
                  {t(
                    `Only the ${DRAWN_MAX} largest members and the first ${DRAWN_MAX} links are drawn; the tables have them all.`,
                    `Narisanih je le ${DRAWN_MAX} največjih članov in prvih ${DRAWN_MAX} povezav; v tabelah so vsi.`,
                  )}
                </strong>
              )}
            </small>
          </>
        );
      }}
    </Loaded>
  );
}
