import { spawnSync } from 'node:child_process';

/**
 * Keeps this process's main thread on the first core that it may use, where the system has `taskset`. The cores of a
 * shared machine can differ in speed by half for minutes, so processes that are compared must run on the same one.
 */
export function keepToFirstCore(): void {
  const pid = String(process.pid);
  const allowed = spawnSync('taskset', ['-cp', pid], { encoding: 'utf8' });
  const core = /: (\d+)/.exec(allowed.stdout ?? '')?.[1];
  if (core) spawnSync('taskset', ['-cp', core, pid]);
}
