import type { Alert, AlertMessage, Cause } from '@kapital/contracts';
import { formatCitation, grouped } from '@kapital/domain';
import type { Message } from './message';

/** A message as people read it. All of it is plain text, which each format must keep plain. */
export interface Wording {
  readonly title: string;
  readonly text: string;
  readonly facts: readonly (readonly [label: string, value: string])[];
  readonly tone: 'bad' | 'doubtful' | 'good' | 'neutral';
  readonly link?: string;
}

const TONES = { critical: 'bad', warning: 'doubtful', info: 'neutral' } as const;

const HEADINGS: Readonly<Record<AlertMessage['type'], (alert: Alert) => string>> = {
  'alert.opened': ({ severity }) => severity.toUpperCase(),
  'alert.worsened': ({ severity }) => `${severity.toUpperCase()}, WORSENED`,
  'alert.escalated': ({ severity, escalation }) => `${severity.toUpperCase()}, ESCALATION ${escalation}`,
  'alert.acknowledged': () => 'ACKNOWLEDGED',
  'alert.resolved': () => 'RESOLVED',
};

const shown = (amount?: string): string | undefined => amount && grouped(amount);
const inUtc = (time: string): string => `${time.slice(0, 10)} ${time.slice(11, 19)} UTC`;
const causeInWords = (cause: Cause | null): string | null =>
  cause && `${cause.kind.replaceAll('_', ' ')} ${cause.id} (revision ${cause.revision})`;

function textOf({ type, data: { message, acknowledgement, opened_at } }: AlertMessage): string {
  if (type === 'alert.resolved') return `This no longer holds: ${message}`;
  if (type === 'alert.escalated')
    return `Nobody has acknowledged this alert, open since ${inUtc(opened_at)}. ${message}`;
  if (type === 'alert.acknowledged') return `${acknowledgement?.by} has acknowledged this alert. ${message}`;
  return message;
}

function factsOf({ data: alert, timestamp }: AlertMessage): Wording['facts'] {
  const { name, subject, act, article, excess } = alert;
  const facts: [string, string | null | undefined][] = [
    ['Institution', alert.institution],
    ['Subject', name && name !== subject ? `${name} (${subject})` : subject],
    ['Amount', shown(alert.amount)],
    ['Limit', shown(alert.limit)],
    ['Excess', excess === '0.00' ? undefined : shown(excess)],
    ['Article', act && article && formatCitation({ act, article })],
    ['Caused by', causeInWords(alert.cause)],
    ['Ended by', causeInWords(alert.end_cause)],
    ['Duty', alert.duty],
    ['Comment', alert.acknowledgement?.comment],
    ['Time', inUtc(timestamp)],
    ['Alert', alert.id],
  ];
  return facts.flatMap(([label, value]) => (value ? [[label, value] as const] : []));
}

export function wordingOf(message: Message, link?: string): Wording {
  if (message.type === 'subscription.test') {
    const text = `${message.data.by} sent this test. Alerts will reach you the same way.`;
    return { title: 'Test from Kapital', text, facts: [['Institution', message.institution]], tone: 'neutral', link };
  }
  const { type, data: alert } = message;
  const what = `${alert.type.replaceAll('_', ' ')}: ${alert.name ?? alert.subject}`;
  return {
    title: `[${HEADINGS[type](alert)}] ${what} (${alert.institution})`.replace(/[\s\p{Cc}]+/gu, ' '),
    text: textOf(message),
    facts: factsOf(message),
    tone: type === 'alert.resolved' ? 'good' : type === 'alert.acknowledged' ? 'neutral' : TONES[alert.severity],
    link,
  };
}
