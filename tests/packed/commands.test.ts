import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../scripts/workspace/packages.js';
import { runScript, temporaryFolder } from '../scripts/folders.js';
import { tarballs } from './support/packed.js';

function registriesIn(folder: string) {
  return readdirSync(folder).filter((name) => name.startsWith('dashlet-registry-'));
}

test('the demo installs three methods, prints their results and cleans up', async () => {
  const TMPDIR = temporaryFolder();
  const { exitCode, stdout, stderr } = await runScript(ROOT, 'demo', [], { TMPDIR, FORCE_COLOR: '0' });
  expect(exitCode, stderr).toBe(0);
  expect(stdout).toContain(`published ${tarballs.length} of ${tarballs.length}`);
  expect(stdout).toContain('sum([4, 6]); // => 10\n');
  expect(stdout).toContain("toNumber(' 3.2 '); // => 3.2\n");
  expect(stdout).toContain("user; // => { name: 'Ada', login: { id: 7 } }\n");
  expect(registriesIn(TMPDIR)).toEqual([]);
});

test('the registry command serves at the address that it prints, until it is interrupted', async () => {
  const TMPDIR = temporaryFolder();
  const command = spawn(process.execPath, ['--import', 'tsx', 'scripts/registry.ts'], {
    cwd: ROOT,
    env: { ...process.env, TMPDIR },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void command.kill());
  let output = '';
  for await (const chunk of command.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    if (output.includes('Ctrl-C')) break;
  }

  const [, url] = /npm install dashlet\.sum --registry (http:\/\/127\.0\.0\.1:\d+\/)/.exec(output);
  expect(await (await fetch(`${url}dashlet.sum`)).json()).toMatchObject({ name: 'dashlet.sum' });
  expect(registriesIn(TMPDIR)).toHaveLength(1);

  command.kill('SIGINT');
  expect(await once(command, 'exit')).toEqual([0, null]);
  expect(registriesIn(TMPDIR)).toEqual([]);
});
