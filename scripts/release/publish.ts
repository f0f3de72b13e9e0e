import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../workspace/packages.js';

export interface Publication {
  root: string;
  registry: string;
  /** The web address of the repository, for each package's `repository` and `homepage`. */
  repository?: string;
  provenance?: boolean;
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv;
  /** The milliseconds to wait after each refusal in a row, when the registry limits the rate. */
  waits?: readonly number[];
}

/** From two seconds to about half an hour. pnpm does not pass the registry's Retry-After on. */
const WAITS = Array.from({ length: 11 }, (_, index) => 2000 * 2 ** index);

/** Runs pnpm on the user's terminal, where it may ask for a one-time password, and gives its error if it fails. */
async function attempt({
  root,
  registry,
  repository,
  provenance,
  env,
}: Publication): Promise<string | undefined> {
  const args = [
    ...['--recursive', 'publish', '--access=public', '--no-git-checks'],
    // A scope's own registry setting outranks --registry, so both are given.
    ...[`--registry=${registry}`, `--config.@dashlet:registry=${registry}`],
    `--config.pnpmfile=${join(ROOT, 'scripts', 'release', 'pnpmfile.cjs')}`,
    ...(provenance ? ['--provenance'] : []),
  ];
  const pnpm = spawn('pnpm', args, {
    cwd: root,
    env: { ...process.env, ...env, DASHLET_ROOT: root, DASHLET_REPOSITORY: repository },
    stdio: ['inherit', 'inherit', 'pipe'],
  });
  let error = '';
  pnpm.stderr.on('data', (chunk) => (error += chunk)).pipe(process.stderr);
  const [exitCode] = await once(pnpm, 'close');
  return exitCode === 0 ? undefined : error;
}

/**
 * Publishes each version that the registry lacks. pnpm takes dependencies before their dependents and stops at the
 * first refusal, so whatever is published can be installed, and another attempt goes on from there.
 */
export async function publishMissing(publication: Publication): Promise<void> {
  const { waits = WAITS } = publication;
  const refusals = new Map<string, number>();
  for (let error = await attempt(publication); error !== undefined; error = await attempt(publication)) {
    // pnpm may wrap a long message, behind a bar.
    const [, limited] = /package (\S+) \(status 429\b/.exec(error.replace(/[\s│]+/g, ' ')) ?? [];
    const count = refusals.get(limited) ?? 0;
    if (limited === undefined || count === waits.length) {
      throw new Error('Publishing was cut short. Run the release again to publish the rest.');
    }
    refusals.set(limited, count + 1);
    console.log(`The registry limits the rate: trying ${limited} again in ${waits[count] / 1000} s`);
    await sleep(waits[count]);
  }
}
