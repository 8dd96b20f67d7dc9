import type { ReactNode } from 'react';
import { t } from '../locale/language';
import { Icon, type IconName } from './icon';

export type Tone = 'good' | 'info' | 'warning' | 'critical' | 'plain';

/** Each tone has a shape of its own, so that nothing is told by colour alone. */
export const TONE_ICONS: Readonly<Record<Tone, IconName | undefined>> = {
  good: 'check',
  info: 'info',
  warning: 'caution',
  critical: 'stop',
  plain: undefined,
};

export function Badge({
  tone,
  icon = TONE_ICONS[tone],
  children,
}: {
  tone: Tone;
  icon?: IconName;
  children: ReactNode;
}): ReactNode {
  return (
    <span className={`badge ${tone}`}>
      {icon && <Icon name={icon} />}
      {children}
    </span>
  );
}

const STATUSES = {
  met: ['good', 'Met', 'Doseženo'],
  within: ['good', 'Within', 'V mejah'],
  in_buffer: ['warning', 'In buffer', 'V blažilniku'],
  breach: ['critical', 'Breach', 'Kršitev'],
  large: ['info', 'Large', 'Velika'],
  below: ['plain', 'Not large', 'Ni velika'],
  critical: ['critical', 'Critical', 'Kritično'],
  warning: ['warning', 'Warning', 'Svarilo'],
  info: ['info', 'Notice', 'Obvestilo'],
  resolved: ['good', 'Resolved', 'Razrešeno'],
  delivered: ['good', 'Delivered', 'Dostavljeno'],
  pending: ['info', 'Waiting', 'Čaka'],
  failed: ['critical', 'Failed', 'Neuspešno'],
  cancelled: ['plain', 'Cancelled', 'Preklicano'],
} as const satisfies Record<string, readonly [Tone, string, string]>;

export type StatusName = keyof typeof STATUSES;

export function Status({ of }: { of: StatusName }): ReactNode {
  const [tone, english, slovenian] = STATUSES[of];
  return <Badge tone={tone}>{t(english, slovenian)}</Badge>;
}
