import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Difference } from '../../tests/parity/differences/difference.js';
import { ROOT } from '../workspace/packages.js';
import { fenced, table } from './markdown.js';

export type { Difference };

const FOLDER = join(ROOT, 'tests', 'parity', 'differences');
const lodash: { VERSION: string } = createRequire(import.meta.url)('lodash');

/** The version that the parity tests compare with. */
export const LODASH_VERSION: string = lodash.VERSION;

export function isInLodash(name: string): boolean {
  return Object.hasOwn(lodash, name);
}

/** Every difference that the parity tests allow. */
export async function loadDifferences(): Promise<Difference[]> {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.differences.ts'));
  const modules = await Promise.all(
    files.sort().map((file) => import(pathToFileURL(join(FOLDER, file)).href)),
  );
  return modules.flatMap((module) => module.default);
}

/** The method that a difference's example is about: the first of its methods to be named there. */
export function subjectOf({ methods, example }: Difference): string | undefined {
  if (methods === 'all') return undefined;
  return example.match(/\w+/g)?.find((word) => methods.includes(word)) ?? methods[0];
}

/** The example, then what each library gives for it. */
export function comparison({ example, lodash, dashlet }: Difference): string[] {
  return [fenced('js', example), table(['lodash', 'dashlet'], [[lodash, dashlet]])];
}
