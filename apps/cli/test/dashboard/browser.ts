import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { eventually } from '../live/system';

const WAIT_MS = 20_000;

const CHROMIUM = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env['PATH'] ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));

if (!CHROMIUM)
  process.stderr.write('\nSKIPPED: the dashboard tests need Chromium on PATH (apt-get install chromium).\n');

export const describeInBrowser = CHROMIUM ? describe : describe.skip;

export const launch = () => chromium.launch({ executablePath: CHROMIUM });

/** A fresh profile. `mishaps` gathers script errors, dialogs, blocked content and requests to any other host. */
export async function openPage(browser: Browser, origin: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ baseURL: origin, locale: 'en-GB', ...options });
  context.setDefaultTimeout(WAIT_MS);
  const page = await context.newPage();
  const mishaps: string[] = [];
  page.on('pageerror', (error) => mishaps.push(error.message));
  page.on('dialog', (dialog) => void (mishaps.push(dialog.message()), dialog.dismiss()));
  page.on('console', (line) => /Content Security Policy/.test(line.text()) && mishaps.push(line.text()));
  page.on('request', (request) => new URL(request.url()).origin === origin || mishaps.push(request.url()));
  return { page, mishaps };
}

/** Waits until the element holds each of these texts. */
export function shows(locator: Locator, ...texts: string[]) {
  return eventually(async () => {
    const shown = (await locator.allTextContents()).join('\n').replaceAll('\u00a0', ' ');
    for (const text of texts) expect(shown).toContain(text);
  }, WAIT_MS);
}

/** Waits until nothing is loading and every chart is drawn. */
export async function atRest(page: Page) {
  await page.waitForSelector('h1');
  await page.locator('[aria-busy], .chart:not(:has(path))').first().waitFor({ state: 'detached' });
}

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

export async function seriousViolations(page: Page): Promise<string[]> {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(AXE);
  const { violations } = (await page.evaluate(
    "axe.run({ resultTypes: ['violations'] })",
  )) as import('axe-core').AxeResults;
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
