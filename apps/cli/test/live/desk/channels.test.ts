import { alertMessageSchema } from '@kapital/contracts/schemas';
import { Webhook } from 'standardwebhooks';
import { eventually, serve, type Served } from '../system';
import { BREACH, Desk, WARNING } from './desk';
import { SECRET_PATH, startHttpReceiver, startMailReceiver } from './receivers';

let system: Served;
let http: Awaited<ReturnType<typeof startHttpReceiver>>;
let smtp: Awaited<ReturnType<typeof startMailReceiver>>;

beforeAll(async () => {
  [http, smtp] = await Promise.all([startHttpReceiver(), startMailReceiver()]);
  const env = {
    KAPITAL_LOG_LEVEL: 'debug',
    KAPITAL_WEBHOOK_ALLOW: '127.0.0.1',
    KAPITAL_SMTP_URL: `smtp://${smtp.host}`,
    KAPITAL_MAIL_FROM: 'kapital@bank.test',
    KAPITAL_DELIVERY_TIMEOUT_SECONDS: '300',
    KAPITAL_DELIVERY_RETRY_SECONDS: '0.1',
    KAPITAL_DELIVERY_ATTEMPTS: '4',
  };
  system = await serve({ env });
});

afterAll(async () => {
  await system.stop();
  await Promise.all([http.stop(), smtp.stop()]);
});

describe('channels', () => {
  test('a webhook is signed, and says all that is needed to act', async () => {
    const desk = await Desk.open(system, 'Žito');
    const endpoint = http.endpoint();
    const { secret } = await desk.subscribe({ url: endpoint.url });
    await desk.lend('26000000');
    await desk.lend('1');
    await endpoint.messages(2);
    const [opened, resolved] = endpoint.heard.map(({ body, headers }) =>
      alertMessageSchema.parse(new Webhook(secret!).verify(body, headers)),
    );
    expect(opened).toMatchObject({
      id: endpoint.heard[0]!.headers['webhook-id'],
      type: 'alert.opened',
      institution: desk.bank.id,
    });
    expect(opened!.data).toMatchObject({
      subject: 'A',
      name: 'Žito',
      amount: '26000000.00',
      limit: '25000000.00',
      excess: '1000000.00',
      article: expect.stringMatching(/^Art\. \d/),
      duty: expect.stringMatching(/Art\. \d/),
      cause: { kind: 'exposure', id: 'L-A', revision: 5 },
    });
    expect(resolved).toMatchObject({
      type: 'alert.resolved',
      data: { id: opened!.data.id, end_cause: { revision: 6 } },
    });
  });

  test('Slack, Teams and e-mail tell the same in their own formats', async () => {
    const desk = await Desk.open(system, 'Žito');
    const [slack, teams] = [http.endpoint(), http.endpoint()];
    await desk.subscribe({ channel: 'slack', url: slack.url });
    await desk.subscribe({ channel: 'teams', url: teams.url });
    await desk.subscribe({ channel: 'email', recipients: ['risk@bank.test', 'cfo@bank.test'] });
    await desk.lend('26000000');
    const [delivery] = await desk.deliveries([
      { status: 'delivered' },
      { status: 'delivered' },
      { status: 'delivered' },
    ]);
    const title = `[CRITICAL] large exposure breach: Žito (${desk.bank.id})`;
    expect((await slack.messages(1))[0].blocks[0]).toMatchObject({ type: 'header', text: { text: title } });
    expect(await teams.messages(1)).toMatchObject([
      {
        type: 'message',
        attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive', content: { type: 'AdaptiveCard' } }],
      },
    ]);
    const mails = smtp.to('risk@bank.test');
    expect(mails).toMatchObject([
      {
        subject: title,
        envelope: ['risk@bank.test', 'cfo@bank.test'],
        messageId: `<${delivery!.message_id}@bank.test>`,
      },
    ]);
    for (const told of [slack.heard[0]!.body, teams.heard[0]!.body, mails[0]!.text])
      for (const fact of [
        'Žito (A)',
        '26,000,000.00',
        '25,000,000.00',
        '1,000,000.00',
        'Art. ',
        'exposure L-A (revision 5)',
        'Duty: ',
      ])
        expect(told).toContain(fact);
  });

  test('mail that is put off is tried again, and an unknown recipient is shown', async () => {
    const desk = await Desk.open(system);
    await desk.subscribe({ channel: 'email', recipients: ['busy@bank.test'] });
    await desk.subscribe({ channel: 'email', recipients: ['nobody@bank.test', 'known@bank.test'] });
    await desk.lend('26000000');
    await desk.deliveries([
      {
        status: 'failed',
        attempts: 1,
        last_error: 'The mail server refused nobody@bank.test (550). It took the message for the others.',
      },
      { status: 'delivered', attempts: 2 },
    ]);
    expect([smtp.to('busy@bank.test').length, smtp.to('known@bank.test').length]).toEqual([1, 1]);
  });

  test('a desk hears only of its institution, types, severities and events', async () => {
    const [desk, other] = [await Desk.open(system), await Desk.open(system)];
    const [bySeverity, byType, elsewhere] = [http.endpoint(), http.endpoint(), http.endpoint()];
    await desk.subscribe({ url: bySeverity.url, types: [], min_severity: 'critical' });
    await desk.subscribe({ url: byType.url, types: [WARNING], events: ['resolved'] });
    await other.subscribe({ url: elsewhere.url, types: [] });
    await desk.lend('23000000');
    await desk.lend('26000000');
    await desk.deliveries([{ status: 'delivered' }, { status: 'delivered' }]);
    expect(await bySeverity.messages(1)).toMatchObject([{ type: 'alert.opened', data: { type: BREACH } }]);
    expect(await byType.messages(1)).toMatchObject([{ type: 'alert.resolved', data: { type: WARNING } }]);
    await other.deliveries([]);
  });
});

