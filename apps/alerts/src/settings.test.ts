import { readAlertsSettings } from './settings';

test('by default nothing private is allowed and there is no mail server', () => {
  expect(readAlertsSettings({ KAPITAL_SMTP_URL: '', KAPITAL_DAMPING_SECONDS: '' })).toMatchObject({
    allowedTargets: [],
    mail: undefined,
    times: { dampingMs: 900_000 },
  });
});

test.each([
  [{ KAPITAL_WEBHOOK_ALLOW: '10.0.0.0/33' }, /^KAPITAL_WEBHOOK_ALLOW: must be host names/],
  [{ KAPITAL_WEBHOOK_ALLOW: '10.0.0' }, /^KAPITAL_WEBHOOK_ALLOW/],
  [{ KAPITAL_WEBHOOK_ALLOW: 'https://desk.test' }, /^KAPITAL_WEBHOOK_ALLOW/],
  [{ KAPITAL_SMTP_URL: 'smtp://mail.test' }, /^KAPITAL_MAIL_FROM: is needed with KAPITAL_SMTP_URL/],
  [{ KAPITAL_DAMPING_SECONDS: '15m' }, /^KAPITAL_DAMPING_SECONDS: must be a number of seconds/],
  [{ KAPITAL_DELIVERY_TIMEOUT_SECONDS: '0' }, /^KAPITAL_DELIVERY_TIMEOUT_SECONDS/],
])('%j is refused', (environment, message) => {
  expect(() => readAlertsSettings(environment)).toThrow(message);
});

test('a refusal does not repeat the password', () => {
  const read = () =>
    readAlertsSettings({ KAPITAL_SMTP_URL: 'imap://me:open-sesame@mail.test', KAPITAL_MAIL_FROM: 'a@b.test' });
  expect(read).toThrow(/^KAPITAL_SMTP_URL: must be smtp/);
  expect(read).not.toThrow(/sesame/);
});
