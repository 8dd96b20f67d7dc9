import { ROLES, type Alert, type HistoryEntry, type Page } from '@kapital/contracts';
import { auditEntrySchema, type ApiKey, type AuditEntry, type RouteEntry } from '@kapital/contracts/schemas';
import { ApiClient } from '../../src/client/api-client';
import { Bank, loan, party } from './bank';
import { keyFor, openStream, outcomeOf, request, type Access } from './callers';
import { eventually, kapitalAgainst, serve, type Served } from './system';

let system: Served;
let own: Bank;
let other: Bank;

beforeAll(async () => {
  system = await serve({ env: { KAPITAL_LOG_LEVEL: 'debug', KAPITAL_WEBHOOK_ALLOW: '127.0.0.1' } });
  [own, other] = [await Bank.open(system), await Bank.open(system)];
});
afterAll(() => system.stop());

const itemsOf = async <Item>({ url, token }: Access, path: string) => {
  const items = [];
  for await (const item of new ApiClient(url, token).items<Item>(path)) items.push(item);
  return items;
};

describe("every route in the server's own table", () => {
  const PUBLIC = /^(GET|HEAD) \/(healthz|readyz|metrics|docs(\/.*)?|asyncapi\.json|assets\/\*|i\/\*|)$/;
  const NARROWED = ['/v1/me', '/v1/institutions', '/v1/keys', '/v1/keys/:key', '/v1/audit'];
  // Filled only from Kafka, so the tests of that transport show that it is narrowed.
  const REJECTED = '/v1/rejected';
  const STORE_NOTHING = /\/what-if$/;
  const nameOf = ({ method, path }: RouteEntry) => `${method} ${path}`;
  let guarded: RouteEntry[];

  beforeAll(async () => {
    guarded = (await itemsOf<RouteEntry>(system, '/v1/routes')).filter((route) => !PUBLIC.test(nameOf(route)));
  });

  /** The routes that do not answer as expected, each with what it did answer. */
  async function exceptions(routes: RouteEntry[], caller: Access, institution: string, expected: RegExp) {
    expect(routes.length).toBeGreaterThan(0);
    const found = [];
    for (const route of routes) {
      const path = route.path.replace(':institution', institution).replace(/:\w+|\*/g, 'x');
      const outcome = await outcomeOf(request(caller, route.method, path));
      if (!expected.test(outcome)) found.push(`${nameOf(route)}: ${outcome}`);
    }
    return found;
  }

  test('names a role, and the table holds all that the API reference does', async () => {
    expect(guarded.filter(({ role }) => role === 'anyone' || role === 'nobody')).toEqual([]);
    const { paths } = await own.client.json<{ paths: object }>('/docs/openapi.json');
    const documented = Object.keys(paths).filter((path) => path.startsWith('/v1'));
    expect(guarded.map(({ path }) => path.replace(/:(\w+)/g, '{$1}'))).toEqual(expect.arrayContaining(documented));
  });

  test('is audited if it can change anything', () => {
    const unaudited = guarded.filter(({ method, audited }) => !/GET|HEAD/.test(method) && !audited);
    expect(unaudited.filter(({ path }) => !STORE_NOTHING.test(path))).toEqual([]);
  });

  test('refuses no token, a made-up one, a misspelt key and a revoked key', async () => {
    const [valid, revoked] = [await keyFor(system, 'administrator', null), await keyFor(system, 'administrator', null)];
    await request(system, 'DELETE', `/v1/keys/${revoked.id}`);
    const misspelt = valid.token.slice(0, -1) + (valid.token.endsWith('A') ? 'B' : 'A');
    for (const token of ['', 'made-up', misspelt, revoked.token])
      expect(await exceptions(guarded, { url: system.url, token }, own.id, /^401/)).toEqual([]);
  });

  test.each(ROLES)('lets a %s through only as far as the role goes', async (role) => {
    const key = await keyFor(system, role, null);
    const { id } = await Bank.open(system);
    const isAbove = (route: RouteEntry) => ROLES.findIndex((each) => each === route.role) > ROLES.indexOf(role);
    if (role !== 'administrator')
      expect(await exceptions(guarded.filter(isAbove), key, id, /^403( role-too-low)?$/)).toEqual([]);
    const within = guarded.filter((route) => !isAbove(route) && route.method !== 'HEAD');
    expect(await exceptions(within, key, id, /^(?!401|403|500)/)).toEqual([]);
  });

  test("refuses another institution's administrator, unless it narrows its answer", async () => {
    const key = await keyFor(system, 'administrator', [other.id]);
    const closed = guarded.filter(({ path }) => !NARROWED.includes(path) && !path.startsWith(REJECTED));
    expect(await exceptions(closed, key, own.id, /^403( other-institution)?$/)).toEqual([]);
    await keyFor(system, 'viewer', [own.id, other.id]);
    for (const path of NARROWED.filter((each) => !each.includes(':'))) {
      const text = await (await request(key, 'GET', path)).text();
      expect([path, text.includes(other.id)]).toEqual([path, true]);
      expect([path, text.includes(own.id)]).toEqual([path, false]);
    }
  });
});

