import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createProject } from '../../scripts/registry/project.js';
import { publishTarball } from '../../scripts/registry/publish.js';
import { startRegistry } from '../../scripts/registry/start.js';
import { ROOT } from '../../scripts/workspace/packages.js';
import { startMockRegistry } from './mockRegistry.js';

test('other names are looked up in the uplink, and dashlet names never', async () => {
  const uplink = await startMockRegistry();
  onTestFinished(uplink.stop);
  const { url, stop } = await startRegistry({ url: uplink.url });
  onTestFinished(stop);
  for (const name of [
    'dashlet',
    'dashlet.sum',
    'dashlet-migrate',
    '@dashlet%2fpath',
    'other',
    '@other%2fone',
  ]) {
    expect((await fetch(url + name)).status).toBe(404);
  }
  await fetch(`${url}dashlet.sum/-/dashlet.sum-1.0.0.tgz`);
  expect(uplink.requests).toEqual(['GET /other', 'GET /@other%2Fone']);
});

test('a version is published once, only under our names, and is gone when the registry stops', async () => {
  const registry = await startRegistry();
  onTestFinished(registry.stop);
  const pack = async (name: string) => {
    const project = createProject(registry, { name, version: '1.0.0', private: false });
    const file = (await project.run('npm', 'pack', '--silent')).trim();
    return { name, version: '1.0.0', filename: `${project.directory}/${file}` };
  };
  const ours = await pack('dashlet.one');

  await publishTarball(registry, ours);
  await expect(publishTarball(registry, ours)).rejects.toThrow('refused dashlet.one@1.0.0: 409');
  await expect(publishTarball(registry, await pack('other'))).rejects.toThrow('refused other@1.0.0: 401');

  await registry.stop();
  expect(existsSync(registry.directory)).toBe(false);
  await expect(fetch(registry.url)).rejects.toThrow('fetch failed');
});

test('a registry cleans up after a script that is killed', async () => {
  const code = `import { startRegistry } from './scripts/registry/start.ts';
    console.log((await startRegistry()).directory);`;
  const script = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', code], {
    cwd: ROOT,
  });
  const directory = String((await once(script.stdout, 'data'))[0]).trim();
  const existed = existsSync(directory);
  script.kill('SIGKILL');
  expect(existed).toBe(true);
  await vi.waitFor(() => expect(existsSync(directory)).toBe(false), { timeout: 30_000 });
});
