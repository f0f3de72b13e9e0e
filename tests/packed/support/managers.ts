// Real package managers, and dashlet-migrate as a user runs it with them.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { x } from 'tinyexec';
import { createProject, openProject, writeFiles, type Project } from '../../../scripts/registry/project.js';
import { run } from '../../../scripts/run.js';
import { installRuntime, RUNTIMES } from '../../../scripts/runtimes.js';
import { ROOT } from '../../../scripts/workspace/packages.js';
import { evaluate, everything, registry } from './packed.js';

const COMMAND = join(everything.directory, 'node_modules', '.bin', 'dashlet-migrate');

/** The package that holds each manager. `pnpm` is the workspace's own, and Bun comes with the runtimes. */
const PACKAGES = {
  'npm-8': 'npm@8.19.4',
  'npm-9': 'npm@9.9.4',
  'npm-10': 'npm@10.9.11',
  npm: 'npm@11.19.1',
  'pnpm-9': 'pnpm@9.15.9',
  pnpm: undefined,
  'yarn-classic': 'yarn@1.22.22',
  'yarn-berry': '@yarnpkg/cli-dist@4.18.1',
  bun: undefined,
};

export type Manager = keyof typeof PACKAGES;

export const MANAGERS = Object.keys(PACKAGES) as Manager[];

/** The folder of a manager's command. Each has a folder of its own in .cache, since several share a name. */
async function install(manager: Manager): Promise<string> {
  if (manager === 'bun')
    return dirname(await installRuntime(RUNTIMES.find(({ program }) => program === 'bun')));
  const spec = PACKAGES[manager];
  if (!spec) return join(ROOT, 'node_modules', '.bin');
  const directory = join(ROOT, '.cache', 'managers', spec.replace('/', '-'));
  if (!existsSync(directory)) {
    // Two suites may install it at once, so it is moved into place whole.
    mkdirSync(dirname(directory), { recursive: true });
    const fresh = mkdtempSync(`${directory}-`);
    writeFiles(fresh, { 'package.json': '{}' });
    await run('npm', ['install', spec, '--prefix', fresh, '--ignore-scripts', '--no-audit'], { cwd: fresh });
    if (existsSync(directory)) rmSync(fresh, { recursive: true });
    else renameSync(fresh, directory);
  }
  return join(directory, 'node_modules', '.bin');
}

const installs = new Map<Manager, Promise<string>>();

function programOf(manager: Manager): string {
  return manager.split('-')[0];
}

function environmentOf(manager: Manager, project: string): NodeJS.ProcessEnv {
  // A home of its own keeps the user's settings out, and holds the manager's caches.
  const home = join(registry.directory, `home-${manager}`);
  mkdirSync(home, { recursive: true });
  const own = {
    'yarn-classic': {
      YARN_REGISTRY: registry.url,
      // Two installs at once spoil a cache that they share.
      YARN_CACHE_FOLDER: join(home, 'cache', basename(project)),
      YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    },
    'yarn-berry': {
      YARN_NPM_REGISTRY_SERVER: registry.url,
      YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
      YARN_GLOBAL_FOLDER: join(home, 'global'),
      YARN_ENABLE_TELEMETRY: 'false',
      // Our packages were published a moment ago.
      YARN_NPM_MINIMAL_AGE_GATE: '0',
    },
    'pnpm-9': { npm_config_store_dir: join(home, 'store'), npm_config_cache_dir: join(home, 'cache') },
    bun: { BUN_INSTALL_CACHE_DIR: join(home, 'cache'), DO_NOT_TRACK: '1' },
  };
  return {
    HOME: home,
    USERPROFILE: home,
    // The same on every machine, and the stricter case: in CI, pnpm and Berry keep the lockfile as it is unless told.
    CI: 'true',
    ...own[manager],
  };
}

/** A project as it is for someone who has another package manager. */
export async function openWith(manager: Manager, { directory }: Project): Promise<Project> {
  if (!installs.has(manager)) installs.set(manager, install(manager));
  const command = join(await installs.get(manager), programOf(manager));
  const env = environmentOf(manager, directory);
  // Berry makes no node_modules, and Node needs this file to find a package.
  const loader = join(directory, '.pnp.cjs');
  if (existsSync(loader)) env.NODE_OPTIONS = `--require ${JSON.stringify(loader)}`;
  const project = openProject(registry, directory, env);
  // PATH would not do: `run` looks beside Node first, where the machine's own npm is.
  return {
    ...project,
    run: (program, ...args) => project.run(program === programOf(manager) ? command : program, ...args),
  };
}

/** A project that a package manager has installed, with its default layout. `files` are written first. */
export async function installWith(manager: Manager, fields: object, files = {}): Promise<Project> {
  const project = await openWith(manager, createProject(registry, fields));
  project.write(files);
  await project.run(programOf(manager), 'install', ...(manager === 'yarn-berry' ? ['--no-immutable'] : []));
  return openWith(manager, project);
}

/** Runs dashlet-migrate in a project, and gives its exit code and output. */
export function runMigrate({ directory }: Project, ...args: string[]) {
  return x(COMMAND, args, { nodeOptions: { cwd: directory, env: { npm_config_user_agent: undefined } } });
}

/** Runs dashlet-migrate with `--write`, and then the install that it asks for. Gives its report. */
export async function migrateAndInstall(app: Project, ...args: string[]): Promise<string> {
  const { stdout, stderr } = await runMigrate(app, '--write', ...args);
  const [, commands] = /^Next, run: (.*)/m.exec(stdout) ?? [];
  if (!commands) throw new Error(`dashlet-migrate asked for no install:\n${stdout}${stderr}`);
  for (const command of commands.split(' && ')) {
    const [program, ...rest] = command.split(' ');
    await app.run(program, ...rest);
  }
  return stdout;
}

/**
 * Each copy of an original or a replacement that Node reaches through the app's dependencies, found without reading
 * the lockfile: its real name, and the packages that load it.
 */
export function copiesIn(app: Project, from = './package.json'): Promise<{ name: string; by: string[] }[]> {
  const code = `
    const { createRequire } = require('node:module');
    const manifests = new Map([[require.resolve(${JSON.stringify(from)}), []]]);
    for (const [manifest] of manifests) {
      const { name, dependencies = {} } = require(manifest);
      for (const key of Object.keys(dependencies)) {
        const { resolve } = createRequire(manifest);
        let found;
        try {
          found = resolve(key + '/package.json');
        } catch (error) {
          if (error.code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
          found = resolve(key).replace(/^(.*node_modules.(@[^/\\\\]+.)?[^/\\\\]+).*/, '$1/package.json');
        }
        manifests.set(found, [...(manifests.get(found) ?? []), name].sort());
      }
    }
    const copies = [...manifests].map(([manifest, by]) => ({ name: require(manifest).name, by }));
    console.log(JSON.stringify(copies.filter(({ name }) => /^(lodash|underscore|dashlet)/.test(name))));`;
  return evaluate(app, 'copies.cjs', code);
}
