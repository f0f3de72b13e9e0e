import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/workspace/packages.js';

const FOLDER = join(ROOT, '.cache', 'bench', 'results');

export interface Saved<T> {
  /** The machine, and how busy it was. */
  conditions: string;
  result: T;
}

/** Keeps the result of a whole run, for `npm run bench:docs`. */
export function saveResult(name: string, result: unknown, node: string = process.versions.node): void {
  const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const conditions = `${hardware}, ${type()} ${process.arch}, Node ${node}, load average ${loadavg()[0].toFixed(1)}`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, `${name}.json`), JSON.stringify({ conditions, result }, null, 2));
}

export function readResult<T>(name: string, command: string): Saved<T> {
  const file = join(FOLDER, `${name}.json`);
  if (!existsSync(file)) throw new Error(`There are no "${name}" results: run "${command}" first`);
  return JSON.parse(readFileSync(file, 'utf8'));
}
