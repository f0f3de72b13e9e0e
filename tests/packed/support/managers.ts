import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createProject, openProject, type Project } from '../../../scripts/registry/project.js';
import { registry } from './packed.js';

export const MANAGERS = ['npm', 'pnpm', 'yarn-classic', 'yarn-berry'] as const;

export type Manager = (typeof MANAGERS)[number];

/** Installs a Yarn in a folder of its own, since both are called `yarn`. Its home keeps the user's settings out. */
async function yarnFrom(dependencies: object) {
  const { directory, run } = createProject(registry, { dependencies });
  await run('npm', 'install', '--ignore-scripts');
  const PATH = join(directory, 'node_modules', '.bin') + delimiter + process.env.PATH;
  return { PATH, HOME: directory, USERPROFILE: directory };
}

async function environmentOf(manager: Manager): Promise<NodeJS.ProcessEnv> {
  if (manager === 'yarn-classic') {
    const yarn = await yarnFrom({ yarn: '1.22.22' });
    return {
      ...yarn,
      YARN_REGISTRY: registry.url,
      YARN_CACHE_FOLDER: join(yarn.HOME, 'cache'),
      YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    };
  }
  if (manager === 'yarn-berry') {
    const yarn = await yarnFrom({ '@yarnpkg/cli-dist': '4.18.1' });
    return {
      ...yarn,
      YARN_NPM_REGISTRY_SERVER: registry.url,
      YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
      YARN_GLOBAL_FOLDER: join(yarn.HOME, 'global'),
      YARN_ENABLE_TELEMETRY: 'false',
      // Our packages were published a moment ago.
      YARN_NPM_MINIMAL_AGE_GATE: '0',
    };
  }
  return {};
}

const FIRST_INSTALL: Record<Manager, [string, ...string[]]> = {
  npm: ['npm', 'install'],
  pnpm: ['pnpm', 'install'],
  'yarn-classic': ['yarn', 'install'],
  'yarn-berry': ['yarn', 'install', '--no-immutable'],
};

/** A project that a package manager has installed, with its default layout. `files` are written first. */
export async function installWith(manager: Manager, fields: object, files = {}): Promise<Project> {
  const { directory } = createProject(registry, fields);
  // The same on every machine, and the stricter case: in CI, pnpm and Berry keep the lockfile as it is unless told.
  const env = { ...(await environmentOf(manager)), CI: 'true' };
  const project = openProject(registry, directory, env);
  project.write(files);
  await project.run(...FIRST_INSTALL[manager]);

  // Berry makes no node_modules, and Node needs this file to find a package.
  const loader = join(directory, '.pnp.cjs');
  if (!existsSync(loader)) return project;
  return openProject(registry, directory, { ...env, NODE_OPTIONS: `--require ${JSON.stringify(loader)}` });
}
