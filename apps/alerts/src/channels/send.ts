import type { Channel } from '@kapital/contracts';
import type { AlertsSettings } from '../settings';
import { abandonedOn, DeliveryFailure } from './failure';
import { mailTextOf, slackMessageOf, teamsMessageOf } from './formats';
import { sendMail } from './mail';
import type { Message } from './message';
import { post } from './post';
import { signedHeaders, type SigningKey } from './signature';
import type { TargetGuard } from './target-guard';
import { wordingOf } from './wording';

export const NO_MAIL_SERVER = 'No mail server is set. The operator can set KAPITAL_SMTP_URL and KAPITAL_MAIL_FROM.';

export interface Destination {
  readonly channel: Channel;
  readonly url?: string;
  readonly recipients?: readonly string[];
  readonly keys: readonly SigningKey[];
}

interface Means extends Pick<AlertsSettings, 'mail' | 'publicUrl'> {
  readonly guard: TargetGuard;
  readonly signal: AbortSignal;
}

type Sender = (message: Message, destination: Destination, means: Means) => Promise<void>;

function chatSender(format: typeof slackMessageOf): Sender {
  return (message, { url = '' }, { publicUrl, guard, signal }) =>
    post({ url, body: JSON.stringify(format(wordingOf(message, publicUrl))) }, guard, signal);
}

const SENDERS: Readonly<Record<Channel, Sender>> = {
  webhook(message, { url = '', keys }, { guard, signal }) {
    const body = JSON.stringify(message);
    return post({ url, body, headers: signedHeaders(message.id, body, keys, Date.now()) }, guard, signal);
  },
  slack: chatSender(slackMessageOf),
  teams: chatSender(teamsMessageOf),
  async email(message, { recipients = [] }, { mail, publicUrl, signal }) {
    if (!mail) throw new DeliveryFailure(NO_MAIL_SERVER);
    const wording = wordingOf(message, publicUrl);
    const thread = message.type === 'subscription.test' ? undefined : message.data.id;
    const content = { subject: wording.title, text: mailTextOf(wording), date: new Date(message.timestamp) };
    await sendMail({ id: message.id, thread, recipients, ...content }, mail, signal);
  },
};

/** One attempt. It ends when the signal does, whatever the other side is doing. */
export function send(message: Message, destination: Destination, means: Means): Promise<void> {
  return abandonedOn(means.signal, SENDERS[destination.channel](message, destination, means));
}
