// Follows "Adding a method" in CONTRIBUTING.md, with the commands that stand there, on a copy of the checkout.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../scripts/run.js';
import { ROOT } from '../../scripts/workspace/packages.js';
import { copyCheckout } from './support/checkout.js';
import { registry } from './support/packed.js';

const guide = readFileSync(join(ROOT, 'CONTRIBUTING.md'), 'utf8');
const section = guide.split(/^## /m).find((text) => text.startsWith('Adding a method'));
const [scaffold, ...commands] = Array.from(
  section.matchAll(/^\d\. Run `npm (.*?)`/gm),
  ([, command]) => command,
);
const [source, tests] = Array.from(section.matchAll(/^```ts\n([^]*?)^```/gm), ([, code]) => code);

test('the method in the guide passes the checks', async () => {
  const { directory, write } = await copyCheckout(registry, { withHistory: true });
  const npm = (command: string) => run('npm', command.split(' '), { cwd: directory });
  rmSync(join(directory, 'node_modules'));
  await npm('run setup');

  const [category, id] = scaffold.split(' ').slice(-2);
  const stem = `packages/${category}/${id}/src/${id}`;
  expect(await npm(scaffold)).toContain(join(`${stem}.ts`));
  write({ [`${stem}.ts`]: source, [`${stem}.test.ts`]: tests });

  let output = '';
  for (const command of commands) output = await npm(command);
  for (const step of ['tests', 'parity, safety and examples', 'build and budgets', 'changesets', 'docs']) {
    expect(output).toContain(`passed  ${step}\n`);
  }
  const use = `console.log(require('./packages/dashlet').${id}([1, 0, 2]))`;
  expect(await run(process.execPath, ['--eval', use], { cwd: directory, env: { FORCE_COLOR: '0' } })).toBe(
    '2\n',
  );
}, 600_000);
