import type { Alert } from '@kapital/contracts';
import { alertDetailSchema } from '@kapital/contracts/schemas';
import { eventually, serve, type Served } from '../system';
import { BREACH, Desk, WARNING } from './desk';
import { startHttpReceiver, startMailReceiver } from './receivers';

let system: Served;
let http: Awaited<ReturnType<typeof startHttpReceiver>>;

const ALLOWED = { KAPITAL_WEBHOOK_ALLOW: '127.0.0.1', KAPITAL_DELIVERY_RETRY_SECONDS: '0.1' };

beforeAll(async () => {
  http = await startHttpReceiver();
  system = await serve({ env: { KAPITAL_WEBHOOK_ALLOW: '', KAPITAL_SMTP_URL: '' } });
});

afterAll(async () => {
  await system.stop();
  http.stop();
});

async function restart(desk: Desk, signal: NodeJS.Signals, env: NodeJS.ProcessEnv) {
  await system.end(signal);
  system = await serve({ data: system.data, env });
  return desk.on(system);
}

async function historyOf(desk: Desk, { id }: Pick<Alert, 'id'>) {
  return alertDetailSchema.parse(await desk.bank.get(`/alerts/${id}`)).history.map(({ event }) => event);
}

describe('with the default settings', () => {
  test('a loopback target and e-mail are refused, with the setting that would allow them', async () => {
    const desk = await Desk.open(system);
    const endpoint = http.endpoint();
    for (const channel of ['webhook', 'slack', 'teams'])
      await expect(desk.subscribe({ channel, url: endpoint.url })).rejects.toThrow(/KAPITAL_WEBHOOK_ALLOW.*422/);
    await expect(desk.subscribe({ channel: 'email', recipients: ['risk@bank.test'] })).rejects.toThrow(
      /KAPITAL_SMTP_URL.*422/,
    );
    expect(endpoint.heard).toEqual([]);
  });

  test('an acknowledgement is kept, streamed and filtered on, until the excess doubles', async () => {
    const desk = await Desk.open(system);
    const listening = await desk.bank.listen(BREACH, 4);
    await desk.lend('26000000');
    const [alert] = await desk.bank.alerts('open', BREACH);
    expect(Date.parse(alert!.escalates_at!) - Date.parse(alert!.opened_at)).toBe(900_000);
    const comment = 'Selling 1 m.\n\nevent: resolved';
    const acknowledge = () => desk.bank.post(`/alerts/${alert!.id}/acknowledge`, { comment });
    const acknowledged = await acknowledge();
    expect(acknowledged).toMatchObject({
      status: 'open',
      escalates_at: null,
      acknowledgement: { by: 'administrator', comment },
    });
    expect(await acknowledge()).toEqual(acknowledged);

    const unseen = async () =>
      (await desk.bank.get<{ items: Alert[] }>('/alerts?acknowledged=false&severity=critical')).items;
    await desk.lend('26999999.99');
    expect(await unseen()).toEqual([]);
    await desk.lend('27000000');
    expect(await unseen()).toMatchObject([{ id: alert!.id, excess: '2000000.00' }]);
    await desk.lend('1');
    const events = ['opened', 'acknowledged', 'worsened', 'resolved'];
    expect(await historyOf(desk, alert!)).toEqual(events);
    expect((await listening.events).map(({ event }) => event)).toEqual(events);
  });

  test('a figure that hovers at the warning line raises two alerts, and every breach gets through', async () => {
    const desk = await Desk.open(system);
    for (let round = 0; round < 4; round += 1) {
      await desk.lend('22500000');
      await desk.lend('22499999.99');
    }
    expect(await desk.bank.alerts('all', WARNING)).toMatchObject([
      { status: 'open', damped: true, resolves_at: expect.any(String) },
      { status: 'resolved', damped: false },
    ]);
    for (let round = 0; round < 3; round += 1) {
      await desk.lend('25000000.01');
      expect(await desk.bank.alerts('open', BREACH)).toHaveLength(1);
      await desk.lend('25000000');
      expect(await desk.bank.alerts('open', BREACH)).toEqual([]);
    }
    expect(await desk.bank.alerts('all', BREACH)).toHaveLength(3);
  });

  test('a warning on the way into a breach and out of it is no flap', async () => {
    const desk = await Desk.open(system);
    for (const amount of ['23000000', '26000000', '23000000', '1']) await desk.lend(amount);
    expect(await desk.bank.alerts('all', WARNING)).toMatchObject([{ status: 'resolved' }, { status: 'resolved' }]);
  });

  test('a rebuild keeps an alert, its acknowledgement and its silence', async () => {
    const desk = await Desk.open(system);
    await desk.lend('26000000');
    const [alert] = await desk.bank.alerts('open', BREACH);
    const acknowledged = await desk.bank.post(`/alerts/${alert!.id}/acknowledge`, { comment: 'Known.' });
    await desk.bank.post('/log/replay');
    await desk.bank.result();
    expect(await desk.bank.alerts('all', BREACH)).toEqual([acknowledged]);
    expect(await historyOf(desk, alert!)).toEqual(['opened', 'acknowledged']);
  });

  test("a country's internal limit raises an alert below the law's", async () => {
    const desk = await Desk.open(system);
    await desk.bank.send([{ kind: 'internal_limit', id: 'HOME', country: 'SI', amount: '15000000' }]);
    await desk.lend('8000000');
    await desk.lend('8000000', 'B');
    expect(await desk.bank.get('/alerts?type=internal_limit_breach&subject=HOME:SI')).toMatchObject({
      items: [{ severity: 'critical', excess: '1000000.00', cause: { id: 'L-B' } }],
    });
  });
});

