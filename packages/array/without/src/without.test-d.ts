import { expectTypeOf } from 'vitest';
import { without } from './without.js';

declare const ids: readonly number[];

expectTypeOf(without(ids, 1, 2)).toEqualTypeOf<number[]>();

// @ts-expect-error Strings cannot match numbers.
without(ids, 'a');