describe('failures', () => {
  test("retries keep the id, back off, and keep an alert's messages in order", async () => {
    const desk = await Desk.open(system);
    const endpoint = http.endpoint((_request, count) => (count === 1 ? 'hang up' : count < 4 ? 503 : 200));
    const { id } = await desk.subscribe({ url: endpoint.url, paused: true });
    await desk.lend('26000000');
    await desk.lend('1');
    await desk.deliveries([
      { status: 'pending', attempts: 0 },
      { status: 'pending', attempts: 0 },
    ]);
    await desk.call('PATCH', `/subscriptions/${id}`, { paused: false });
    const [resolved, opened] = await desk.deliveries([
      { event: 'resolved', status: 'delivered', attempts: 1 },
      { event: 'opened', status: 'delivered', attempts: 4, last_error: null },
    ]);
    expect(endpoint.heard.map(({ headers }) => headers['webhook-id'])).toEqual([
      ...Array(4).fill(opened!.message_id),
      resolved!.message_id,
    ]);
    // The third wait is 400 ms, less a fifth at most.
    expect(endpoint.heard[3]!.atMs - endpoint.heard[2]!.atMs).toBeGreaterThanOrEqual(315);
  });

  test('silent endpoints delay no other', async () => {
    const desk = await Desk.open(system);
    const [silent, sound] = [http.endpoint(() => 'silence'), http.endpoint()];
    // More than there are connections to the database.
    for (let count = 0; count < 12; count += 1) await desk.subscribe({ url: silent.url });
    await desk.subscribe({ url: sound.url });
    await desk.lend('26000000');
    await silent.messages(12);
    await desk.lend('26000000', 'B');
    expect(await sound.messages(2)).toMatchObject([{ data: { subject: 'A' } }, { data: { subject: 'B' } }]);
    expect(silent.heard).toHaveLength(12);
  });

  test('a breach goes ahead of a backlog of lesser alerts', async () => {
    const desk = await Desk.open(system);
    const endpoint = http.endpoint();
    const { id } = await desk.subscribe({ url: endpoint.url, types: [WARNING, BREACH], paused: true });
    await desk.lend('23000000');
    await desk.lend('26000000', 'B');
    await desk.call('PATCH', `/subscriptions/${id}`, { paused: false });
    expect((await endpoint.messages(2)).map(({ data }) => data.type)).toEqual([BREACH, WARNING]);
  });

  test('one that is given up is shown, blocks nothing, and can be sent again', async () => {
    const desk = await Desk.open(system);
    const endpoint = http.endpoint(({ body }) => (JSON.parse(body).data.subject === 'A' ? 500 : 200));
    const { id } = await desk.subscribe({ url: endpoint.url });
    await desk.lend('26000000');
    await desk.lend('26000000', 'B');
    const last_error = 'The target answered 500 Internal Server Error.';
    const [, failed] = await desk.deliveries([
      { status: 'delivered' },
      { status: 'failed', attempts: 4, next_attempt_at: null, last_error },
    ]);
    await desk.deliveries([failed!], '?status=failed');
    expect(await desk.bank.get(`/subscriptions/${id}`)).toMatchObject({ failed: 1, pending: 0 });
    expect(await desk.bank.get(`/alerts/${failed!.alert_id}`)).toMatchObject({ deliveries: [failed] });

    endpoint.answer = () => 200;
    await desk.bank.post(`/deliveries/${failed!.id}/resend`);
    await desk.deliveries([{ attempts: 1 }, { status: 'delivered', attempts: 5 }]);
    expect(endpoint.heard.at(-1)!.body).toBe(endpoint.heard[0]!.body);
  });

  test('what a vanished endpoint missed goes to its successor', async () => {
    const desk = await Desk.open(system);
    const [gone, successor] = [http.endpoint(() => 410), http.endpoint()];
    const { id } = await desk.subscribe({ url: gone.url });
    await desk.lend('26000000');
    await desk.deliveries([{ status: 'failed', attempts: 1 }]);
    expect((await desk.call('PATCH', `/subscriptions/${id}`, { url: successor.url })).body).toMatchObject({
      types: [BREACH],
    });
    expect(await desk.bank.post(`/subscriptions/${id}/resend`)).toEqual({ queued: 1 });
    expect(await successor.messages(1)).toEqual(await gone.messages(1));
  });
});

