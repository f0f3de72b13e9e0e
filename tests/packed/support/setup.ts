import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { npmUplink } from '../../../scripts/registry/config.js';
import { createProject } from '../../../scripts/registry/project.js';
import { publishWorkspace } from '../../../scripts/registry/publish.js';
import { startRegistry, type Registry } from '../../../scripts/registry/start.js';
import type { Tarball } from '../../../scripts/registry/tarballs.js';
import { listPackages } from '../../../scripts/workspace/packages.js';
import { installTools } from '../../toolchains/tools.js';

declare module 'vitest' {
  interface ProvidedContext {
    packed: { registry: Registry; tarballs: Tarball[]; installed: string };
  }
}

/** Packs, publishes and installs every public package, once for all the suites. They use it through packed.ts. */
export default async function setup({ provide }: TestProject) {
  const unbuilt = listPackages().find(({ directory }) => !existsSync(join(directory, 'dist')));
  if (unbuilt) throw new Error(`${unbuilt.name} is not built: run "npm run build" first`);

  const { url, directory, stop } = await startRegistry(await npmUplink());
  try {
    const registry = { url, directory };
    const [tarballs] = await Promise.all([publishWorkspace(registry), installTools()]);
    const dependencies = Object.fromEntries(tarballs.map(({ name, version }) => [name, version]));
    const project = createProject(registry, { dependencies });
    await project.run('npm', 'install');
    provide('packed', { registry, tarballs, installed: project.directory });
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}
