import { expectTypeOf } from 'vitest';
import { pullAll } from './pullAll.js';

declare const ids: readonly number[];

expectTypeOf(pullAll([1, 2], ids)).toEqualTypeOf<number[]>();

// @ts-expect-error The values come as a list.
pullAll([1, 2], 1);
