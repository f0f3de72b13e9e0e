import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../../scripts/run.js';
import { ROOT } from '../../scripts/workspace/packages.js';
import { methods } from '../support/library.js';
import { findChromium, launchChromium, openPage } from './chromium.js';
import { SEARCHES } from './searches.js';
import { serveFolder } from './server.js';

const chromium = findChromium('The build and checks of the documentation site');

/** Runs the page's example, after replacing its code if some is given. Gives the text of each line of output. */
async function runExample(page: Page, code?: string) {
  if (code !== undefined) await page.getByLabel('Example code').fill(code);
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.locator('[role=log][aria-busy=false] .line').first().waitFor();
  return page.locator('[role=log] samp').allTextContents();
}

describe.skipIf(!chromium)('the documentation site', () => {
  let folder: string;
  let browser: Browser;
  let url: string;

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'dashlet-site-'));
    return () => rmSync(folder, { recursive: true, force: true });
  });

  beforeAll(async () => {
    // The build fails on a dead link. Vitest's NODE_ENV would make it a development build.
    const args = ['scripts/docs.ts', '--build', '--out', folder];
    await run('tsx', args, { cwd: ROOT, env: { NODE_ENV: 'production' } });
    browser = await launchChromium(chromium!);
    const server = await serveFolder(folder);
    url = server.url;
    return async () => {
      await browser.close();
      server.close();
    };
  });

  async function visit(path: string, width = 1280) {
    const page = await openPage(browser, `${url}/${path}`, { viewport: { width, height: 800 } });
    await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app')!);
    return page;
  }

  test('has a page for every method', () => {
    expect(methods.filter(({ id }) => !existsSync(join(folder, 'reference', `${id}.html`)))).toEqual([]);
  });

  test.each(['unset', 'get', 'isEqual', 'map'])('puts %s first in a search for it', async (name) => {
    const page = await visit('');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill(name);
    await page.getByRole('option').first().click();
    await page.waitForURL(/#/);
    expect(page.url()).toBe(`${url}/reference/${name}.html#${name.toLowerCase()}`);
  });

  test('has the right method among the first three, for each search in everyday words', async () => {
    const page = await visit('');
    await page.getByRole('button', { name: 'Search' }).click();
    for (const [words, name] of SEARCHES) {
      await page.locator('#localsearch-input').fill('');
      await page.getByRole('option').first().waitFor({ state: 'detached' });
      await page.locator('#localsearch-input').fill(words);
      await page.getByRole('option').first().waitFor();
      const paths = await page
        .locator('a.result')
        .evaluateAll((links: HTMLAnchorElement[]) => links.map((a) => a.pathname));
      expect.soft(paths.slice(0, 3), words).toContain(`/reference/${name}.html`);
    }
  }, 120_000);

  test('leads from the index to a page with the call, install line and size, and the rest folded away', async () => {
    const page = await visit('methods.html');
    await page.getByRole('main').getByRole('link', { name: 'unset', exact: true }).click();
    await page.getByLabel('Example code').waitFor();
    const text = await page.getByRole('main').innerText();
    expect(text).toContain('unset(object, path, options?)');
    expect(text).toMatch(/strict: .+\n+Returns: /);
    expect(text).toContain('npm install dashlet.unset');
    expect(text).toMatch(/\d k?B minified/);
    expect(text).toContain('Differences from lodash');
    expect(text).not.toContain('function unset');
    for (const caption of ['TypeScript signatures', 'Source'])
      await page.locator('summary', { hasText: caption }).click();
    expect(await page.getByRole('main').innerText()).toMatch(/function unset[<(][^]+from '@dashlet\/path'/);
  });

  // The build checks the links in Markdown, but not those in the navigation bar and the front matter.
  test('has a page behind every link on the home page', async () => {
    const page = await visit('');
    const paths = await page
      .locator('a')
      .evaluateAll((links: HTMLAnchorElement[]) => links.map((a) => a.pathname));
    expect(paths).toContain('/methods.html');
    expect(paths.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
  });

  test('lists the pages of docs/ in the sidebar', async () => {
    const page = await visit('differences.html');
    expect(await page.locator('.VPSidebar a').allInnerTexts()).toEqual(
      expect.arrayContaining(['Methods', 'Differences from lodash', 'pydash']),
    );
  });

  test('runs an example as written, as edited, and again after a reset', async () => {
    const page = await visit('reference/unset.html');
    const asWritten = ['true', "{ login: { name: 'kit' } }", 'true', 'false'];
    expect(await runExample(page)).toEqual(asWritten);
    expect(await runExample(page, "const box = { a: 1, b: 2 };\nunset(box, 'a');\nbox")).toEqual([
      'true',
      '{ b: 2 }',
    ]);
    await page.getByRole('button', { name: 'Reset' }).click();
    expect(await runExample(page)).toEqual(asWritten);
  });

  test('waits for what timers print', async () => {
    const page = await visit('reference/debounce.html');
    const code = "const say = debounce(console.log, 50);\nsay('one');\nsay('two');";
    expect(await runExample(page, code)).toEqual(['two']);
  });

  const STOPPED = 'Stopped: still running after 3 seconds.';

  test.each([
    ['throws', "throw new RangeError('too far');", 'RangeError: too far'],
    ['does not parse', 'sum([1, 2;', 'SyntaxError: Unexpected token (1:9)'],
    ['throws in a timer', "void defer(() => { throw new Error('late'); });", 'Error: late'],
    ['drops a rejection', "void Promise.reject(new Error('lost'));", 'Error: lost'],
    ['loops', 'while (true);', STOPPED],
    ['loops and prints', "while (true) console.log('again');", STOPPED],
    [
      'breaks a built-in',
      'Array.prototype.map = null; [1].map(String);',
      expect.stringContaining('TypeError'),
    ],
  ])('shows an error when an example %s, and stays usable', async (_, code, error) => {
    const page = await visit('reference/sum.html');
    const output = await runExample(page, code);
    expect(output.length).toBeLessThanOrEqual(102);
    expect(await page.locator('.line.error').allTextContents()).toEqual([error]);
    expect(await runExample(page, 'sum(map([2, 3], (n) => n * 2))')).toEqual(['10']);
  });

  test('shows output as text, never as HTML', async () => {
    const page = await visit('reference/escape.html');
    const html = '<img src=x onerror=alert(1)><b>{{ 1 + 1 }}</b>';
    const output = await runExample(
      page,
      `identity('${html}'); console.log('${html}'); throw Error('${html}');`,
    );
    expect(output).toEqual([`'${html}'`, html, `Error: ${html}`]);
    expect(await page.locator('.example :is(img, b)').count()).toBe(0);
  });

  test.each(['differences.html', 'migrate.html'])('cuts off no table of /%s on a desktop', async (path) => {
    const page = await visit(path);
    const hidden = await page
      .locator('main table')
      .evaluateAll((tables) => tables.map((table) => table.scrollWidth - table.clientWidth));
    expect(Math.max(...hidden)).toBe(0);
  });

  test.each([
    '',
    'methods.html',
    'differences.html',
    'migrate.html',
    'performance.html',
    'reference/debounce.html',
  ])('fits /%s on a phone', async (path) => {
    const page = await visit(path, 360);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
