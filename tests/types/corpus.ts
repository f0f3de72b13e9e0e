import { join } from 'node:path';
import lodash from 'lodash';
import { listMethods, ROOT } from '../../scripts/workspace/packages.js';

/**
 * Ordinary lodash-style code, in a file for each folder of packages. tests/packed compiles it with `strict` on and
 * off. Its folders `strict` and `loose` hold what @types/lodash accepts in only one of the two.
 */
export const CORPUS = join(ROOT, 'tests', 'types', 'corpus');

// lodash's `chain` belongs to its wrapper, and has no package of its own.
export const namesakes = listMethods().filter(({ id }) => Object.hasOwn(lodash, id) && id !== 'chain');
