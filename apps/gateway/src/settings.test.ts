import { readAccessSettings } from './settings';

const local = { host: '127.0.0.1', port: 0, adminToken: 'short' };
const oidc = { KAPITAL_OIDC_ISSUER: 'issuer', KAPITAL_OIDC_AUDIENCE: 'kapital' };

test.each([
  [{ KAPITAL_OIDC_ISSUER: 'issuer' }, /also needs KAPITAL_OIDC_AUDIENCE and KAPITAL_OIDC_JWKS_URL/],
  [{ ...oidc, KAPITAL_OIDC_JWKS_URL: 'http://login.example/keys' }, /KAPITAL_OIDC_JWKS_URL: must be an https/],
  [{ KAPITAL_RATE_PER_SECOND: 'many' }, /KAPITAL_RATE_PER_SECOND/],
])('%j stops the start', (environment, message) => {
  expect(() => readAccessSettings(local, environment)).toThrow(message);
});

test('an empty variable is an absent one', () => {
  const settings = readAccessSettings(local, { KAPITAL_OIDC_JWKS_URL: '', KAPITAL_RATE_PER_SECOND: '' });
  expect(settings.KAPITAL_OIDC_JWKS_URL).toBeUndefined();
  expect(settings.KAPITAL_RATE_PER_SECOND).toBe(20_000);
});

test("a short administrator's token will not do beyond loopback", () => {
  expect(() => readAccessSettings({ ...local, host: '0.0.0.0' }, {})).toThrow(/16 characters or more/);
});
