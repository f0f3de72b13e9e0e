import { fork } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace/packages.js';
import type { Uplink } from './config.js';

export interface Registry {
  /** `http://127.0.0.1:<port>/` */
  url: string;
  /** A temporary folder outside the checkout, free to use. It goes when the registry does. */
  directory: string;
}

export interface RunningRegistry extends Registry {
  /** Settles once the server has ended, for whatever reason, and its folder is gone. */
  stopped: Promise<void>;
  stop: () => Promise<void>;
}

/** Starts an empty Verdaccio on a free loopback port. With no uplink it serves only what is published to it. */
export async function startRegistry(uplink?: Uplink): Promise<RunningRegistry> {
  const server = fork(join(ROOT, 'scripts', 'registry', 'server.ts'), {
    cwd: ROOT,
    execArgv: ['--import', 'tsx', '--no-deprecation'],
    // Not an argument, which other users could read: the address may hold a password.
    env: { ...process.env, UPLINK: JSON.stringify(uplink) },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const stopped = new Promise<void>((resolve) => server.once('exit', () => resolve()));
  const { url, directory } = await new Promise<Registry>((resolve, reject) => {
    server.once('message', resolve).once('error', reject);
    void stopped.then(() => reject(new Error('The local registry ended before it was ready')));
  });

  // Clients refuse to publish without a token, though this registry asks for none.
  writeFileSync(join(directory, 'npmrc'), `registry=${url}\n${url.replace('http:', '')}:_authToken=none\n`);

  const stop = (): Promise<void> => {
    if (server.connected) server.disconnect();
    return stopped;
  };
  return { url, directory, stopped, stop };
}

/**
 * The environment for an npm or pnpm that knows only this registry. The user's settings are neither read nor
 * written, and the cache starts empty: an earlier registry's 1.0.0 may have held other code.
 */
export function clientEnvironment({ url, directory }: Registry): NodeJS.ProcessEnv {
  const inherited = Object.keys(process.env).filter((key) => /^(p?npm_|yarn_|NODE_PATH$)/i.test(key));
  return {
    ...Object.fromEntries(inherited.map((key) => [key, undefined])),
    npm_config_registry: url,
    npm_config_userconfig: join(directory, 'npmrc'),
    npm_config_globalconfig: join(directory, 'no-global-npmrc'),
    npm_config_cache: join(directory, 'npm-cache'),
    npm_config_noproxy: '127.0.0.1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    pnpm_config_registry: url,
    pnpm_config_npmrc_auth_file: join(directory, 'npmrc'),
    pnpm_config_cache_dir: join(directory, 'pnpm-cache'),
    pnpm_config_store_dir: join(directory, 'pnpm-store'),
  };
}
