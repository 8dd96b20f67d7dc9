import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { Bank, loan, party, type WireRecord } from '../live/bank';
import { kapitalAgainst, serve, type Served } from '../live/system';
import { atRest, describeInBrowser, launch, openPage, seriousViolations, shows } from './browser';

// Banks of 2012 with a capital of 100 million. An unrated company weighs 100 %, and the limit on it is 25 million.
const ACME = [party('ACME', { name: 'Acme Žaga' }), loan('L-1', 'ACME', '20000000')];
const EXAMPLES = join(__dirname, '../../../../examples');

describeInBrowser('the dashboard', () => {
  let system: Served;
  let browser: Browser;
  let page: Page;
  let mishaps: string[];

  const row = (text: string) => page.getByRole('row').filter({ hasText: text });
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const follow = (name: string) => page.getByRole('link', { name, exact: true }).first().click();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();

  async function visit(path: string, options?: BrowserContextOptions) {
    ({ page, mishaps } = await openPage(browser, system.url, options));
    await page.goto(path);
  }

  async function visitBank(path: string, records: WireRecord[] = ACME, token = system.token) {
    const bank = await Bank.open(system, records);
    await visit(`/i/${bank.id}${path}#token=${token}`);
    return bank;
  }

  beforeAll(async () => {
    [system, browser] = await Promise.all([serve({ env: { KAPITAL_WEBHOOK_ALLOW: '127.0.0.1' } }), launch()]);
    const books = ['bank-2026', 'payment-institution', 'eu-branch'];
    const loads = books.map((book) => kapitalAgainst(system, 'load', join(EXAMPLES, book), '--wait'));
    expect((await Promise.all(loads)).map(({ status }) => status)).toEqual([0, 0, 0]);
    await new Bank(system, 'A-BRANCH').send([
      { kind: 'institution', id: 'A-BRANCH', type: 'eu_branch', reporting_date: '2024-12-31' },
    ]);
  });
  afterEach(async () => {
    await page.context().close();
    expect(mishaps).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), system?.stop()]));

  test('a link signs in, leaves no token in the address, and opens the first bank', async () => {
    await visit(`/#token=${system.token}`);
    await shows(region('CET1 ratio'), 'Met');
    expect(page.url()).toBe(`${system.url}/i/BANK-2026`);

    await press('Sign out');
    await page.reload();
    await page.getByLabel('Access token').fill('wrong');
    await press('Sign in');
    await shows(page.getByRole('alert'), 'The token is wrong');
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByLabel('Access token').fill(system.token);
    await page.keyboard.press('Enter');
    await shows(region('CET1 ratio'), 'Met');
  });

  test("the sections fit the institution's type", async () => {
    await visit(`/#token=${system.token}`);
    const sections = () => page.getByRole('navigation', { name: 'Sections' }).getByRole('link').allTextContents();
    await page.getByLabel('Institution', { exact: true }).selectOption('PAYMENTS');
    await shows(page.getByRole('main'), '375,000.00');
    expect(await sections()).toEqual(['Overview', 'Own funds', 'Alerts', 'Data', 'Reports']);
    await page.getByLabel('Institution', { exact: true }).selectOption('BRANCH');
    await shows(page.getByRole('main'), 'Extraordinary contribution', '20,000.00');
    expect(await sections()).toEqual(['Overview', 'Resolution', 'Alerts', 'Data', 'Reports']);
  });

  test('a posted loan turns up as a breach without a reload, and is acknowledged', async () => {
    const bank = await visitBank('/large-exposures');
    await shows(row('Acme Žaga'), 'Large', '5,000,000.00');
    await page.evaluate('window.sameDocument = true');
    await bank.send([loan('L-2', 'ACME', '5000000.01')], '');
    await shows(row('Acme Žaga'), 'Breach', '25,000,000.01', '−0.01');

    await follow('Overview');
    await follow('Large-exposure limit breached');
    await page.getByLabel('Comment').fill('Selling it down');
    await press('Acknowledge');
    await shows(region('History'), 'Acknowledged', 'administrator: Selling it down');
    expect(await bank.alerts('open', 'large_exposure_breach')).toMatchObject([
      { acknowledgement: { comment: 'Selling it down' } },
    ]);
    expect(await page.evaluate('window.sameDocument')).toBe(true);
  });

  test('an alert shows that it reached a desk', async () => {
    const desk = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
    await once(desk, 'listening');
    try {
      const bank = await visitBank('/alerts?show=deliveries');
      const url = `http://127.0.0.1:${(desk.address() as AddressInfo).port}/`;
      await bank.post('/subscriptions', { name: 'Credit desk', channel: 'webhook', url });
      await bank.send([loan('L-2', 'ACME', '6000000')]);
      await shows(row('Credit desk'), 'Delivered', 'Large-exposure limit breached: Acme Žaga');
      await follow('Opened');
      await shows(region('Deliveries'), 'Credit desk', 'Delivered');
    } finally {
      desk.close().closeAllConnections();
    }
  });

  test('it says when the connection is lost, keeps the figures, and catches up', async () => {
    const bank = await visitBank('/credit-risk');
    await shows(row('Corporates'), '20,000,000.00');
    await page.context().setOffline(true);
    await shows(page.getByRole('alert'), 'The connection is lost');
    await bank.send([loan('L-2', 'ACME', '1')]);
    await shows(row('Corporates'), '20,000,000.00');
    await page.context().setOffline(false);
    await shows(row('Corporates'), '20,000,001.00');
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('a class leads down to an article, and each view has its own address', async () => {
    const bank = await visitBank('/credit-risk');
    for (const name of ['Corporates', '100\u00a0%', 'Acme Žaga', 'L-1']) await follow(name);
    await shows(region('Part 1: Corporates, 100\u00a0%'), 'credit-risk-2006 Art. 21(2)');
    expect(page.url()).toBe(`${system.url}/i/${bank.id}/credit-risk/exposures/L-1`);
    await page.reload();
    await shows(page.getByRole('main'), 'credit-risk-2006 Art. 21(2)');

    await page.getByRole('combobox', { name: 'Find a client or an exposure' }).fill('zaga');
    await page.getByRole('option', { name: /Acme/ }).waitFor();
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await shows(page.getByRole('heading', { level: 1 }), 'Acme Žaga');

    await page.goto(`/i/${bank.id}/credit-risk/exposures/NONE`);
    await shows(page.getByRole('alert'), 'There is no exposure or holding "NONE"');
  });

  test('a what-if shows before and after, and stores nothing', async () => {
    const bank = await visitBank('/pre-deal?client=ACME', [...ACME, party('OVER'), loan('L-3', 'OVER', '30000000')]);
    const check = async (amount: string, verdict: string) => {
      await page.getByLabel('Amount').fill(amount);
      await press('Check');
      await shows(page.getByRole('main'), verdict);
    };
    await check('1,000,000', 'would breach no limit');
    await check('5,000,000.01', 'would breach a limit');
    await shows(row('Credit RWA'), '50,000,000.00', '55,000,000.01', '+5,000,000.01');
    expect(await seriousViolations(page)).toEqual([]);

    await press('Change');
    await page.getByRole('combobox', { name: /Client/ }).fill('over');
    await page.getByRole('option', { name: /OVER/ }).click();
    await check('1', 'would deepen a breach');
    await shows(region('Alerts after the deal'), 'OVER: 30,000,001.00 against 25,000,000.00');

    // Cash held by the bank weighs nothing, so only the other 3 million add to RWA.
    await page.getByLabel('A new client').check();
    await page.getByLabel('Name', { exact: true }).fill('Newco');
    await page.getByRole('combobox', { name: 'Protection' }).selectOption('cash');
    await page.getByLabel('Value of the protection').fill('27,000,000');
    await check('30,000,000', 'would breach no limit');
    await shows(row('Credit RWA'), '+3,000,000.00');
    expect((await bank.summary()).credit_risk?.rwa).toBe('50000000.00');
  });

  test('an upload with a bad row is refused with its place, and loads without it', async () => {
    const bank = await visitBank('/data');
    const buffer = Buffer.from('id,counterparty_id,type,amount\nL-2,ACME,loan,500\nL-3,ACME,loan,lots\n');
    await page.getByLabel('Drop files').setInputFiles({ name: 'exposures.csv', mimeType: 'text/csv', buffer });
    await press('Load');
    await shows(page.getByRole('alert'), 'Nothing was loaded');
    expect(await row('lots').getByRole('cell').allTextContents()).toEqual([
      'exposures.csv',
      '3',
      'amount',
      expect.stringContaining('"lots" is not a number'),
    ]);
    expect((await bank.result()).credit_risk?.rwa).toBe('20000000.00');

    await press('Load without these rows');
    await shows(region('Upload'), 'Records loaded: 1.');
    expect((await bank.summary()).credit_risk?.rwa).toBe('20000500.00');

    const gaps = region('Gaps that may make a figure wrong');
    await shows(gaps, '1 invalid row was left out', 'exposures.csv, row 3, column amount');
    await press('Mark as mended');
    await gaps.getByText('1 invalid row').waitFor({ state: 'detached' });
    expect((await bank.result()).notices.map(({ code }) => code)).not.toContain('data_gap');
  });

  test('a date is closed, compared with the live book, and its forms are downloaded', async () => {
    const bank = await visitBank('/reports');
    await page.getByRole('checkbox').check();
    await press('Close the date');
    await shows(page.getByRole('main'), '30 Jun 2012 is closed.');
    await bank.send([loan('L-2', 'ACME', '1500000')]);
    await follow('Compare');
    await shows(row('New business'), '+1,500,000.00', 'Acme Žaga');
    expect(await seriousViolations(page)).toEqual([]);

    await follow('Forms');
    await page.getByLabel('Figures of').selectOption({ label: '30 Jun 2012' });
    const [download] = await Promise.all([page.waitForEvent('download'), press('All CSV')]);
    expect(download.suggestedFilename()).toMatch(/2012-06-30.*\.csv$/);
    const text = readFileSync(await download.path(), 'utf8');
    expect(text).toContain('Acme Žaga');
    expect(text).toContain('20000000');
    expect(text).not.toContain('21500000');
  });

  test('a note that every deadline shares is said once', async () => {
    await visit(`/i/BANK-2026/reports/deadlines#token=${system.token}`);
    await shows(page.getByRole('table'), 'COREP LE', 'COREP OF');
    expect(await page.getByText('assumed to hold under CRR3').count()).toBe(1);
  });

  test('a name and an id full of markup are shown as text', async () => {
    const name = '<img src=x onerror=alert(1)></svg>{b}&amp;';
    const id = '<b>a/b?c#d%41</b>';
    const link = { kind: 'link', id: 'tie', from_id: id, to_id: '__proto__', type: 'control' };
    await visitBank('/large-exposures', [party(id, { name }), party('__proto__'), link, loan(id, id, '30000000')]);
    await shows(page.locator('.chart text'), '<img src=x');
    await page.locator('.chart').hover({ position: { x: 500, y: 56 } });
    await shows(page.locator('.chart text'), name, 'Net: 30,000,000.00');
    await follow(name);
    await shows(page.getByRole('heading', { level: 1 }), name);
    await shows(region('The group').locator('text'), '<img src=x', '__proto__');
    await region('Members').getByRole('link', { name }).click();
    await follow(id);
    await shows(page.getByRole('main'), 'Part 1');
    await follow('Overview');
    await shows(region('Open alerts'), name);
    expect(await page.locator('main img').count()).toBe(0);
  });

  test('a viewer is offered nothing that changes the book', async () => {
    const key = await new Bank(system).client.json<{ token: string }>('/v1/keys', {
      body: { name: 'wall', role: 'viewer', institutions: null },
    });
    await visitBank('/data', ACME, key.token);
    await shows(region('Upload'), 'A viewer cannot send records');
    await follow('Reports');
    await shows(page.getByRole('main'), 'Only a risk officer can close it');
  });

  test('Slovenian has its own words, numbers and dates, and is remembered', async () => {
    await visitBank('/credit-risk');
    await press('Slovenščina');
    await page.reload();
    await shows(page.getByRole('main'), 'Kreditno tveganje', '20.000.000,00', '30. 6. 2012');
  });

  const VIEWS = [
    '',
    'large-exposures',
    'large-exposures/HOLDING',
    'credit-risk',
    'credit-risk/classes/corporate',
    'credit-risk/classes/corporate/100',
    'credit-risk/clients/HOLDING',
    'credit-risk/exposures/L-09',
    'own-funds',
    'holdings',
    'op-risk',
    'alerts',
    'pre-deal',
    'data',
    'reports',
    'reports/forms',
    'reports/deadlines',
  ];

  test.each([
    ['light, on a laptop', { colorScheme: 'light', viewport: { width: 1366, height: 800 } }],
    ['dark and in Slovenian, on a phone', { colorScheme: 'dark', locale: 'sl', viewport: { width: 375, height: 740 } }],
  ] as const)(
    'every view fits its window, and axe finds nothing serious: %s',
    async (_, options) => {
      await visit(`/#token=${system.token}`, options);
      await atRest(page);
      const faults: string[] = [];
      const inspect = async () => {
        await atRest(page);
        const spills = await page.evaluate('document.documentElement.scrollWidth > innerWidth');
        const found = [...(await seriousViolations(page)), ...(await page.getByRole('alert').allTextContents())];
        faults.push(...[...found, ...(spills ? ['scrolls sideways'] : [])].map((fault) => `${page.url()}: ${fault}`));
      };
      for (const view of VIEWS) {
        await page.evaluate(
          `history.pushState(null, '', '/i/BANK-2026/${view}'); dispatchEvent(new Event('popstate'))`,
        );
        await inspect();
        if (view === 'alerts') await page.locator('tbody a').first().click().then(inspect);
      }
      expect(faults).toEqual([]);
    },
    240_000,
  );
});