describe('subscriptions', () => {
  test('a test message verifies under both keys after a rotation', async () => {
    const desk = await Desk.open(system);
    const endpoint = http.endpoint();
    const { id, secret } = await desk.subscribe({ url: endpoint.url });
    const rotated = await desk.bank.post<{ secret: string }>(`/subscriptions/${id}/rotate-secret`);
    expect(rotated.secret).not.toBe(secret);
    await desk.bank.post(`/subscriptions/${id}/test`);
    await desk.deliveries([{ event: 'test', alert_id: null, status: 'delivered' }]);
    const { body, headers } = endpoint.heard[0]!;
    for (const key of [secret!, rotated.secret])
      expect(new Webhook(key).verify(body, headers)).toMatchObject({ type: 'subscription.test' });
  });

  test('ending one cancels what waits, and keeps the record', async () => {
    const desk = await Desk.open(system);
    const { id } = await desk.subscribe({ url: http.endpoint().url, name: 'Treasury', paused: true });
    await desk.lend('26000000');
    expect(await desk.call('DELETE', `/subscriptions/${id}`)).toEqual({ status: 200, body: { cancelled: 1 } });
    await desk.lend('1');
    const [cancelled] = await desk.deliveries([{ status: 'cancelled', subscription_name: 'Treasury' }]);
    expect((await desk.call('POST', `/deliveries/${cancelled!.id}/resend`)).status).toBe(409);
    expect(await desk.bank.get('/subscriptions')).toEqual({ items: [], next: null });
  });

  test("another institution's ids, and text that is no id, are unknown", async () => {
    const [desk, other] = [await Desk.open(system), await Desk.open(system)];
    const { id } = await desk.subscribe({ url: http.endpoint().url });
    await desk.lend('26000000');
    const [delivery] = await desk.deliveries([{ status: 'delivered' }]);
    const calls = [
      ...['GET', 'PATCH', 'DELETE'].map((method) => [method, `/subscriptions/${id}`]),
      ...['test', 'resend', 'rotate-secret'].map((action) => ['POST', `/subscriptions/${id}/${action}`]),
      ['POST', `/deliveries/${delivery!.id}/resend`],
      ['GET', `/alerts/${delivery!.alert_id}`],
      ['POST', `/alerts/${delivery!.alert_id}/acknowledge`],
    ] as [string, string][];
    for (const [method, route] of calls)
      for (const path of [route, route.replace(/[\da-f-]{36}/, '__proto__')])
        expect(await other.call(method, path)).toMatchObject({
          status: 404,
          body: { detail: expect.stringMatching(/^This institution has no/) },
        });
  });

  test.each([
    [{ types: ['large_exposure_breech'] }, /types\.0: .*"large_exposure_breach"/],
    [{ severity: 'critical' }, /Unrecognized key: "severity"/],
    [{ url: 'file:///hook' }, /url: must be an http or https URL/],
    [{ url: undefined }, /webhook needs `url`/],
    [{ channel: 'email', recipients: ['risk@bank.test'] }, /takes no `url`/],
    [{ channel: 'email', url: undefined, recipients: ['a@bank.test\r\nBcc: b@bank.test'] }, /recipients\.0/],
    [{ name: 'a\u0000b' }, /name: must be one line/],
    [{ events: ['opened'], min_escalation: 1 }, /No alert has escalated when it opens/],
  ])('%j is refused', async (fields, detail) => {
    const desk = await Desk.open(system);
    await expect(desk.subscribe({ url: http.endpoint().url, ...fields })).rejects.toMatchObject({
      problem: { status: 400, detail: expect.stringMatching(detail) },
    });
  });

  test('no list and no log holds a key or the path of a URL', async () => {
    const desk = await Desk.open(system);
    const { id } = await desk.subscribe({ url: http.endpoint(() => 403).url.replace('//', '//desk:open-sesame@') });
    await desk.lend('26000000');
    const deliveries = await desk.deliveries([{ status: 'failed' }]);
    const listed = await desk.bank.get('/subscriptions');
    expect(listed).toMatchObject({
      items: [{ id, target: http.origin, last_error: 'The target answered 403 Forbidden.' }],
    });
    await eventually(() => expect(system.output()).toContain(id));
    expect(JSON.stringify([listed, deliveries]) + system.output()).not.toMatch(
      new RegExp(`whsec_|open-sesame|${SECRET_PATH}|"level":"error"`),
    );
  });
});