describe('across restarts', () => {
  test('alerts escalate to the next desk unless acknowledged, and damped ones resolve, with no new record', async () => {
    let desk = await restart(await Desk.open(system), 'SIGTERM', {
      ...ALLOWED,
      KAPITAL_ESCALATE_CRITICAL_SECONDS: '3',
      KAPITAL_DAMPING_SECONDS: '3',
    });
    const head = http.endpoint();
    await desk.subscribe({ url: head.url, min_escalation: 2 });
    await desk.lend('26000000');
    const [seen] = await desk.bank.alerts('open', BREACH);
    await desk.bank.post(`/alerts/${seen!.id}/acknowledge`);
    for (const amount of ['23000000', '1', '23000000', '1', '26000000']) await desk.lend(amount, 'B');

    desk = await restart(desk, 'SIGKILL', { ...ALLOWED, KAPITAL_ESCALATE_CRITICAL_SECONDS: '0.2' });
    expect(await head.messages(2)).toMatchObject([
      { type: 'alert.escalated', data: { subject: 'B', escalation: 2 } },
      { type: 'alert.escalated', data: { subject: 'B', escalation: 3, escalates_at: null } },
    ]);
    expect(await historyOf(desk, seen!)).toEqual(['opened', 'acknowledged']);
    await eventually(async () =>
      expect(await desk.bank.alerts('all', WARNING)).toMatchObject([
        { status: 'resolved', damped: true },
        { status: 'resolved' },
      ]),
    );
  });

  test.each(['SIGTERM', 'SIGKILL'] as const)('a message under way at %s is sent again', async (signal) => {
    const env = { ...ALLOWED, KAPITAL_DELIVERY_TIMEOUT_SECONDS: '2' };
    let desk = await restart(await Desk.open(system), 'SIGTERM', env);
    const endpoint = http.endpoint(() => 'silence');
    await desk.subscribe({ url: endpoint.url });
    await desk.lend('26000000');
    const [first] = await endpoint.messages(1);
    endpoint.answer = () => 200;
    desk = await restart(desk, signal, env);
    await desk.deliveries([{ status: 'delivered' }]);
    expect(await endpoint.messages(2)).toEqual([first, first]);
  });

  test('an attempt ends at its time limit, a withdrawn allowance stops the next, and no password goes without TLS', async () => {
    let desk = await restart(await Desk.open(system), 'SIGTERM', {
      ...ALLOWED,
      KAPITAL_DELIVERY_TIMEOUT_SECONDS: '0.3',
    });
    const endpoint = http.endpoint(() => 'silence');
    const { id } = await desk.subscribe({ url: endpoint.url });
    await desk.bank.post(`/subscriptions/${id}/test`);
    const [sent] = await desk.deliveries([{ status: 'failed', last_error: 'The target gave no answer in time.' }]);

    const smtp = await startMailReceiver();
    try {
      desk = await restart(desk, 'SIGTERM', {
        KAPITAL_SMTP_URL: `smtp://kapital:open-sesame@${smtp.host}`,
        KAPITAL_MAIL_FROM: 'kapital@bank.test',
      });
      await desk.bank.post(`/deliveries/${sent!.id}/resend`);
      await desk.deliveries([
        { status: 'failed', attempts: 2, last_error: expect.stringContaining('KAPITAL_WEBHOOK_ALLOW') },
      ]);
      expect(endpoint.heard).toHaveLength(1);

      const mail = await desk.subscribe({ channel: 'email', recipients: ['risk@bank.test'] });
      await desk.bank.post(`/subscriptions/${mail.id}/test`);
      await desk.deliveries(
        [{ status: 'failed', last_error: expect.stringContaining('ETLS') }],
        `?subscription_id=${mail.id}`,
      );
      expect(smtp.logins).toEqual([]);
      expect(system.output()).not.toContain('open-sesame');
    } finally {
      await smtp.stop();
    }
  });
});