test.each([
  ['viewer', [200, 403, 403, 403]],
  ['feeder', [200, 202, 403, 403]],
  ['risk_officer', [200, 202, 200, 403]],
  ['administrator', [200, 202, 200, 200]],
] as const)('a %s supposes, sends, reads the audit trail and lists keys: %j', async (role, statuses) => {
  const key = await keyFor(system, role, [own.id]);
  const answers = [
    request(key, 'POST', `${own.path}/what-if`, []),
    request(key, 'POST', `${own.path}/records`, []),
    request(key, 'GET', `${own.path}/audit`),
    request(key, 'GET', '/v1/keys'),
  ];
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual(statuses);
});

describe('keys', () => {
  test('kapital keys makes, lists and revokes a key, whose stream then ends', async () => {
    const made = await kapitalAgainst(
      system,
      'keys',
      'create',
      'core',
      '--role',
      'feeder',
      '--institution',
      own.id,
      '--expires',
      '2999-12-31',
    );
    const key = { url: system.url, token: made.stdout.trim() };
    const identity = { name: 'core', role: 'feeder', institutions: [own.id], expires_at: '2999-12-31T23:59:59.999Z' };
    expect(await (await request(key, 'GET', '/v1/me')).json()).toEqual(identity);
    await new Bank(key, own.id).send([party('K')]);
    expect((await own.get<Page<HistoryEntry>>('/records/counterparty/K/history')).items).toMatchObject([
      { actor: 'core' },
    ]);
    const listed = (await kapitalAgainst(system, 'keys', 'list')).stdout;
    expect(listed).toMatch(/core +feeder .* active/);
    expect(listed).not.toContain(key.token.slice(-20));

    const [stream, bystander] = [await openStream(key, own.path), await openStream(system, own.path)];
    expect((await kapitalAgainst(system, 'keys', 'revoke', key.token)).stdout).toMatch(/^Revoked the key \w+ of core/);
    await stream.ended;
    expect(bystander.isOpen).toBe(true);
    bystander.close();
    expect(await outcomeOf(request(key, 'GET', '/v1/me'))).toBe('401 unauthenticated');
    await eventually(async () => {
      const stored = (await itemsOf<ApiKey>(system, '/v1/keys?limit=3')).find(({ name }) => name === 'core');
      expect(stored).toMatchObject({ status: 'revoked', last_used_at: expect.any(String) });
    });
  });

  test('a key reaches every institution only when that is asked for', async () => {
    expect(await kapitalAgainst(system, 'keys', 'create', 'x', '--role', 'viewer')).toMatchObject({
      status: 2,
      stdout: '',
    });
    for (const fields of [
      {},
      { institutions: [] },
      { institutions: null, name: 'Administrator' },
      { institutions: ['\0'] },
    ])
      expect(await outcomeOf(request(system, 'POST', '/v1/keys', { name: 'x', role: 'viewer', ...fields }))).toBe(
        '400 bad-body',
      );
  });

  test('a bound administrator can neither make nor revoke a key that reaches further', async () => {
    const bound = await keyFor(system, 'administrator', [own.id]);
    for (const institutions of [null, [other.id], [own.id, other.id]]) {
      await expect(keyFor(bound, 'viewer', institutions)).rejects.toMatchObject({ problem: { status: 403 } });
      const wider = await keyFor(system, 'viewer', institutions);
      expect(await outcomeOf(request(bound, 'DELETE', `/v1/keys/${wider.id}`))).toBe('404 unknown-key');
    }
    expect(await outcomeOf(request(bound, 'DELETE', `/v1/keys/${(await keyFor(bound, 'feeder', [own.id])).id}`))).toBe(
      '200',
    );
  });

  test('a key expires with its streams, and makes none that outlives it', async () => {
    const expires_at = new Date(Date.now() + 3000).toISOString();
    const key = await keyFor(system, 'administrator', null, { expires_at });
    const stream = await openStream(key, own.path);
    expect(await keyFor(key, 'viewer', null)).toMatchObject({ expires_at });
    await expect(keyFor(key, 'viewer', null, { expires_at: '2999-01-01T00:00:00Z' })).rejects.toThrow(/must expire by/);
    await stream.ended;
    expect(await outcomeOf(request(key, 'GET', '/v1/me'))).toBe('401 unauthenticated');
  });
});

