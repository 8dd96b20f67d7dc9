import type { Page } from '@kapital/contracts';
import type { AuditEntry } from '@kapital/contracts/schemas';
import { SignJWT, UnsecuredJWT } from 'jose';
import { Bank, party } from './bank';
import { openStream, outcomeOf, request } from './callers';
import { startIssuer } from './issuer';
import { eventually, serve, type Served } from './system';

let issuer: Awaited<ReturnType<typeof startIssuer>>;
let sign: (claims?: object) => Promise<string>;
let system: Served;
const sent: string[] = [];

beforeAll(async () => {
  issuer = await startIssuer();
  sign = await issuer.newSigner({ alg: 'RS256', kid: 'first' });
  system = await serve({ env: { ...issuer.env, KAPITAL_LOG_LEVEL: 'debug' } });
});

afterAll(async () => {
  await system.stop();
  issuer.stop();
});

function holding(token: string) {
  sent.push(token);
  return { url: system.url, token };
}

const meWith = (token: string) => request(holding(token), 'GET', '/v1/me');
const inSeconds = (seconds: number) => Math.floor(Date.now() / 1000) + seconds;

test("while the issuer's keys are out of reach a token is neither accepted nor called wrong", async () => {
  const token = await sign();
  issuer.state.isDown = true;
  expect(await outcomeOf(meWith(token))).toBe('503 issuer-unavailable');
  issuer.state.isDown = false;
  expect(await outcomeOf(meWith(token))).toBe('200');
});

test('the claims give the name, the highest role and the institutions', async () => {
  const [own, other] = [await Bank.open(system), await Bank.open(system)];
  const roles = ['kapital-viewer', 'administrator', 'kapital-risk_officer'];
  const token = await sign({ sub: '17', preferred_username: 'risk desk', realm: { roles }, institutions: [own.id] });
  expect(await (await meWith(token)).json()).toMatchObject({
    name: 'risk desk',
    role: 'risk_officer',
    institutions: [own.id],
  });
  await new Bank(holding(token), own.id).send([party('A')]);
  expect((await own.get<Page<AuditEntry>>('/audit')).items[0]).toMatchObject({
    actor: 'risk desk',
    credential: 'oidc:17',
  });
  expect(await outcomeOf(request(holding(token), 'GET', `${other.path}/summary`))).toBe('403 other-institution');
});

test.each([
  ['another issuer', { iss: 'another' }, '401 unauthenticated'],
  ['another audience', { aud: 'payroll' }, '401 unauthenticated'],
  ['no expiry', { exp: undefined }, '401 unauthenticated'],
  ['an expiry just past', { exp: inSeconds(-1) }, '401 unauthenticated'],
  ['a start still to come', { nbf: inSeconds(3600) }, '401 unauthenticated'],
  ['no subject', { sub: undefined }, '401 unauthenticated'],
  ["only another application's role", { realm: { roles: ['administrator'] } }, '403 no-role'],
  ['no institutions', { institutions: undefined }, '403 no-institution'],
  ['an empty list of institutions', { institutions: [] }, '403 no-institution'],
])('a token with %s is refused', async (_, claims, outcome) => {
  expect(await outcomeOf(meWith(await sign(claims)))).toBe(outcome);
});

test('so is one that the issuer did not sign', async () => {
  const publicKeyAsSecret = Buffer.from(JSON.stringify(issuer.published[0]));
  const tokens = [
    await (await issuer.newSigner({ alg: 'RS256', kid: 'first', publish: false }))(),
    await (await issuer.newSigner({ publish: false }))(),
    await new SignJWT(issuer.claimsWith({})).setProtectedHeader({ alg: 'HS256', kid: 'first' }).sign(publicKeyAsSecret),
    new UnsecuredJWT(issuer.claimsWith({})).encode(),
    'not.a.token',
  ];
  for (const token of tokens) expect(await outcomeOf(meWith(token))).toBe('401 unauthenticated');
});

test('a new signing key is picked up, and known ones are not fetched again', async () => {
  const signAnew = await issuer.newSigner();
  await eventually(async () => expect(await outcomeOf(meWith(await signAnew()))).toBe('200'));
  const { fetches } = issuer.state;
  for (const each of [sign, signAnew, sign]) expect(await outcomeOf(meWith(await each()))).toBe('200');
  expect(issuer.state.fetches).toBe(fetches);
});

test('an open stream ends when its token expires', async () => {
  const bank = await Bank.open(system);
  const exp = inSeconds(4);
  const token = await sign({ exp });
  await (
    await openStream(holding(token), bank.path)
  ).ended;
  expect(Date.now()).toBeGreaterThanOrEqual(exp * 1000);
  expect(await outcomeOf(meWith(token))).toBe('401 unauthenticated');
});

test('no token reaches the log', () => {
  expect(system.output()).toContain('could not be fetched');
  for (const token of sent) expect(system.output()).not.toContain(token.slice(-30));
});
