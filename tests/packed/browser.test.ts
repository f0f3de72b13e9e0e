import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../scripts/workspace/packages.js';
import { findChromium, launchChromium, openPage } from '../browser/chromium.js';
import { serveFolder } from '../browser/server.js';
import { ALL_HOLD, examplesProgram } from '../runtimes/program.js';
import { everything } from './support/packed.js';

const chromium = findChromium('The examples in a browser');
const POLICY = "default-src 'none'; script-src 'self'; img-src data:";

// The page's own script tries `Function`, since code that Playwright evaluates is exempt from the policy.
const MAIN = `
  import * as $assertions from ${JSON.stringify(join(ROOT, 'tests/browser/assertions.ts'))};
  runExamples($assertions.assertValue, $assertions.assertThrows).then((report) => {
    let compiling = 'allowed';
    try {
      new Function('');
    } catch (error) {
      compiling = error.name;
    }
    document.querySelector('output').textContent = JSON.stringify({ compiling, ...report });
  });`;

describe.skipIf(!chromium)('in Chromium', () => {
  const folder = join(everything.directory, 'page');
  let browser: Browser;

  beforeAll(async () => {
    everything.write({
      'page/main.js': `${examplesProgram('import')}\n${MAIN}`,
      'page/index.html':
        '<!doctype html><link rel="icon" href="data:,"><output></output><script type="module" src="bundle.js"></script>',
    });
    const entryPoints = [join(folder, 'main.js')];
    await build({ entryPoints, outfile: join(folder, 'bundle.js'), bundle: true, format: 'esm' });
    browser = await launchChromium(chromium!);
    return () => browser.close();
  });

  async function reportUnder(headers: Record<string, string>) {
    const server = await serveFolder(folder, headers);
    onTestFinished(server.close);
    const page = await openPage(browser, server.url);
    return JSON.parse(await page.locator('output:not(:empty)').innerText());
  }

  test('every example holds', async () => {
    expect(await reportUnder({})).toEqual({ compiling: 'allowed', ...ALL_HOLD });
  });

  test('a policy without unsafe-eval stops only the examples that compile a template', async () => {
    const refused = expect.stringMatching(/^EvalError.*Content Security Policy/);
    expect(await reportUnder({ 'Content-Security-Policy': POLICY })).toEqual({
      compiling: 'EvalError',
      held: ALL_HOLD.held.filter((name) => name !== 'template' && name !== 'templateSettings'),
      failed: { ...ALL_HOLD.failed, template: refused, templateSettings: refused },
    });
  });
});