describe('the audit trail', () => {
  test('holds who changed, acknowledged or was refused what, and no reads', async () => {
    const bank = await Bank.open(system);
    const officer = await keyFor(system, 'risk_officer', [bank.id]);
    const desk = new Bank(officer, bank.id);
    await desk.send([party('A'), loan('L', 'A', '30000000'), loan('M', 'A', 'much')]);
    const [{ id }] = (await desk.alerts('open', 'large_exposure_breach')) as [Alert];
    await desk.post('/what-if', []);
    await desk.post(`/alerts/${id}/acknowledge`, { comment: 'Prodaja v četrtek' });
    await request(await keyFor(system, 'viewer', [bank.id]), 'POST', `${bank.path}/records`, []);

    const entries = (await itemsOf(officer, `${bank.path}/audit?limit=3`)).map((entry) =>
      auditEntrySchema.parse(entry),
    );
    expect(entries).toMatchObject([
      { actor: 'a viewer', outcome: 'refused', status: 403, result: { type: 'urn:kapital:problem:role-too-low' } },
      {
        actor: 'a risk_officer',
        path: `${bank.path}/alerts/${id}/acknowledge`,
        outcome: 'done',
        details: { comment: 'Prodaja v četrtek' },
      },
      {
        credential: `key:${officer.id}`,
        institution: bank.id,
        action: 'Send records',
        result: { accepted: 2, rejected: 1 },
      },
      { actor: 'administrator', outcome: 'done' },
    ]);
    const { stdout } = await kapitalAgainst(officer, 'audit', '--institution', bank.id, '--no-feeds');
    expect(stdout).toMatch(/a risk_officer .* done .*Prodaja v četrtek/);
    expect(stdout).not.toContain('Send records');
  });

  test('gives each of many requests at once its own outcome, even beside one that Postgres could not store', async () => {
    const bank = await Bank.open(system);
    const send = (count: number) =>
      bank.fetch('/records', {
        method: 'POST',
        headers: { 'x-correlation-id': String(count) },
        body: JSON.stringify(Array.from({ length: count }, (_, at) => party(`P${at}`))),
      });
    const odd = [
      request(system, 'POST', '/v1/institutions/%00/records', []),
      request(system, 'POST', `${bank.path}/loads`, '{"comment": "\\u0000\\ud800"}'),
    ];
    await Promise.all(Array.from({ length: 50 }, (_, at) => send(at)));
    expect((await Promise.all(odd)).map(({ status }) => status)).toEqual([400, 400]);
    const entries = (await itemsOf<AuditEntry>(system, `${bank.path}/audit`)).filter((entry) =>
      /^\d+$/.test(entry.correlation_id),
    );
    expect(entries).toHaveLength(50);
    for (const { correlation_id, result } of entries) expect(result?.['accepted']).toBe(Number(correlation_id));
  });

  test('holds no secret, and nor does the log', async () => {
    const bank = await Bank.open(system);
    const key = await keyFor(system, 'administrator', null);
    const url = `${system.url}/hooks/secret-in-the-address`;
    const { secret } = await bank.post<{ secret: string }>('/subscriptions', { name: 'desk', channel: 'webhook', url });
    await request(key, 'DELETE', `/v1/keys/${key.token}?token=${key.token}`);
    await request(key, 'POST', `${bank.path}/loads`, { comment: key.token });
    const trail = JSON.stringify(await itemsOf(system, '/v1/audit'));
    expect(trail).toContain(`${bank.path}/subscriptions`);
    expect(system.output()).toContain('"level":"debug"');
    for (const each of [system.token, key.token.slice(-43), secret, 'secret-in-the-address'])
      expect(trail + system.output()).not.toContain(each);
  });
});
