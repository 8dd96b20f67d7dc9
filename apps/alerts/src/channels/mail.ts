import { once } from 'node:events';
import { connect } from 'node:net';
import { createTransport } from 'nodemailer';
import { codeOf, DeliveryFailure } from './failure';

export interface MailSettings {
  readonly url: string;
  readonly from: string;
}

export interface Mail {
  readonly id: string;
  /** The messages of one thread are shown together. */
  readonly thread?: string;
  readonly recipients: readonly string[];
  readonly subject: string;
  readonly text: string;
  readonly date: Date;
}

interface MailServer {
  readonly host: string;
  readonly port: number;
  readonly secure: boolean;
  readonly auth?: { readonly user: string; readonly pass: string };
}

interface SmtpError {
  readonly responseCode?: number;
  readonly recipient?: string;
  readonly rejectedErrors?: readonly SmtpError[];
}

const DEFAULT_PORTS: Readonly<Record<string, number>> = { 'smtp:': 25, 'smtps:': 465 };

function serverOf(url: string): MailServer {
  const { protocol, hostname, port, username, password, search } = new URL(url);
  const defaultPort = DEFAULT_PORTS[protocol];
  if (defaultPort === undefined || hostname === '' || search !== '') throw new Error('Not the URL of a mail server.');
  return {
    host: hostname.replace(/^\[|\]$/g, ''),
    port: Number(port) || defaultPort,
    secure: protocol === 'smtps:',
    auth: username ? { user: decodeURIComponent(username), pass: decodeURIComponent(password) } : undefined,
  };
}

export function isSmtpUrl(url: string): boolean {
  try {
    serverOf(url);
    return true;
  } catch {
    return false;
  }
}

function refusalOf(refusals: readonly SmtpError[], othersHaveIt: boolean): DeliveryFailure {
  const refused = refusals.map(({ recipient, responseCode }) => `${recipient} (${responseCode})`).join(', ');
  return new DeliveryFailure(
    `The mail server refused ${refused}.${othersHaveIt ? ' It took the message for the others.' : ''}`,
    {
      permanent: refusals.every(({ responseCode = 0 }) => responseCode >= 500),
    },
  );
}

function failureOf(error: unknown): DeliveryFailure {
  const { rejectedErrors, responseCode } = error as SmtpError;
  if (rejectedErrors?.length) return refusalOf(rejectedErrors, false);
  // These are Node's words, such as what is wrong with a certificate, and never the server's.
  if (codeOf(error) === 'ESOCKET')
    return new DeliveryFailure(`The connection to the mail server failed (${(error as Error).message}).`);
  return new DeliveryFailure(
    `The mail server did not take the message (${[codeOf(error), responseCode].filter(Boolean).join(' ')}).`,
  );
}

/** The server is the operator's choice, so the guard on targets does not apply. A password goes only over TLS. */
export async function sendMail(mail: Mail, { url, from }: MailSettings, signal: AbortSignal): Promise<void> {
  const server = serverOf(url);
  const domain = from.slice(from.lastIndexOf('@') + 1);
  // Our own socket, because nodemailer cannot be told to give up.
  const connection = connect({ host: server.host, port: server.port, signal }).on('error', () => undefined);
  const send = async (): Promise<unknown> => {
    await once(connection, 'connect');
    return createTransport({ ...server, connection, requireTLS: server.auth !== undefined }).sendMail({
      from: { name: 'Kapital', address: from },
      to: [...mail.recipients],
      subject: mail.subject,
      text: mail.text,
      date: mail.date,
      messageId: `<${mail.id}@${domain}>`,
      references: mail.thread && `<${mail.thread}@${domain}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  };
  const { rejectedErrors } = (await send()
    .catch((error: unknown) => Promise.reject(failureOf(error)))
    .finally(() => connection.destroy())) as SmtpError;
  if (rejectedErrors?.length) throw refusalOf(rejectedErrors, true);
}
