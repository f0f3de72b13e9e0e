import { expectTypeOf } from 'vitest';
import { forEachAsync } from './forEachAsync.js';

expectTypeOf(forEachAsync(['a'], async (text) => text.length, { failFast: false })).toEqualTypeOf<
  Promise<void>
>();

// @ts-expect-error A plain object is not iterable.
void forEachAsync({ a: 1 }, String);
