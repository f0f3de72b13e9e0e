import { createRequire } from 'node:module';
import type { Difference } from '../differences/difference.js';
import { fenced, table } from './markdown.js';

export type { Difference };

const lodash: { VERSION: string } = createRequire(import.meta.url)('lodash');

/** The version that the parity tests compare with. */
export const LODASH_VERSION: string = lodash.VERSION;

export function isInLodash(name: string): boolean {
  return Object.hasOwn(lodash, name);
}

/** The method that a difference's example is about: the first of its methods to be named there. */
export function subjectOf({ methods, example }: Difference): string | undefined {
  if (methods === 'all') return undefined;
  return example.match(/\w+/g)?.find((word) => methods.includes(word)) ?? methods[0];
}

/** The example, then what each library gives for it. */
export function comparison({
  example,
  lodash,
  dashlet,
}: Pick<Difference, 'example' | 'lodash' | 'dashlet'>): string[] {
  return [fenced('js', example), table(['lodash', 'dashlet'], [[lodash, dashlet]])];
}
