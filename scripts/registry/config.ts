import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { runServer } from 'verdaccio';
import { run } from '../run.js';
import { ROOT } from '../workspace/packages.js';

/** Where the local registry fetches other people's packages. */
export interface Uplink {
  url: string;
  cafile?: string;
  proxy?: string;
}

/** Never looked up elsewhere, where anyone could have taken the name. */
const OUR_NAMES = ['dashlet', 'dashlet.*', 'dashlet-*', '@dashlet/*'];

async function npmSetting(key: string): Promise<string | undefined> {
  const value = (await run('npm', ['config', 'get', key], { cwd: ROOT })).trim();
  return ['', 'null', 'undefined'].includes(value) ? undefined : value;
}

/** The registry that npm uses on this machine, and how npm reaches it. */
export async function npmUplink(): Promise<Uplink> {
  const [url, cafile, proxy] = await Promise.all(['registry', 'cafile', 'https-proxy'].map(npmSetting));
  if (url === undefined) throw new Error('npm has no "registry" setting');
  return { url, cafile, proxy };
}

function upstreamOf({ url, cafile, proxy }: Uplink): { url: string } {
  const { env } = process;
  const settings = {
    url,
    ca: cafile && readFileSync(cafile, 'utf8'),
    http_proxy: env.http_proxy ?? env.HTTP_PROXY,
    https_proxy: proxy ?? env.https_proxy ?? env.HTTPS_PROXY,
    no_proxy: env.no_proxy ?? env.NO_PROXY,
    maxage: '30m',
  };
  return settings;
}

/** Verdaccio's settings: anyone may publish a dashlet name, and every other name is read from the uplink. */
export function configOf(directory: string, uplink?: Uplink): Parameters<typeof runServer>[0] {
  return {
    configPath: join(directory, 'config.yaml'),
    self_path: join(directory, 'config.yaml'),
    storage: join(directory, 'storage'),
    auth: { htpasswd: { file: join(directory, 'htpasswd'), max_users: -1 } },
    uplinks: uplink ? { upstream: upstreamOf(uplink) } : {},
    packages: {
      ...Object.fromEntries(OUR_NAMES.map((name) => [name, { access: '$all', publish: '$all' }])),
      '**': { access: '$all', ...(uplink && { proxy: 'upstream' }) },
    },
    web: { enable: false },
    log: { type: 'stdout', format: 'json', level: 'fatal' },
  };
}
