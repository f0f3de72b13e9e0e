import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { announceSkip } from '../runtimes/skipping.js';

// Without these, Chromium calls home at every start.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** The executable that `CHROMIUM` names, or else the `chromium` on PATH. With neither, it says that `checks` are skipped. */
export function findChromium(checks: string) {
  const { CHROMIUM, PATH = '' } = process.env;
  if (CHROMIUM && !existsSync(CHROMIUM)) throw new Error(`CHROMIUM names ${CHROMIUM}, which does not exist`);
  const onPath = PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executable = CHROMIUM || onPath.find((file) => existsSync(file));
  if (!executable)
    announceSkip(checks, 'there is no Chromium. Put it on PATH, or set CHROMIUM to its executable.');
  return executable;
}

export async function launchChromium(executablePath: string) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: FLAGS });
}

/** Opens a page for one test, which fails if the page has an uncaught error or asks another server for anything. */
export async function openPage(browser: Browser, url: string, options?: BrowserContextOptions) {
  const context = await browser.newContext(options);
  const faults: string[] = [];
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await context.route(
    ({ origin }) => origin !== new URL(url).origin,
    (route) => {
      faults.push(`Requested ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(String(error)));
  await page.goto(url);
  return page;
}
